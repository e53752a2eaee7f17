import type { OperationInfo } from '../../contract/contract.ts';
import type { SpecFlaw } from '../../contract/spec-flaw.ts';
import { append } from '../../text/append.ts';
import type { Field, TypeSystem } from '../type-system.ts';
import type { Places } from './places.ts';

export function keyOfType(name: string): string {
  return `type ${JSON.stringify(name)}`;
}

/** The unknown types, each with the root fields from which it can be reached. */
export function readFlaws(
  system: TypeSystem,
  operations: readonly OperationInfo[],
  { unknownTypes }: Places,
): SpecFlaw[] {
  const users = unknownTypes.size > 0 ? usersByType(system) : undefined;
  return [...unknownTypes].map(([name, { message, place }]) => {
    const reaching = new Set([name]);
    for (const type of reaching) for (const user of users?.get(type) ?? []) reaching.add(user);
    const reaches = ({ origin }: OperationInfo): boolean =>
      typesOf(origin as Field).some((type) => reaching.has(type));
    const key = keyOfType(name);
    return {
      key,
      message,
      place,
      isTracked: true,
      operations: new Set(operations.filter(reaches)),
    };
  });
}

function usersByType({ types, implementers }: TypeSystem): Map<string, string[]> {
  const users = new Map<string, string[]>();
  for (const { name, fields, members } of types.values()) {
    const subtypes = (implementers.get(name) ?? []).map((type) => type.name);
    const used = [...[...fields.values()].flatMap(typesOf), ...members, ...subtypes];
    for (const type of used) append(users, type, name);
  }
  return users;
}

function typesOf({ typeName, args }: Field): string[] {
  return [typeName, ...[...args.values()].map((arg) => arg.typeName)];
}
