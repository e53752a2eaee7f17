import {
  type DirectiveNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type FragmentSpreadNode,
  getNamedType,
  type GraphQLNamedType,
  type GraphQLType,
  isEnumType,
  isInputObjectType,
  Kind,
  type NamedTypeNode,
  type NameNode,
  type OperationDefinitionNode,
  type SelectionSetNode,
  typeFromAST,
  valueFromASTUntyped,
  type ValueNode,
  type VariableDefinitionNode,
} from 'graphql';
import { isRecord, type JsonObject, own } from '../../text/json.ts';
import { type CoordinateUsage, fieldsOf, type Input, inputCoordinate } from './coordinate-usage.ts';

export type FragmentFinder = (spread: FragmentSpreadNode) => readonly FragmentDefinitionNode[];

interface Pair {
  readonly name: NameNode;
  readonly value: ValueNode;
}

/** Records what one operation uses. What the baseline's schema lacks is passed over. */
export class OperationWalk {
  readonly #usage: CoordinateUsage;
  readonly #findFragment: FragmentFinder;
  readonly #values: JsonObject | undefined;
  readonly #variables = new Map<string, VariableDefinitionNode>();
  readonly #fragments = new Set<FragmentDefinitionNode>();

  /** Without the `values` of its variables, each may hold anything that its type allows. */
  constructor(usage: CoordinateUsage, findFragment: FragmentFinder, values?: JsonObject) {
    this.#usage = usage;
    this.#findFragment = findFragment;
    this.#values = values;
  }

  run(operation: OperationDefinitionNode): void {
    const { schema } = this.#usage;
    for (const definition of operation.variableDefinitions ?? []) {
      this.#variables.set(definition.variable.name.value, definition);
      const type = typeFromAST(schema, definition.type);
      if (type) this.#usage.use(getNamedType(type).name);
    }
    this.#directives(operation.directives);
    this.#select(operation.selectionSet, schema.getRootType(operation.operation));
    for (const { typeCondition, selectionSet, directives } of this.#fragments) {
      this.#directives(directives);
      this.#select(selectionSet, schema.getType(typeCondition.name.value));
    }
  }

  #select(set: SelectionSetNode | undefined, parent: GraphQLNamedType | null | undefined): void {
    if (!parent) return;
    this.#usage.use(parent.name);
    for (const node of set?.selections ?? []) {
      this.#directives(node.directives);
      if (node.kind === Kind.FIELD) this.#field(node, parent);
      else if (node.kind === Kind.FRAGMENT_SPREAD) {
        for (const fragment of this.#findFragment(node)) {
          this.#narrowed(parent, fragment.typeCondition);
          this.#fragments.add(fragment);
        }
      } else this.#select(node.selectionSet, this.#narrowed(parent, node.typeCondition));
    }
  }

  #narrowed(parent: GraphQLNamedType, condition?: NamedTypeNode): GraphQLNamedType | undefined {
    const type = this.#usage.schema.getType(condition?.name.value ?? parent.name) ?? undefined;
    if (type) this.#usage.narrow(parent, type);
    return type;
  }

  #field(node: FieldNode, parent: GraphQLNamedType): void {
    const field = fieldsOf(parent).find(({ name }) => name === node.name.value);
    if (!field) return;
    this.#literals(`${parent.name}.${field.name}`, field.args, node.arguments);
    this.#usage.receive(field.type);
    this.#select(node.selectionSet, getNamedType(field.type));
  }

  #directives(nodes: readonly DirectiveNode[] = []): void {
    for (const node of nodes) {
      const directive = this.#usage.schema.getDirective(node.name.value);
      if (directive) this.#literals(`@${directive.name}`, directive.args, node.arguments);
    }
  }

  #literals(owner: string, inputs: readonly Input[], pairs: readonly Pair[] = []): void {
    const given = pairs.filter(({ value }) => !this.#mayBeNull(value));
    this.#usage.useWith(
      owner,
      given.map(({ name }) => name.value),
    );
    for (const { name, value } of pairs) {
      const input = inputs.find((it) => it.name === name.value);
      this.#usage.use(inputCoordinate(owner, name.value));
      if (input) this.#literal(value, input.type);
    }
  }

  /** A variable that may be null cannot stand where a value is required, whatever it holds. */
  #mayBeNull(value: ValueNode): boolean {
    if (value.kind !== Kind.VARIABLE) return value.kind === Kind.NULL;
    const { type, defaultValue } = this.#variables.get(value.name.value) ?? {};
    return type?.kind !== Kind.NON_NULL_TYPE && (defaultValue?.kind ?? Kind.NULL) === Kind.NULL;
  }

  #literal(value: ValueNode, type: GraphQLType): void {
    const named = getNamedType(type);
    if (value.kind === Kind.VARIABLE) this.#variable(value.name.value, type);
    else if (value.kind === Kind.LIST) for (const item of value.values) this.#literal(item, type);
    else if (value.kind === Kind.OBJECT && isInputObjectType(named)) {
      this.#literals(named.name, Object.values(named.getFields()), value.fields);
    } else this.#value(valueFromASTUntyped(value), named);
  }

  #variable(name: string, type: GraphQLType): void {
    if (!this.#values) return this.#usage.useWhole(type);
    const fallback = this.#variables.get(name)?.defaultValue;
    if (fallback) this.#literal(fallback, type);
    this.#value(own(this.#values, name), getNamedType(type));
  }

  #value(value: unknown, type: GraphQLNamedType): void {
    this.#usage.use(type.name);
    if (Array.isArray(value)) for (const item of value) this.#value(item, type);
    else if (isEnumType(type) && typeof value === 'string')
      this.#usage.use(`${type.name}.${value}`);
    else if (isInputObjectType(type) && isRecord(value)) {
      this.#usage.useWith(
        type.name,
        Object.keys(value).filter((key) => value[key] !== null),
      );
      for (const [key, item] of Object.entries(value)) {
        const field = own(type.getFields(), key);
        this.#usage.use(`${type.name}.${key}`);
        if (field) this.#value(item, getNamedType(field.type));
      }
    }
  }
}
