import type { NameNode } from 'graphql';
import { didYouMean } from '../../text/suggest.ts';
import { isPredefinedType, STANDARD_SCALARS } from '../predefined.ts';
import { innermost } from '../syntax.ts';
import { type Directive, type Field, isComposite, type NamedType } from '../type-system.ts';
import { isInaccessible } from './members.ts';
import { type Flaws, placeOf } from './placed-name.ts';
import { type DraftType, emptyType, listedNames, type TypeNodes } from './read-type.ts';

interface Draft {
  readonly types: Map<string, DraftType>;
  readonly directives: ReadonlyMap<string, Directive>;
  readonly typeNodes: ReadonlyMap<string, TypeNodes>;
}

/**
 * Refuses a reference to a type of a kind that cannot stand there. Adds the predefined scalars that
 * are used and stand-ins for unknown types, and drops the types that are `@inaccessible`.
 */
export function resolveReferences({ types, directives, typeNodes }: Draft, flaws: Flaws): void {
  const hidden = new Set<string>();
  for (const type of types.values()) if (isInaccessible(type.directives)) hidden.add(type.name);
  const resolve = (name: NameNode, kind: NamedType['kind'] = 'scalar'): NamedType => {
    const known = types.get(name.value);
    if (known) return known;
    const isPredefined = isPredefinedType(name.value);
    if (!isPredefined) {
      const guess = didYouMean(name.value, [...typeNodes.keys(), ...STANDARD_SCALARS]);
      const cure = 'Define it, or name the folder that holds all files of the schema as the spec.';
      flaws.unknownType(name, `unknown type "${name.value}".${guess} ${cure}`);
    }
    const standIn = emptyType(name, isPredefined ? 'scalar' : kind);
    types.set(name.value, standIn);
    return standIn;
  };
  const checkField = (field: Field, isInput: boolean): void => {
    const type = types.get(field.typeName) ?? resolve(innermost(field.type).name);
    if (hidden.has(type.name)) {
      const message = `${field.pointer} has the type ${type.name}, which is @inaccessible. Mark both or neither.`;
      throw flaws.error(message, field);
    }
    if (isInput ? isComposite(type) : type.kind === 'input') {
      const [is, needs] = isInput ? ['output', 'input'] : ['input', 'output'];
      const message = `${field.pointer} has the ${is} type ${type.name}. Give it an ${needs} type.`;
      throw flaws.error(message, field);
    }
    field.args.forEach(checkArgument);
  };
  const checkArgument = (arg: Field): void => checkField(arg, true);
  for (const [name, nodes] of typeNodes) {
    const type = types.get(name);
    if (!type || hidden.has(name)) continue;
    const needed = type.kind === 'union' ? 'object' : 'interface';
    for (const listed of listedNames(nodes)) {
      const { kind } = resolve(listed, needed);
      if (kind === needed) continue;
      const cure =
        needed === 'object'
          ? 'A union takes only object types.'
          : 'Only an interface can be implemented.';
      throw flaws.error(`${name} names the ${kind} ${listed.value}. ${cure}`, placeOf(listed));
    }
  }
  for (const name of typeNodes.keys()) {
    const type = hidden.has(name) ? undefined : types.get(name);
    type?.fields.forEach((field) => checkField(field, type.kind === 'input'));
  }
  for (const { args } of directives.values()) args.forEach(checkArgument);
  if (hidden.size > 0) dropTypes(types, hidden);
}

function dropTypes(types: Map<string, DraftType>, names: ReadonlySet<string>): void {
  const kept = (all: ReadonlySet<string>): Set<string> =>
    new Set([...all].filter((name) => !names.has(name)));
  for (const name of names) types.delete(name);
  for (const type of types.values()) {
    type.interfaces = kept(type.interfaces);
    type.members = kept(type.members);
  }
}
