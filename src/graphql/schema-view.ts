import type {
  DirectiveLocation,
  GraphQLInterfaceType,
  GraphQLNamedType,
  GraphQLObjectType,
} from 'graphql';
import { GraphQLDirective, specifiedDirectives } from 'graphql/type/directives.js';
import { GraphQLSchema } from 'graphql/type/schema.js';
import { STANDARD_DIRECTIVES } from './predefined.ts';
import { TypeBuilder } from './type-builder.ts';
import type { RootKind, TypeSystem } from './type-system.ts';

type TypeMap = Record<string, GraphQLNamedType>;

/**
 * A schema for graphql-js, without descriptions, whose types are made on demand: validating one
 * short query touches a handful of them. `buildASTSchema` would make all, needs a document that is
 * valid as written, and overflows the stack on a recursive input with a default.
 */
export class SchemaView extends GraphQLSchema {
  readonly #system: TypeSystem;
  readonly #builder: TypeBuilder;
  #directives: GraphQLDirective[] | undefined;
  #typeMap: TypeMap | undefined;

  constructor(system: TypeSystem, { assumeValid = true } = {}) {
    super({ assumeValid });
    this.#system = system;
    this.#builder = new TypeBuilder(system);
  }

  override getQueryType(): GraphQLObjectType | undefined {
    return this.#root('query');
  }

  override getMutationType(): GraphQLObjectType | undefined {
    return this.#root('mutation');
  }

  override getSubscriptionType(): GraphQLObjectType | undefined {
    return this.#root('subscription');
  }

  override getType(name: string): GraphQLNamedType | undefined {
    return this.#system.types.has(name) ? this.#builder.named(name) : super.getTypeMap()[name];
  }

  override getTypeMap(): TypeMap {
    if (!this.#typeMap) {
      this.#typeMap = Object.assign(Object.create(null) as TypeMap, super.getTypeMap());
      for (const name of this.#system.types.keys()) {
        this.#typeMap[name] = this.#builder.named(name) as GraphQLNamedType;
      }
    }
    return this.#typeMap;
  }

  override getImplementations({
    name,
  }: GraphQLInterfaceType): ReturnType<GraphQLSchema['getImplementations']> {
    const implementers = this.#system.implementers.get(name) ?? [];
    const ofKind = <Type>(kind: string): Type[] =>
      implementers.filter((one) => one.kind === kind).map((one) => this.getType(one.name) as Type);
    return { objects: ofKind('object'), interfaces: ofKind('interface') };
  }

  override getDirectives(): readonly GraphQLDirective[] {
    return (this.#directives ??= [
      ...specifiedDirectives,
      ...[...this.#system.directives.values()]
        .filter(({ name }) => !STANDARD_DIRECTIVES.has(name))
        .map(
          ({ name, args, locations, repeatable }) =>
            new GraphQLDirective({
              name,
              args: this.#builder.inputs(args),
              locations: locations as DirectiveLocation[],
              isRepeatable: repeatable,
            }),
        ),
    ]);
  }

  #root(kind: RootKind): GraphQLObjectType | undefined {
    const type = this.#system.roots.get(kind);
    return type && (this.getType(type.name) as GraphQLObjectType);
  }
}
