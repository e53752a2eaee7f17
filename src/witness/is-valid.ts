import { validate, type Schema as LibrarySchema } from '@cfworker/json-schema';
import { toJsonSchema } from '../contract/json-schema.ts';
import type { Direction, Keywords, Schema } from '../contract/schema.ts';
import { isRecord, type Json } from '../text/json.ts';
import { libraryForm, libraryLevel, mayHang } from './library-form.ts';
import { validateWhole } from './validate-whole.ts';

/** One schema without the schemas of its properties and items. */
interface Level {
  readonly json: LibrarySchema | boolean;
  /** What its `$ref`s stand for, each of which applies to the same value. */
  readonly inPlace: readonly Schema[];
  /** Witnesses are built out of the same few values, and none is ever changed. */
  readonly verdicts: Map<Json, boolean>;
}

const levels = {
  plain: new WeakMap<Schema, Level | null>(),
  request: new WeakMap<Schema, Level | null>(),
  response: new WeakMap<Schema, Level | null>(),
};

/**
 * Whether @cfworker/json-schema, which shares no code with the comparison, finds the value valid.
 * It is asked about one schema and one part of the value at a time, so that nothing is asked twice.
 * Undefined when it cannot tell: a pattern that it cannot read, or one that runs out of time.
 */
export function isValid(schema: Schema, value: Json, direction?: Direction): boolean | undefined {
  try {
    return verdictOf(schema, value, direction);
  } catch {
    return undefined;
  }
}

function verdictOf(schema: Schema, value: Json, direction: Direction | undefined): boolean {
  const level = levelOf(schema, direction);
  let verdict = level?.verdicts.get(value);
  if (verdict !== undefined) return verdict;
  verdict =
    !level || (typeof value === 'string' && mayHang(schema, value))
      ? validateWhole(schema, value, direction)
      : fitsLevel(level, value, direction) && partsFit(schema.keywords, value, direction);
  if (verdict === undefined) throw new RangeError('The validator cannot tell');
  level?.verdicts.set(value, verdict);
  return verdict;
}

const NO_REFERENCES = {};

function fitsLevel({ json, inPlace }: Level, value: Json, direction?: Direction): boolean {
  const follow = (_: unknown, reference: string): boolean | undefined => {
    const schema = inPlace[Number(reference.slice(1))];
    return schema && verdictOf(schema, value, direction);
  };
  const lookup = inPlace.length > 0 ? new Proxy(NO_REFERENCES, { get: follow }) : NO_REFERENCES;
  return validate(value, json, '2020-12', lookup).valid;
}

function partsFit(keywords: Keywords, value: Json, direction: Direction | undefined): boolean {
  if (Array.isArray(value)) {
    const { items } = keywords;
    return !items || value.every((item) => verdictOf(items, item, direction));
  }
  if (!isRecord(value)) return true;
  const { properties, additionalProperties } = keywords;
  return Object.keys(value).every((name) => {
    const schema = properties?.get(name) ?? additionalProperties;
    return !schema || verdictOf(schema, value[name] ?? null, direction);
  });
}

/** Null where a keyword makes it less plain which schemas apply to a part of the value. */
function levelOf(schema: Schema, direction: Direction | undefined): Level | null {
  const known = levels[direction ?? 'plain'];
  let level = known.get(schema);
  if (level === undefined) {
    level = isDivisible(schema.keywords) ? translate(schema, direction) : null;
    known.set(schema, level);
  }
  return level;
}

function isDivisible(keywords: Keywords): boolean {
  const { prefixItems, contains, unevaluatedItems } = keywords;
  const { patternProperties, propertyNames, unevaluatedProperties } = keywords;
  const forItems = prefixItems ?? contains ?? unevaluatedItems;
  return !(forItems ?? patternProperties ?? propertyNames ?? unevaluatedProperties);
}

function translate(schema: Schema, direction: Direction | undefined): Level {
  const inPlace: Schema[] = [];
  const subschema = (part: Schema): unknown => libraryForm({ $ref: `#${inPlace.push(part) - 1}` });
  const json = toJsonSchema(schema, { direction, subschema, withoutParts: true });
  return { json: json && libraryLevel(json), inPlace, verdicts: new Map() };
}
