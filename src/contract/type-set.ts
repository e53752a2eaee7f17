import type { JsonType } from './schema.ts';

/** A set of JSON types, one bit each. `number` is the integers and the fractions together. */
export type TypeSet = number;

export const NULL = 1;
export const BOOLEAN = 2;
export const INTEGER = 4;
export const FRACTION = 8;
export const NUMBER = INTEGER | FRACTION;
export const STRING = 16;
export const ARRAY = 32;
export const OBJECT = 64;
export const ANY_TYPE = 127;

/** The types that have keywords of their own, with the plainest first. */
export const KINDS: readonly TypeSet[] = [STRING, NUMBER, BOOLEAN, OBJECT, ARRAY];

export const ONE_OF_EACH_TYPE = ['a', 1, 0.5, true, null, {}, []] as const;

const BY_NAME: Readonly<Record<JsonType, TypeSet>> = {
  string: STRING,
  number: NUMBER,
  integer: INTEGER,
  boolean: BOOLEAN,
  object: OBJECT,
  array: ARRAY,
  null: NULL,
};

export const TYPE_NAMES = Object.keys(BY_NAME) as readonly JsonType[];

export function typeSetOf(names: readonly JsonType[]): TypeSet {
  if (names.length === 1) return BY_NAME[names[0] as JsonType];
  return names.reduce((set, name) => set | BY_NAME[name], 0);
}

export function typeOfValue(value: unknown): TypeSet {
  if (typeof value === 'string') return STRING;
  if (typeof value === 'number') return Number.isInteger(value) ? INTEGER : FRACTION;
  if (typeof value === 'bigint') return INTEGER;
  if (typeof value === 'boolean') return BOOLEAN;
  if (value === null || value === undefined) return NULL;
  return Array.isArray(value) ? ARRAY : OBJECT;
}

export function namesOfTypes(set: TypeSet): JsonType[] {
  const number = (set & FRACTION) !== 0;
  return TYPE_NAMES.filter((name) =>
    name === 'number' ? number : set & BY_NAME[name] && !(name === 'integer' && number),
  );
}
