import { accepts } from '../contract/accepts.ts';
import { eachAlternative } from '../contract/alternatives.ts';
import { itemOf } from '../contract/items.ts';
import { isHidden, membersOf, propertyOf } from '../contract/members.ts';
import type { Direction, Schema } from '../contract/schema.ts';
import { asShape, type Shape } from '../contract/shape.ts';
import { isRecord, own, type Json, type JsonObject } from '../text/json.ts';
import { Search } from './search.ts';

export interface SampleOptions {
  direction: Direction;
  /** Adds the optional properties, and an item to an empty array, a few levels deep. */
  full?: boolean;
}

const FULL_DEPTH = 3;

/** A value that the schema accepts: its own example if that is valid, else the smallest. */
export function sample(schema: Schema | Shape, options: SampleOptions): Json | undefined {
  return build(asShape(schema), options.direction, options.full ? FULL_DEPTH : 0);
}

function build(shape: Shape, direction: Direction, depth: number): Json | undefined {
  const smallest = new Search(direction).first(shape);
  if (depth === 0 || typeof smallest !== 'object' || smallest === null) return smallest;
  for (const { shape: alternative } of eachAlternative(shape)) {
    if (accepts(alternative, smallest, direction)) {
      return fill(alternative, smallest, direction, depth);
    }
  }
  return smallest;
}

function fill(shape: Shape, value: Json[] | JsonObject, direction: Direction, depth: number): Json {
  if (!isRecord(value)) {
    const item = value.length === 0 ? build(itemOf(shape, 0), direction, depth - 1) : undefined;
    return item !== undefined && accepts(shape, [item], direction) ? [item] : value;
  }
  let filled = value;
  for (const name of membersOf(shape).properties.keys()) {
    if (own(filled, name) !== undefined || isHidden(shape, name, direction)) continue;
    const member = build(propertyOf(shape, name), direction, depth - 1);
    if (member === undefined) continue;
    const extended = { ...filled, [name]: member };
    if (accepts(shape, extended, direction)) filled = extended;
  }
  return filled;
}
