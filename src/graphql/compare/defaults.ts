import type { ConstValueNode, TypeNode } from 'graphql';
import { nullable, printValue } from '../syntax.ts';
import type { Field, TypeSystem } from '../type-system.ts';
import type { Pairing } from './pairing.ts';

/** Whether two defaults coerce to one value, however they are spelled. */
export function haveSameDefault(before: Field, after: Field, pairing: Pairing): boolean {
  const from = before.defaultValue;
  const to = after.defaultValue;
  if (!from || !to) return from === to;
  if (printValue(from) === printValue(to)) return true;
  return (
    coerced(from, before.type, pairing.old, true) === coerced(to, after.type, pairing.new, true)
  );
}

/** With `terse`, a field that only repeats its own default is left out. */
function coerced(
  value: ConstValueNode,
  type: TypeNode,
  system: TypeSystem,
  terse: boolean,
): string {
  const bare = nullable(type);
  if (value.kind === 'NullValue') return 'null';
  if (bare.kind === 'ListType') {
    const items = value.kind === 'ListValue' ? value.values : [value];
    return `[${items.map((item) => coerced(item, bare.type, system, terse)).join()}]`;
  }
  const named = system.types.get(bare.name.value);
  if (value.kind === 'ObjectValue' && named?.kind === 'input') {
    const pairs = value.fields.flatMap(({ name, value: item }) => {
      const field = named.fields.get(name.value);
      if (!field) return [];
      const plain = (one: ConstValueNode): string => coerced(one, field.type, system, false);
      if (terse && field.defaultValue && plain(field.defaultValue) === plain(item)) return [];
      return `${name.value}:${coerced(item, field.type, system, terse)}`;
    });
    return `{${pairs.sort().join()}}`;
  }
  if (value.kind === 'IntValue' && named?.name === 'ID') return JSON.stringify(value.value);
  const isFloat =
    value.kind === 'FloatValue' || (value.kind === 'IntValue' && named?.name === 'Float');
  return isFloat ? String(Number(printValue(value))) : printValue(value);
}
