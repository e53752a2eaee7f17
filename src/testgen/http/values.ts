import { accepts } from '../../contract/accepts.ts';
import { eachAlternative } from '../../contract/alternatives.ts';
import { itemOf } from '../../contract/items.ts';
import { isHidden, membersOf, propertyOf } from '../../contract/members.ts';
import type { Schema } from '../../contract/schema.ts';
import { shapeOf, type Shape } from '../../contract/shape.ts';
import { syntheticSchema } from '../../contract/synthetic-schema.ts';
import { ANY_TYPE, NULL, OBJECT } from '../../contract/type-set.ts';
import { isRecord, type Json } from '../../text/json.ts';
import { sample } from '../../witness/sample.ts';
import { Search } from '../../witness/search.ts';
import { verdict } from './verdict.ts';
import { arriving, canCarry, type Channel } from './wire.ts';

/** A place in a request that needs a value. */
export interface Slot {
  readonly schema: Schema;
  readonly channel: Channel;
}

const NOT_EMPTY = syntheticSchema({ minLength: 1, minItems: 1, minProperties: 1 });
const MOST_TRIES = 20;
const DEEPEST = 12;

/** An example as it can be sent, which is without what is readOnly; undefined if it is not valid. */
export function fromExample(slot: Slot, example: Json): Json | undefined {
  const typed = slot.channel === 'json' ? example : retyped(shapeOf(slot.schema), example);
  const value = sendable(slot, typed);
  // The spec vouches for its example where the validator cannot tell.
  return value !== undefined && verdict(slot.schema, value) !== false ? value : undefined;
}

/** Outside JSON all is text, so an example may well say `"true"` for true, or `42` for "42". */
function retyped(shape: Shape, value: Json): Json {
  if (accepts(shape, value, 'request')) return value;
  if (typeof value === 'object') return mapMembers(shape, value, retyped);
  const readings = [scalarIn(String(value)), String(value)];
  return readings.find((reading) => accepts(shape, reading, 'request')) ?? value;
}

function scalarIn(text: string): Json {
  if (text === 'true' || text === 'false') return text === 'true';
  return String(Number(text)) === text ? Number(text) : text;
}

/** A value for the slot, or for the `shape` of one of its branches, that the validator accepts. */
export function build(slot: Slot, shape: Shape = shapeOf(slot.schema)): Json | undefined {
  const isGood = (value: Json | undefined): value is Json =>
    value !== undefined && accepts(shape, value, 'request') && verdict(slot.schema, value) === true;
  let tries = 0;
  for (const candidate of candidates(slot, shape)) {
    const value = candidate === undefined ? undefined : sendable(slot, candidate);
    if (isGood(value)) return value;
    if (++tries === MOST_TRIES) break;
  }
  return undefined;
}

function* candidates({ channel }: Slot, shape: Shape): Generator<Json | undefined> {
  const isUntyped = shape.types === ANY_TYPE && shape.all('examples').length === 0;
  if (channel === 'json' && isUntyped) yield sample(shape.only(OBJECT), { direction: 'request' });
  yield channel === 'json' ? sample(shape, { direction: 'request' }) : visible(shape, 0);
  yield* new Search('request').values(shape);
}

/** A value with no part that would vanish in a URL or a form. */
function visible(shape: Shape, depth: number): Json | undefined {
  const options = { direction: 'request' } as const;
  const value =
    sample(shape.and([NOT_EMPTY]).only(ANY_TYPE & ~NULL), options) ?? sample(shape, options);
  if (value === undefined || depth > DEEPEST) return value;
  return mapMembers(shape, value, (member, item) => {
    const isWhole = JSON.stringify(arriving(item)) === JSON.stringify(item);
    return isWhole ? item : visible(member, depth + 1);
  });
}

function sendable({ schema, channel }: Slot, value: Json): Json | undefined {
  const written = writable(shapeOf(schema), value);
  const sent = channel === 'json' ? written : arriving(written);
  return sent !== undefined && canCarry(channel, sent) ? sent : undefined;
}

function writable(shape: Shape, value: Json): Json {
  return mapMembers(shape, value, (member, item, holder, name) =>
    name !== undefined && isHidden(holder, name, 'request') ? undefined : writable(member, item),
  );
}

/** The shape once its unions have taken the branches that accept the value. */
export function shapeFor(shape: Shape, value: Json): Shape {
  for (const { shape: alternative, branch } of eachAlternative(shape)) {
    // The branch alone is quick to ask; the alternative goes through the whole union again.
    if (branch && !accepts(branch, value, 'request')) continue;
    if (alternative === shape || accepts(alternative, value, 'request')) return alternative;
  }
  return shape;
}

/** The value without any optional property that it can do without. */
export function smallest(slot: Slot, value: Json): Json {
  const shrink = (shape: Shape, whole: Json): Json => {
    const less = mapMembers(shape, whole, (member, item, holder, name) =>
      name === undefined || membersOf(holder).required.has(name) ? shrink(member, item) : undefined,
    );
    const sent = slot.channel === 'json' ? less : arriving(less);
    return sent !== undefined && accepts(shape, sent, 'request') ? sent : whole;
  };
  const small = shrink(shapeOf(slot.schema), value);
  return verdict(slot.schema, small) ? small : value;
}

/** A copy with each item or property changed, or dropped where `change` gives undefined. */
function mapMembers(
  shape: Shape,
  value: Json,
  change: (member: Shape, item: Json, holder: Shape, name?: string) => Json | undefined,
): Json {
  if (typeof value !== 'object' || value === null) return value;
  const holder = shapeFor(shape, value);
  if (!isRecord(value)) {
    const items = value.map((item, index) => change(itemOf(holder, index), item, holder));
    return items.filter((item) => item !== undefined);
  }
  const entries = Object.entries(value).flatMap(([name, item]): [string, Json][] => {
    const changed = change(propertyOf(holder, name), item, holder, name);
    return changed === undefined ? [] : [[name, changed]];
  });
  return Object.fromEntries(entries);
}
