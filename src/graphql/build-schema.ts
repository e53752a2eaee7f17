import {
  type DirectiveLocation,
  type GraphQLArgumentConfig,
  GraphQLDirective,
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
  GraphQLSchema,
  type GraphQLType,
  GraphQLUnionType,
  specifiedDirectives,
  specifiedScalarTypes,
  type TypeNode,
} from 'graphql';
import { STANDARD_DIRECTIVES } from './predefined.ts';
import { jsonOf } from './syntax.ts';
import {
  type Element,
  type Field,
  isOneOf,
  type NamedType,
  type TypeSystem,
} from './type-system.ts';

/**
 * The schema as graphql-js objects, without descriptions. `buildASTSchema` would need a document
 * that is valid as written, and overflows the stack on a recursive input with a default.
 */
export function buildSchema(system: TypeSystem, { assumeValid = true } = {}): GraphQLSchema {
  const builder = new TypeBuilder(system);
  const root = (kind: 'query' | 'mutation' | 'subscription'): GraphQLObjectType | undefined => {
    const type = system.roots.get(kind);
    return type && (builder.named(type.name) as GraphQLObjectType);
  };
  const declared = [...system.directives.values()]
    .filter(({ name }) => !STANDARD_DIRECTIVES.has(name))
    .map(
      ({ name, args, locations, repeatable }) =>
        new GraphQLDirective({
          name,
          args: builder.inputs(args),
          locations: locations as DirectiveLocation[],
          isRepeatable: repeatable,
        }),
    );
  return new GraphQLSchema({
    query: root('query'),
    mutation: root('mutation'),
    subscription: root('subscription'),
    types: [...system.types.keys()].map((name) => builder.named(name)),
    directives: [...specifiedDirectives, ...declared],
    assumeValid,
  });
}

class TypeBuilder {
  readonly #types = new Map<string, GraphQLNamedType>();

  constructor(system: TypeSystem) {
    for (const type of system.types.values()) this.#types.set(type.name, this.#build(type));
    for (const scalar of specifiedScalarTypes) this.#types.set(scalar.name, scalar);
  }

  named(name: string): GraphQLNamedType {
    return this.#types.get(name) as GraphQLNamedType;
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
    if (type.kind === 'NamedType') return this.named(type.name.value);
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
