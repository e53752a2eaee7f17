import type {
  ConstDirectiveNode,
  ConstValueNode,
  DefinitionNode,
  InputValueDefinitionNode,
  NamedTypeNode,
  OperationTypeNode,
  StringValueNode,
  TypeNode,
} from 'graphql';
import { Kind } from 'graphql/language/kinds.js';
import { isRecord, own } from '../../text/json.ts';
import { MAX_NESTING } from '../limits.ts';
import { ROOT_KINDS, type Untold } from '../type-system.ts';
import { parseLiteral } from './parse-sdl.ts';
import type { Flaws, PlacedName } from './placed-name.ts';

interface Entry {
  readonly value: Record<string, unknown>;
  readonly at: string;
}

const NAME = /^[A-Za-z_]\w*$/;
const CURE = 'Save the whole result of the standard introspection query.';

/** An introspection result, with or without its `data` envelope, as the SDL that it stands for. */
export class IntrospectionReader {
  readonly untold = new Set<Untold>(['applied directives', 'oneOf', 'repeatable']);
  readonly #file: string;
  readonly #flaws: Flaws;
  readonly #spent = { tokens: 0 };

  constructor(file: string, flaws: Flaws) {
    this.#file = file;
    this.#flaws = flaws;
  }

  read(result: unknown): DefinitionNode[] {
    const top = this.#entry(result, '');
    const schema = this.#child('data' in top.value ? this.#child(top, 'data') : top, '__schema');
    const operationTypes = ROOT_KINDS.filter((kind) => schema.value[`${kind}Type`]).map((kind) => ({
      kind: Kind.OPERATION_TYPE_DEFINITION as const,
      operation: kind as OperationTypeNode,
      type: this.#named(this.#child(schema, `${kind}Type`)),
    }));
    const directives = schema.value.directives ? this.#list(schema, 'directives') : [];
    return [
      { kind: Kind.SCHEMA_DEFINITION, description: text(schema.value.description), operationTypes },
      ...this.#list(schema, 'types').map((type) => this.#type(type)),
      ...directives.map((directive) => this.#directive(directive)),
    ];
  }

  #type(entry: Entry): DefinitionNode {
    const common = this.#common(entry);
    const names = (key: string): NamedTypeNode[] =>
      entry.value[key] ? this.#list(entry, key).map((item) => this.#named(item)) : [];
    if ('isOneOf' in entry.value) this.untold.delete('oneOf');
    switch (entry.value.kind) {
      case 'SCALAR':
        return { kind: Kind.SCALAR_TYPE_DEFINITION, ...common };
      case 'UNION':
        return { kind: Kind.UNION_TYPE_DEFINITION, ...common, types: names('possibleTypes') };
      case 'ENUM': {
        const values = this.#list(entry, 'enumValues').map((value) => ({
          kind: Kind.ENUM_VALUE_DEFINITION as const,
          ...this.#common(value),
        }));
        const reserved = values.find(({ name }) => /^(?:true|false|null)$/.test(name.value));
        if (reserved) throw this.#error(`an enum value is named ${reserved.name.value}`, entry.at);
        return { kind: Kind.ENUM_TYPE_DEFINITION, ...common, values };
      }
      case 'INPUT_OBJECT': {
        const fields = this.#inputs(entry, 'inputFields');
        return { kind: Kind.INPUT_OBJECT_TYPE_DEFINITION, ...common, fields };
      }
      case 'OBJECT':
      case 'INTERFACE': {
        const fields = this.#list(entry, 'fields').map((field) => ({
          kind: Kind.FIELD_DEFINITION as const,
          ...this.#common(field),
          arguments: this.#inputs(field, 'args'),
          type: this.#reference(this.#child(field, 'type')),
        }));
        const rest = { ...common, fields, interfaces: names('interfaces') };
        return entry.value.kind === 'OBJECT'
          ? { kind: Kind.OBJECT_TYPE_DEFINITION, ...rest }
          : { kind: Kind.INTERFACE_TYPE_DEFINITION, ...rest };
      }
      default:
        throw this.#error(`the type ${common.name.value} has no known "kind"`, entry.at);
    }
  }

  #directive(entry: Entry): DefinitionNode {
    const { locations, isRepeatable } = entry.value;
    if (!Array.isArray(locations)) throw this.#error('"locations" is not a list', entry.at);
    if (isRepeatable !== undefined) this.untold.delete('repeatable');
    return {
      kind: Kind.DIRECTIVE_DEFINITION,
      ...this.#common(entry),
      arguments: this.#inputs(entry, 'args'),
      locations: locations.map((location) => this.#name(location, entry.at)),
      repeatable: isRepeatable === true,
    };
  }

  #inputs(owner: Entry, key: string): InputValueDefinitionNode[] {
    return this.#list(owner, key).map((entry) => ({
      kind: Kind.INPUT_VALUE_DEFINITION,
      ...this.#common(entry),
      type: this.#reference(this.#child(entry, 'type')),
      defaultValue: this.#default(entry.value.defaultValue),
    }));
  }

  /** Some servers print a default that is no literal, such as a string without its quotes. */
  #default(value: unknown): ConstValueNode | undefined {
    if (value === null || value === undefined) return undefined;
    const written = typeof value === 'string' ? value : JSON.stringify(value);
    return parseLiteral(written, this.#spent) ?? text(written);
  }

  #common({ value, at }: Entry): {
    name: PlacedName;
    description: StringValueNode | undefined;
    directives: ConstDirectiveNode[];
  } {
    const directives: ConstDirectiveNode[] = [];
    const apply = (name: string, reason?: StringValueNode): void => {
      const args = reason && [
        { kind: Kind.ARGUMENT as const, name: this.#name('reason', at), value: reason },
      ];
      directives.push({ kind: Kind.DIRECTIVE, name: this.#name(name, at), arguments: args });
    };
    if (value.isDeprecated === true) apply('deprecated', text(value.deprecationReason));
    if (value.isOneOf === true) apply('oneOf');
    const name = this.#name(value.name, `${at}/name`);
    return { name, description: text(value.description), directives };
  }

  #reference(entry: Entry, lists = 0): TypeNode {
    const { kind } = entry.value;
    if (kind !== 'LIST' && kind !== 'NON_NULL') return this.#named(entry);
    if (lists > MAX_NESTING) {
      throw this.#error(`nesting is deeper than the limit of ${MAX_NESTING} levels`, entry.at);
    }
    const type = this.#reference(this.#child(entry, 'ofType'), lists + Number(kind === 'LIST'));
    if (kind === 'LIST') return { kind: Kind.LIST_TYPE, type };
    return type.kind === Kind.NON_NULL_TYPE ? type : { kind: Kind.NON_NULL_TYPE, type };
  }

  #named({ value, at }: Entry): NamedTypeNode {
    return { kind: Kind.NAMED_TYPE, name: this.#name(value.name, `${at}/name`) };
  }

  #name(value: unknown, at: string): PlacedName {
    if (typeof value !== 'string' || !NAME.test(value)) {
      throw this.#error('a name is missing or is not a GraphQL name', at);
    }
    return { kind: Kind.NAME, value, file: this.#file, at };
  }

  #list({ value, at }: Entry, key: string): Entry[] {
    const items = own(value, key);
    if (!Array.isArray(items)) throw this.#error(`"${key}" is missing or is not a list`, at);
    return items.map((item, index) => this.#entry(item, `${at}/${key}/${index}`));
  }

  #child({ value, at }: Entry, key: string): Entry {
    const child = own(value, key);
    if (!isRecord(child)) throw this.#error(`"${key}" is missing or is not an object`, at);
    return { value: child, at: `${at}/${key}` };
  }

  #entry(value: unknown, at: string): Entry {
    if (!isRecord(value)) throw this.#error('an object is expected here', at);
    return { value, at };
  }

  #error(cause: string, at: string): Error {
    const place = { file: this.#file, at };
    return this.#flaws.error(`in this introspection result, ${cause}. ${CURE}`, place);
  }
}

function text(value: unknown): StringValueNode | undefined {
  return typeof value === 'string' ? { kind: Kind.STRING, value } : undefined;
}
