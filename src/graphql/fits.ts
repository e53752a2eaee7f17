import type { TypeNode } from 'graphql';
import { isRecord, type Json, own } from '../text/json.ts';
import { nullable } from './syntax.ts';
import { isOneOf, isRequired, type TypeSystem } from './type-system.ts';

const STANDARD: Record<string, (value: Json) => boolean> = {
  Int: (value) => typeof value === 'number' && value === (value | 0),
  Float: (value) => Number.isFinite(value),
  String: (value) => typeof value === 'string',
  Boolean: (value) => typeof value === 'boolean',
  ID: (value) => typeof value === 'string' || Number.isInteger(value),
};

/** Whether a server coerces the value of a variable to the type. A custom scalar takes any. */
export function fits(system: TypeSystem, value: Json, reference: TypeNode): boolean {
  const bare = nullable(reference);
  if (value === null) return bare === reference;
  if (bare.kind === 'ListType') {
    return (Array.isArray(value) ? value : [value]).every((item) => fits(system, item, bare.type));
  }
  const type = system.types.get(bare.name.value);
  if (type?.kind === 'enum') return typeof value === 'string' && type.values.has(value);
  if (type?.kind !== 'input') return own(STANDARD, bare.name.value)?.(value) ?? true;
  if (!isRecord(value)) return false;
  const given = Object.entries(value);
  if (isOneOf(type) && (given.length !== 1 || given[0]?.[1] === null)) return false;
  return (
    [...type.fields.values()].every((one) => !isRequired(one) || Object.hasOwn(value, one.name)) &&
    given.every(([name, item]) => {
      const field = type.fields.get(name);
      return field !== undefined && fits(system, item, field.type);
    })
  );
}
