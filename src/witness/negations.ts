import { ownConditions } from '../contract/conditions.ts';
import { integerRangeOf } from '../contract/formats.ts';
import { containmentsOf, itemSchemas, prefixLength } from '../contract/items.ts';
import { membersOf, propertySchemas } from '../contract/members.ts';
import type { JsonType, Keywords, Schema } from '../contract/schema.ts';
import type { Shape } from '../contract/shape.ts';
import { ANYTHING, NEVER, syntheticSchema } from '../contract/synthetic-schema.ts';
import { ANY_TYPE, FRACTION, INTEGER, namesOfTypes, NULL } from '../contract/type-set.ts';
import { otherNames } from './other-names.ts';

const MOST_PAIRED_BRANCHES = 6;

export function not(...schemas: readonly Schema[]): Schema {
  return syntheticSchema({ not: syntheticSchema({ allOf: schemas }) });
}

/** An object that has the property, with a value that the schema accepts. */
export function having(name: string, schema: Schema = ANYTHING): Keywords {
  return { type: ['object'], required: [name], properties: new Map([[name, schema]]) };
}

export function lacking(name: string): Keywords {
  return { type: ['object'], properties: new Map([[name, NEVER]]) };
}

export function havingItem(index: number, schema: Schema): Keywords {
  const before = Array.from({ length: index }, () => ANYTHING);
  return { type: ['array'], minItems: index + 1, prefixItems: [...before, schema] };
}

/**
 * The ways to break a shape, one constraint at a time, each as further keywords for a value to
 * keep to. Enums, patterns and multiples are missing: plain candidates run into those unaided.
 */
export function* negationsOf(shape: Shape, context: Shape): Generator<Keywords> {
  const others = ANY_TYPE & ~shape.types & context.types & ~NULL;
  if (others & ~FRACTION)
    yield { type: namesOfTypes(others & INTEGER ? others : others & ~FRACTION) };
  const { required, properties } = membersOf(shape);
  for (const name of required.keys())
    if (!membersOf(context).required.has(name)) yield lacking(name);
  for (const { keywords } of shape.parts) yield* brokenBounds(keywords);
  // A property that the context leaves free can be anything, so those come first.
  const bound = membersOf(context).properties;
  const names = [...properties.keys()].sort((a, b) => Number(bound.has(a)) - Number(bound.has(b)));
  for (const name of names) {
    const [schemas, own] = [propertySchemas(shape, name), propertySchemas(context, name)];
    const isImplied = schemas.every((a) => own.some((b) => a === b || a.isTwinOf(b)));
    if (!isImplied) yield having(name, not(...schemas));
  }
  for (const name of [...membersOf(context).properties.keys(), ...otherNames([shape, context])]) {
    const schemas = properties.has(name) ? [] : propertySchemas(shape, name);
    if (schemas.length > 0) yield having(name, not(...schemas));
  }
  for (const names of shape.all('propertyNames')) {
    yield { type: ['object'], minProperties: 1, propertyNames: not(names) };
  }
  for (let index = 0; index <= prefixLength(shape); index++) {
    const schemas = itemSchemas(shape, index);
    if (schemas.length > 0) yield havingItem(index, not(...schemas));
  }
  for (const { schema: contains, least, most } of containmentsOf(shape)) {
    if (least > 0) yield { type: ['array'], contains, minContains: 0, maxContains: least - 1 };
    if (most < Infinity) yield { type: ['array'], contains, minContains: most + 1 };
  }
  for (const part of shape.parts) yield* brokenLogic(part);
}

function* brokenBounds(keywords: Keywords): Generator<Keywords> {
  const of = (type: JsonType, bound: Keywords): Keywords => ({ type: [type], ...bound });
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, format } = keywords;
  if (minimum !== undefined) yield of('number', { exclusiveMaximum: minimum });
  if (maximum !== undefined) yield of('number', { exclusiveMinimum: maximum });
  if (exclusiveMinimum !== undefined) yield of('number', { maximum: exclusiveMinimum });
  if (exclusiveMaximum !== undefined) yield of('number', { minimum: exclusiveMaximum });
  const range = format === undefined ? undefined : integerRangeOf(format);
  if (range) yield of('number', { exclusiveMinimum: range[1] });
  if (range) yield of('number', { exclusiveMaximum: range[0] });
  for (const [type, min, max] of [
    ['string', 'minLength', 'maxLength'],
    ['array', 'minItems', 'maxItems'],
    ['object', 'minProperties', 'maxProperties'],
  ] as const) {
    const [least, most] = [keywords[min], keywords[max]];
    if (least) yield of(type, { [max]: least - 1 });
    if (most !== undefined) yield of(type, { [min]: most + 1 });
  }
  if (keywords.uniqueItems) yield of('array', { minItems: 2 });
}

function* brokenLogic(part: Schema): Generator<Keywords> {
  const { anyOf, oneOf, not: forbidden } = part.keywords;
  if (forbidden) yield { allOf: [forbidden] };
  for (const condition of ownConditions(part)) {
    yield { allOf: [condition.if, not(condition.then)] };
    if (condition.else !== ANYTHING) yield { allOf: [condition.unless, not(condition.else)] };
  }
  for (const branches of [anyOf, oneOf]) {
    if (branches) yield { allOf: branches.map((branch) => not(branch)) };
  }
  const rivals = oneOf?.slice(0, MOST_PAIRED_BRANCHES) ?? [];
  for (const [index, branch] of rivals.entries()) {
    for (const rival of rivals.slice(index + 1)) yield { allOf: [branch, rival] };
  }
}
