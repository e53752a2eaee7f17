import type { TypeNode } from 'graphql';
import {
  type GraphQLArgumentConfig,
  GraphQLEnumType,
  type GraphQLFieldConfig,
  GraphQLInputObjectType,
  type GraphQLInputType,
  GraphQLInterfaceType,
  GraphQLList,
  type GraphQLNamedType,
  GraphQLNonNull,
  GraphQLObjectType,
  type GraphQLOutputType,
  GraphQLScalarType,
  type GraphQLType,
  GraphQLUnionType,
} from 'graphql/type/definition.js';
import { introspectionTypes } from 'graphql/type/introspection.js';
import { specifiedScalarTypes } from 'graphql/type/scalars.js';
import { jsonOf } from './syntax.ts';
import {
  type Element,
  type Field,
  isOneOf,
  type NamedType,
  type TypeSystem,
} from './type-system.ts';

/** Makes the graphql-js object of each type when it is first asked for. */
export class TypeBuilder {
  readonly #system: TypeSystem;
  readonly #types = new Map<string, GraphQLNamedType>(
    [...specifiedScalarTypes, ...introspectionTypes].map((type) => [type.name, type]),
  );

  constructor(system: TypeSystem) {
    this.#system = system;
  }

  named(name: string): GraphQLNamedType | undefined {
    const type = this.#types.has(name) ? undefined : this.#system.types.get(name);
    if (type) this.#types.set(name, this.#build(type));
    return this.#types.get(name);
  }

  inputs(fields: ReadonlyMap<string, Field>): Record<string, GraphQLArgumentConfig> {
    return recordOf(fields, (field) => ({
      type: this.#reference(field.type) as GraphQLInputType,
      defaultValue: field.defaultValue && jsonOf(field.defaultValue),
      deprecationReason: reasonOf(field),
    }));
  }

  #build(type: NamedType): GraphQLNamedType {
    const { name } = type;
    const listed = <Type>(names: ReadonlySet<string>): Type[] =>
      [...names].map((one) => this.named(one) as Type);
    switch (type.kind) {
      case 'scalar':
        return new GraphQLScalarType({ name });
      case 'enum': {
        const values = recordOf(type.values, (value) => ({ deprecationReason: reasonOf(value) }));
        return new GraphQLEnumType({ name, values });
      }
      case 'union':
        return new GraphQLUnionType({ name, types: () => listed(type.members) });
      case 'input': {
        const fields = (): Record<string, GraphQLArgumentConfig> => this.inputs(type.fields);
        return new GraphQLInputObjectType({ name, fields, isOneOf: isOneOf(type) });
      }
      default:
        return new (type.kind === 'object' ? GraphQLObjectType : GraphQLInterfaceType)({
          name,
          interfaces: () => listed(type.interfaces),
          fields: () => recordOf(type.fields, (field) => this.#output(field)),
        });
    }
  }

  #output(field: Field): GraphQLFieldConfig<unknown, unknown> {
    return {
      type: this.#reference(field.type) as GraphQLOutputType,
      args: field.args.size > 0 ? this.inputs(field.args) : undefined,
      deprecationReason: reasonOf(field),
    };
  }

  #reference(type: TypeNode): GraphQLType {
    if (type.kind === 'NamedType') return this.named(type.name.value) as GraphQLType;
    const inner = this.#reference(type.type);
    return type.kind === 'ListType' ? new GraphQLList(inner) : new GraphQLNonNull(inner);
  }
}

function reasonOf({ marks }: Element): string | undefined {
  return marks.deprecated ? 'Deprecated' : undefined;
}

function recordOf<From, To>(
  members: ReadonlyMap<string, From>,
  convert: (member: From) => To,
): Record<string, To> {
  const record = Object.create(null) as Record<string, To>;
  for (const [name, member] of members) record[name] = convert(member);
  return record;
}
