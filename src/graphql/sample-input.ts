import type { TypeNode } from 'graphql';
import { isRecord, type Json, type JsonObject, own, setOwn } from '../text/json.ts';
import { printable } from '../text/printable.ts';
import { fits } from './fits.ts';
import { argumentOf, jsonOf, nullable } from './syntax.ts';
import {
  type Element,
  type Field,
  isOneOf,
  isRequired,
  type NamedType,
  type TypeSystem,
} from './type-system.ts';

export interface SampleOptions {
  /** For a custom scalar of which nothing is known. Default: there is no sample. */
  readonly unknownScalar?: Json;
}

const MOST_VALUES = 500;
const STANDARD: Record<string, Json> = { Int: 1, Float: 1.5, String: 'a', Boolean: true, ID: '1' };
/** By name, without a vendor's prefix: the custom scalars that most servers spell alike. */
const CUSTOMARY: Record<string, Json> = {
  date: '2024-01-15',
  datetime: '2024-01-15T09:30:00Z',
  datetimeiso: '2024-01-15T09:30:00Z',
  timestamptz: '2024-01-15T09:30:00Z',
  url: 'https://example.com/',
  uri: 'https://example.com/',
  email: 'user@example.com',
  emailaddress: 'user@example.com',
  uuid: '123e4567-e89b-42d3-a456-426614174000',
  json: {},
  jsonobject: {},
  long: 1,
  positiveint: 1,
  nonnegativeint: 1,
};
const APPSYNC: Record<string, Json> = {
  AWSTime: '09:30:00.000',
  AWSTimestamp: 1705311000,
  AWSJSON: '{}',
  AWSPhone: '+1 202 555 0100',
  AWSIPAddress: '192.0.2.1',
};

/** The smallest value of an argument or input field that is not null, as it stands in variables. */
export function sampleInput(
  system: TypeSystem,
  input: Field,
  { unknownScalar }: SampleOptions = {},
): Json | undefined {
  let budget = MOST_VALUES;
  const open = new Set<NamedType>();
  const fitting = (value: Json | undefined, type: TypeNode): Json | undefined =>
    value !== undefined && fits(system, value, type) ? value : undefined;
  const ofField = (field: Field): Json | undefined =>
    fitting(exampleOf(field), field.type) ?? ofType(field.type);
  const ofType = (reference: TypeNode): Json | undefined => {
    const bare = nullable(reference);
    if (budget-- <= 0) return undefined;
    if (bare.kind === 'ListType') {
      const item = ofType(bare.type);
      return item === undefined ? [] : [item];
    }
    const type = system.types.get(bare.name.value);
    if (!type || open.has(type)) return undefined;
    const example = fitting(exampleOf(type), bare);
    if (example !== undefined) return example;
    if (type.kind === 'scalar') return scalarOf(type.name) ?? unknownScalar;
    if (type.kind === 'enum') return preferred([...type.values.values()])[0]?.name;
    open.add(type);
    const value = isOneOf(type) ? oneOf(type) : allOf(type);
    open.delete(type);
    return value;
  };
  const allOf = (type: NamedType): JsonObject | undefined => {
    const object: JsonObject = {};
    for (const field of [...type.fields.values()].filter(isRequired)) {
      const value = ofField(field);
      if (value === undefined) return undefined;
      setOwn(object, field.name, value);
    }
    return object;
  };
  const oneOf = (type: NamedType): JsonObject | undefined => {
    for (const field of preferred([...type.fields.values()])) {
      const value = ofField(field);
      if (value !== undefined) return Object.fromEntries([[field.name, value]]);
    }
    return undefined;
  };
  return ofField(input);
}

/** The value of `@example(value:)`. */
export function exampleOf({ directives }: Element): Json | undefined {
  const directive = directives.find(({ name }) => name.value === 'example');
  const value = directive && argumentOf(directive, 'value');
  return value && jsonOf(value);
}

function scalarOf(name: string): Json | undefined {
  const plain = name.replace(/^(?:AWS|ISO8601)/, '').toLowerCase();
  return own(STANDARD, name) ?? own(APPSYNC, name) ?? own(CUSTOMARY, plain);
}

function preferred<Member extends Element>(members: Member[]): Member[] {
  return members.sort((a, b) => Number(a.marks.deprecated ?? 0) - Number(b.marks.deprecated ?? 0));
}

/** A value of the named type, or of lists of it, as it is written in a query. */
export function literalOf(system: TypeSystem, typeName: string | undefined, value: Json): string {
  const type = system.types.get(typeName ?? '');
  if (Array.isArray(value)) {
    return `[${value.map((item) => literalOf(system, typeName, item)).join(', ')}]`;
  }
  if (!isRecord(value))
    return type?.kind === 'enum' ? String(value) : printable(JSON.stringify(value));
  const pairs = Object.entries(value).map(
    ([name, item]) => `${name}: ${literalOf(system, type?.fields.get(name)?.typeName, item)}`,
  );
  return `{${pairs.join(', ')}}`;
}
