import type { TypeNode } from 'graphql';
import { nullable, printType } from '../../graphql/syntax.ts';
import {
  type Field,
  isComposite,
  type NamedType,
  typeOf,
  type TypeSystem,
} from '../../graphql/type-system.ts';
import { type Json, type JsonObject, own } from '../../text/json.ts';
import { SelectionPlanner } from './selection-plan.ts';

const SCALARS: Record<string, JsonObject & { type: string }> = {
  Int: { type: 'integer', format: 'int32' },
  Float: { type: 'number' },
  String: { type: 'string' },
  Boolean: { type: 'boolean' },
  ID: { type: 'string' },
};

/** A selected field: the lines of the query, and the JSON Schema of its value. */
export interface Selected {
  readonly lines: readonly string[];
  readonly schema: Json;
}

/** Writes selections together with the schemas of their results, each of which stands once. */
export class Selections {
  readonly schemas = new Map<string, Json>();
  readonly #system: TypeSystem;
  readonly #planner: SelectionPlanner;
  readonly #bodies = new Map<string, string[]>();

  constructor(system: TypeSystem) {
    this.#system = system;
    this.#planner = new SelectionPlanner(system);
  }

  /** `call` is the field with its arguments. */
  ofRoot(field: Field, call: string): Selected {
    return this.#select(field, call, this.#planner.depthFor(typeOf(this.#system, field)));
  }

  #select(field: Field, call: string, depth: number): Selected {
    const type = typeOf(this.#system, field);
    if (!isComposite(type)) return { lines: [call], schema: wrap(field.type, this.#leaf(type)) };
    const least = this.#planner.least(type, depth);
    const key = `${type.name}.depth${least}`;
    const body = this.#bodies.get(key) ?? this.#body(type, least, key);
    return { lines: block(call, body), schema: wrap(field.type, { type: 'object', $ref: key }) };
  }

  #leaf(type: NamedType): JsonObject {
    if (type.kind !== 'enum') return own(SCALARS, type.name) ?? {};
    const key = `${type.name}.values`;
    if (!this.schemas.has(key)) this.schemas.set(key, { enum: [...type.values.keys(), null] });
    return { type: 'string', $ref: key };
  }

  #body(type: NamedType, depth: number, key: string): string[] {
    const { fields, fragments } = this.#planner.plan(type, depth);
    const clashes = clashingNames(fragments.flatMap((fragment) => fragment.fields));
    const common = this.#members(fields, depth, new Set());
    const parts = fragments.map((fragment) => ({
      name: fragment.type.name,
      ...this.#members(fragment.fields, depth, clashes),
    }));
    const names = this.#planner.possibleTypes(type).map(({ name }) => name);
    const branches = parts.map(({ name, properties }) => ({
      if: { properties: { __typename: { const: name } } },
      then: { required: Object.keys(properties), properties },
    }));
    this.schemas.set(key, {
      required: ['__typename', ...Object.keys(common.properties)],
      properties: { __typename: names.length > 0 && { enum: names }, ...common.properties },
      ...(branches.length > 0
        ? { allOf: branches, unevaluatedProperties: false }
        : { additionalProperties: false }),
    });
    const inline = parts.flatMap(({ name, lines }) => block(`... on ${name}`, lines));
    const body = ['__typename', ...common.lines, ...inline];
    this.#bodies.set(key, body);
    return body;
  }

  #members(
    fields: readonly Field[],
    depth: number,
    clashes: ReadonlySet<string>,
  ): { lines: string[]; properties: JsonObject } {
    const selected = fields.map((field) => {
      const name = clashes.has(field.name) ? `${field.name}_on_${field.parent.name}` : field.name;
      const paging = takesPageSize(field) ? '(first: 1)' : '';
      const call = `${name === field.name ? '' : `${name}: `}${field.name}${paging}`;
      return { name, ...this.#select(field, call, depth - 1) };
    });
    return {
      lines: selected.flatMap(({ lines }) => lines),
      properties: Object.fromEntries(selected.map(({ name, schema }) => [name, schema])),
    };
  }
}

/** Servers with Relay connections often refuse one that is given no page size. */
export function takesPageSize({ args }: Field): boolean {
  const first = args.get('first');
  return first !== undefined && printType(first.type) === 'Int' && !first.defaultValue;
}

/** GraphQL refuses two fragments that give one name values of different types. */
function clashingNames(fields: readonly Field[]): Set<string> {
  const types = new Map(fields.map((field) => [field.name, printType(field.type)]));
  const clashing = fields.filter((field) => types.get(field.name) !== printType(field.type));
  return new Set(clashing.map(({ name }) => name));
}

export function block(opening: string, lines: readonly string[]): string[] {
  return [`${opening} {`, ...lines.map((line) => `  ${line}`), '}'];
}

/** Puts the lists and nulls of a type reference around the schema of its named type. */
function wrap(type: TypeNode, named: JsonObject): Json {
  const bare = nullable(type);
  const schema =
    bare.kind === 'ListType' ? { type: 'array', items: wrap(bare.type, named) } : named;
  if (schema.type === undefined) return bare === type ? {} : { not: { type: 'null' } };
  return bare === type ? { ...schema, type: [schema.type, 'null'] } : schema;
}
