import { toJson } from '../text/json.ts';
import { accepts } from './accepts.ts';
import { isHidden } from './members.ts';
import { portablePattern } from './pattern.ts';
import type { Direction, Schema } from './schema.ts';
import { shapeOf } from './shape.ts';
import { syntheticSchema } from './synthetic-schema.ts';
import { extendersOf, namesNull, ownUnions } from './unions.ts';

export interface JsonSchemaOptions {
  /**
   * Reads the schema as OpenAPI does: what readOnly or writeOnly hides is not required, and the
   * branches of a `oneOf` may overlap if it is discriminated, or on a null that one of them names.
   * Without it, it is plain JSON Schema.
   */
  direction?: Direction;
  /** What stands for a schema inside this one: a `$ref`, or `toJsonSchema` again. */
  subschema(schema: Schema): unknown;
  /** Leaves out `properties`, `additionalProperties` and `items`. */
  withoutParts?: boolean;
}

const COPIED = [
  'format',
  'multipleOf',
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'uniqueItems',
  'minContains',
  'maxContains',
  'minProperties',
  'maxProperties',
] as const;
const BOUNDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'] as const;
const SINGLE = [
  'items',
  'unevaluatedItems',
  'contains',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
  'not',
  'if',
  'then',
  'else',
] as const;

/**
 * One schema's assertions as JSON Schema 2020-12. Its `$ref` becomes the first member of `allOf`.
 * A pattern that is not valid with the `u` flag, and cannot be made so, is kept as written.
 */
export function toJsonSchema(
  schema: Schema,
  { direction, subschema, withoutParts }: JsonSchemaOptions,
): Record<string, unknown> | false {
  const { keywords } = schema;
  if (keywords.never) return false;
  const json: Record<string, unknown> = {};
  const named = (map: ReadonlyMap<string, Schema>, key = (name: string): string => name): unknown =>
    Object.fromEntries([...map].map(([name, member]) => [key(name), subschema(member)]));
  const portable = (pattern: string): string => portablePattern(pattern) ?? pattern;

  if (keywords.type) json.type = keywords.type.length === 1 ? keywords.type[0] : keywords.type;
  if (keywords.enum) json.enum = toJson(keywords.enum);
  for (const key of COPIED) if (keywords[key] !== undefined) json[key] = keywords[key];
  for (const key of BOUNDS) if (keywords[key] !== undefined) json[key] = Number(keywords[key]);
  if (keywords.pattern !== undefined) json.pattern = portable(keywords.pattern);
  const required = keywords.required?.filter(
    (name) => !direction || !isHidden(shapeOf(schema), name, direction),
  );
  if (required?.length) json.required = required;
  if (keywords.properties && !withoutParts) json.properties = named(keywords.properties);
  if (keywords.patternProperties) {
    json.patternProperties = named(keywords.patternProperties, portable);
  }
  if (keywords.dependentSchemas) json.dependentSchemas = named(keywords.dependentSchemas);
  if (keywords.dependentRequired) {
    json.dependentRequired = Object.fromEntries(keywords.dependentRequired);
  }
  if (keywords.prefixItems) json.prefixItems = keywords.prefixItems.map((s) => subschema(s));
  for (const key of SINGLE) {
    const isLeftOut = withoutParts && (key === 'items' || key === 'additionalProperties');
    if (keywords[key] && !isLeftOut) json[key] = subschema(keywords[key]);
  }

  const allOf = [...(keywords.ref ? [keywords.ref] : []), ...(keywords.allOf ?? [])];
  if (allOf.length > 0) json.allOf = allOf.map((member) => subschema(member));
  for (const union of ownUnions(schema)) {
    // A union of its own subtypes would send a validator round in circles.
    if (union.keyword === 'discriminator' || extendersOf(union).size > 0) continue;
    const overlaps = direction && union.tag !== undefined && !keywords.anyOf;
    const nullBranch =
      direction && union.keyword === 'oneOf'
        ? union.branches.find((branch) => namesNull(branch) && accepts(branch, null))
        : undefined;
    json[overlaps ? 'anyOf' : union.keyword] = union.branches.map((branch) =>
      nullBranch && branch !== nullBranch && accepts(branch, null)
        ? subschema(
            syntheticSchema({ allOf: [branch], not: syntheticSchema({ type: ['null'] }) }, branch),
          )
        : subschema(branch),
    );
  }
  return keywords.orNull && Object.keys(json).length > 0
    ? { anyOf: [{ type: 'null' }, json] }
    : json;
}
