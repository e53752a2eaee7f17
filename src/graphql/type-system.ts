import type { ConstDirectiveNode, ConstValueNode, TypeNode } from 'graphql';
import type { Origin } from '../contract/origin.ts';

/** A schema as clients see it: extensions applied, repeats merged, each element with its place. */
export interface TypeSystem {
  /** Those that are defined, and the predefined scalars that are used. */
  readonly types: ReadonlyMap<string, NamedType>;
  /** Those that are declared. */
  readonly directives: ReadonlyMap<string, Directive>;
  readonly roots: ReadonlyMap<RootKind, NamedType>;
  /** By the name of an interface: the objects and interfaces that implement it. */
  readonly implementers: ReadonlyMap<string, readonly NamedType[]>;
  /** The `schema` definition, whether it is written or implied. */
  readonly definition: Element;
  /** The elements to which a directive is applied. */
  readonly annotated: readonly Element[];
  /** The names of the directives that are applied somewhere, declared or not. */
  readonly applied: ReadonlySet<string>;
  /** What an introspection result does not tell. Empty for SDL. */
  readonly untold: ReadonlySet<Untold>;
}

export const ROOT_KINDS = ['query', 'mutation', 'subscription'] as const;
export type RootKind = (typeof ROOT_KINDS)[number];
export type TypeKind = 'scalar' | 'object' | 'interface' | 'union' | 'enum' | 'input';
export type Untold = 'applied directives' | 'oneOf' | 'repeatable';

/** Its `pointer` is its schema coordinate. */
export interface Element extends Origin {
  readonly parent: Element | undefined;
  readonly name: string;
  /** A line, or in an introspection result a JSON Pointer. */
  readonly at: number | string;
  readonly description: string | undefined;
  readonly directives: readonly ConstDirectiveNode[];
}

export interface NamedType extends Element {
  readonly kind: TypeKind;
  /** Of an object, an interface or an input. */
  readonly fields: ReadonlyMap<string, Field>;
  readonly values: ReadonlyMap<string, Element>;
  readonly interfaces: ReadonlySet<string>;
  /** Of a union. */
  readonly members: ReadonlySet<string>;
}

/** An output field, an input field or an argument. */
export interface Field extends Element {
  readonly parent: Element;
  readonly type: TypeNode;
  /** The named type inside the lists. */
  readonly typeName: string;
  readonly args: ReadonlyMap<string, Field>;
  readonly defaultValue: ConstValueNode | undefined;
}

export interface Directive extends Element {
  readonly args: ReadonlyMap<string, Field>;
  readonly locations: readonly string[];
  readonly repeatable: boolean;
}

export function isComposite({ kind }: NamedType): boolean {
  return kind === 'object' || kind === 'interface' || kind === 'union';
}

export function isRequired(input: Field): boolean {
  return input.type.kind === 'NonNullType' && input.defaultValue === undefined;
}

export function isOneOf(type: Element): boolean {
  return type.directives.some(({ name }) => name.value === 'oneOf');
}

/** The types that a fragment may narrow a union or an interface to. */
export function subtypesOf(system: TypeSystem, type: NamedType): readonly NamedType[] {
  if (type.kind !== 'union') return system.implementers.get(type.name) ?? [];
  return [...type.members].flatMap((name) => system.types.get(name) ?? []);
}

/** The type of a field. Reading has refused every reference that does not resolve. */
export function typeOf(system: TypeSystem, field: Field): NamedType {
  const type = system.types.get(field.typeName);
  if (!type) throw new Error(`${field.pointer} has no type`);
  return type;
}

export function isField(element: Element): element is Field {
  return 'typeName' in element;
}

export function isDirective(element: Element): element is Directive {
  return 'locations' in element;
}

/** The type or directive that an element is, or is part of. */
export function ownerOf(element: Element): Element {
  return element.parent ? ownerOf(element.parent) : element;
}

/** Whether it is an argument or an input field. */
export function isInput({ parent }: Field): boolean {
  return !('kind' in parent) || parent.kind === 'input';
}
