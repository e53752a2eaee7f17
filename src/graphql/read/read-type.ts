import type { DefinitionNode, NameNode, TypeDefinitionNode, TypeExtensionNode } from 'graphql';
import { NO_MARKS } from '../../contract/origin.ts';
import type { NamedType, TypeKind } from '../type-system.ts';
import { readMarks } from './marks.ts';
import { type FieldNode, NO_MEMBERS, readFields, readValues } from './members.ts';
import { type Flaws, placeOf } from './placed-name.ts';

type TypeNode = TypeDefinitionNode | TypeExtensionNode;
/** All that is written under one name. */
export type TypeNodes = [TypeNode, ...TypeNode[]];
export type DraftType = { -readonly [Key in keyof NamedType]: NamedType[Key] };

const NO_NAMES: ReadonlySet<string> = new Set();
const KINDS: Record<TypeNode['kind'], TypeKind> = {
  ScalarTypeDefinition: 'scalar',
  ScalarTypeExtension: 'scalar',
  ObjectTypeDefinition: 'object',
  ObjectTypeExtension: 'object',
  InterfaceTypeDefinition: 'interface',
  InterfaceTypeExtension: 'interface',
  UnionTypeDefinition: 'union',
  UnionTypeExtension: 'union',
  EnumTypeDefinition: 'enum',
  EnumTypeExtension: 'enum',
  InputObjectTypeDefinition: 'input',
  InputObjectTypeExtension: 'input',
};

export function isTypeNode(node: DefinitionNode): node is TypeNode {
  return Object.hasOwn(KINDS, node.kind);
}

/**
 * Merges a type's definitions and extensions. Modular servers repeat `type Query` in each file, and
 * a subgraph extends types that it never defines, so any of them may be the only one.
 */
export function readType(nodes: TypeNodes, flaws: Flaws): DraftType {
  const main = nodes.find((node) => node.kind.endsWith('Definition')) ?? nodes[0];
  const type = emptyType(main.name, KINDS[main.kind]);
  const stray = nodes.find((node) => KINDS[node.kind] !== type.kind);
  if (stray) {
    throw flaws.error(
      `${type.name} is of the kind ${KINDS[stray.kind]} here, but ${type.kind} at ${flaws.show(type)}. Rename one of them.`,
      placeOf(stray.name),
    );
  }
  const all = <Item>(
    of: (node: TypeNode) => readonly Item[] | false | undefined,
  ): readonly Item[] =>
    nodes.length === 1 ? of(main) || [] : nodes.flatMap((node) => of(node) || []);
  type.description = 'description' in main ? main.description?.value : undefined;
  type.directives = all((node) => node.directives);
  type.marks = readMarks(type.directives);
  const fields = all<FieldNode>((node) => 'fields' in node && node.fields);
  const values = all((node) => 'values' in node && node.values);
  type.fields = readFields(type, fields, flaws);
  type.values = readValues(type, values, flaws);
  const names = listedNames(nodes).map(({ value }) => value);
  if (names.length > 0) type[type.kind === 'union' ? 'members' : 'interfaces'] = new Set(names);
  return type;
}

/** The members of a union, or the interfaces that another type implements. */
export function listedNames(nodes: TypeNodes): NameNode[] {
  const listed = nodes.flatMap(
    (node) => ('types' in node ? node.types : 'interfaces' in node && node.interfaces) || [],
  );
  return listed.map(({ name }) => name);
}

export function emptyType(name: NameNode, kind: TypeKind): DraftType {
  const { file, at } = placeOf(name);
  return {
    file,
    pointer: name.value,
    parent: undefined,
    marks: NO_MARKS,
    name: name.value,
    at,
    description: undefined,
    directives: [],
    kind,
    fields: NO_MEMBERS,
    values: NO_MEMBERS,
    interfaces: NO_NAMES,
    members: NO_NAMES,
  };
}
