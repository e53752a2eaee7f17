import {
  getNamedType,
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
} from 'graphql';

export type Field = GraphQLField<unknown, unknown>;
export type Input = GraphQLArgument | GraphQLInputField;

/** The coordinate of an argument of a field or directive, or of a field of an input type. */
export function inputCoordinate(owner: string, name: string): string {
  return /[.@]/.test(owner) ? `${owner}(${name}:)` : `${owner}.${name}`;
}

export function fieldsOf(type: GraphQLNamedType | null | undefined): Field[] {
  return isObjectType(type) || isInterfaceType(type) ? Object.values(type.getFields()) : [];
}

/** What one consumer uses of the baseline's schema, by schema coordinate. */
export class CoordinateUsage {
  readonly schema: GraphQLSchema;
  readonly #used = new Set<string>();
  readonly #whole = new Set<GraphQLNamedType>();
  /** For a field, directive or input type: the inputs that are given, and not null, every time. */
  readonly #always = new Map<string, readonly string[]>();

  constructor(schema: GraphQLSchema) {
    this.schema = schema;
  }

  uses(coordinate: string): boolean {
    return this.#used.has(coordinate);
  }

  /** Whether it may use the owner and leave out one of its inputs, or pass null for it. */
  omits(owner: string, name: string): boolean {
    return this.#always.get(owner)?.includes(name) === false;
  }

  /** Whether it counts on a type being a member of a union, or implementing an interface. */
  usesMembership(type: string, abstractType: string): boolean {
    return this.#used.has(`${type} in ${abstractType}`);
  }

  /** A fragment on one type stands where the other is expected. */
  narrow(outer: GraphQLNamedType, inner: GraphQLNamedType): void {
    this.#used.add(inner.name);
    if (outer === inner) return;
    const typesOf = (type: GraphQLNamedType): readonly GraphQLNamedType[] =>
      isAbstractType(type) ? [type, ...this.schema.getPossibleTypes(type)] : [type];
    const inOuter = new Set(typesOf(outer));
    for (const { name } of [outer, inner, ...typesOf(inner).filter((type) => inOuter.has(type))]) {
      this.#used.add(`${name} in ${outer.name}`).add(`${name} in ${inner.name}`);
    }
  }

  use(coordinate: string): void {
    this.#used.add(coordinate);
  }

  /** One use of a field, directive or input type, with the inputs that are sure to have a value. */
  useWith(owner: string, given: readonly string[]): void {
    this.#used.add(owner);
    this.#always.set(owner, this.#always.get(owner)?.filter((it) => given.includes(it)) ?? given);
  }

  /** A field's result is of this type. Any value of an enum may arrive. */
  receive(type: GraphQLType): void {
    const named = getNamedType(type);
    if (isEnumType(named)) this.useWhole(named);
    this.#used.add(named.name);
  }

  /** A field, of whose arguments nothing is known. */
  useAnyhow(parent: GraphQLNamedType, field: Field): void {
    for (const { type } of this.#open(`${parent.name}.${field.name}`, field.args))
      this.useWhole(type);
    this.receive(field.type);
  }

  /** All that a type leads to, in any way that the schema allows. */
  useWhole(type: GraphQLType): void {
    const pending = [getNamedType(type)];
    for (const named of pending) {
      if (this.#whole.has(named)) continue;
      this.#whole.add(named);
      this.#used.add(named.name);
      const values = isEnumType(named) ? named.getValues() : [];
      for (const { name } of values) this.#used.add(`${named.name}.${name}`);
      const parts = isInputObjectType(named)
        ? this.#open(named.name, Object.values(named.getFields()))
        : fieldsOf(named).flatMap((it) => [it, ...this.#open(`${named.name}.${it.name}`, it.args)]);
      for (const part of parts) pending.push(getNamedType(part.type));
      // A fragment may select its fields through an interface. Other implementations stay out of reach.
      for (const face of isObjectType(named) ? named.getInterfaces() : []) {
        this.#used.add(face.name).add(`${named.name} in ${face.name}`);
        for (const field of fieldsOf(face)) this.#open(`${face.name}.${field.name}`, field.args);
      }
      for (const member of isAbstractType(named) ? this.schema.getPossibleTypes(named) : []) {
        this.#used.add(`${member.name} in ${named.name}`);
        pending.push(member);
      }
    }
  }

  #open(owner: string, inputs: readonly Input[]): readonly Input[] {
    this.useWith(owner, []);
    for (const { name } of inputs) this.#used.add(inputCoordinate(owner, name));
    return inputs;
  }
}
