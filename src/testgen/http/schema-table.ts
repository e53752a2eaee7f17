import { toJsonSchema } from '../../contract/json-schema.ts';
import { isHidden, propertyOf } from '../../contract/members.ts';
import type { Schema } from '../../contract/schema.ts';
import { shapeOf, type Shape } from '../../contract/shape.ts';
import { extendersOf, ownUnions, type Union } from '../../contract/unions.ts';
import type { Json, JsonObject } from '../../text/json.ts';
import { forAjv } from './for-ajv.ts';
import { TableKeys } from './table-keys.ts';

/** The schemas of responses as JSON Schema. One that has a name, or several uses, stands once. */
export class SchemaTable {
  private readonly uses = new Map<Schema, number>();
  private readonly keys = new Map<Schema, string>();
  private readonly pending: Schema[] = [];
  private readonly tableKeys: TableKeys;

  /** `roots` has a schema once for each time that `refer` will be given it. */
  constructor(rootFile: string, roots: readonly Schema[]) {
    this.tableKeys = new TableKeys(rootFile);
    const unseen = [...roots];
    for (let next = unseen.pop(); next; next = unseen.pop()) {
      const schema = target(next);
      const uses = (this.uses.get(schema) ?? 0) + 1;
      this.uses.set(schema, uses);
      if (uses > 1) continue;
      toJsonSchema(schema, { subschema: (inner) => unseen.push(inner) });
      for (const { branches } of inheritance(schema)) unseen.push(...branches);
    }
  }

  /** What stands for the schema of a whole value. Its discriminator may select a subtype. */
  refer(written: Schema): Json {
    const schema = target(written);
    const own = this.part(schema, undefined);
    const subtypes = inheritance(schema).flatMap((union) =>
      union.branches.flatMap((branch) => {
        const tag = tagTest(union, branch);
        const isSubtype = tag && target(branch) !== schema;
        return isSubtype ? [{ if: tag, then: { $ref: this.keyOf(target(branch)) } }] : [];
      }),
    );
    return subtypes.length > 0 ? { allOf: [own, ...subtypes] } : own;
  }

  /** Every schema that has been referred to. */
  finish(): Map<string, Json> {
    const schemas = new Map<string, Json>();
    for (const schema of this.pending)
      schemas.set(this.keyOf(schema), this.write(schema, undefined));
    return schemas;
  }

  /** `whole` is all that applies to the same value, where the schema is only a part of that. */
  private part(schema: Schema, whole: Shape | undefined): Json {
    if (schema.keywords.never) return false;
    const isShared = (this.uses.get(schema) ?? 0) > 1 && Object.keys(schema.keywords).length > 0;
    const isKeyed = schema.name !== undefined || isShared;
    // The shared form would require what only this use of it makes writeOnly.
    const differs = (name: string): boolean =>
      !!whole && isHidden(whole, name, 'response') && !isHidden(shapeOf(schema), name, 'response');
    if (isKeyed && !schema.keywords.required?.some(differs)) return { $ref: this.keyOf(schema) };
    return this.write(schema, whole);
  }

  private keyOf(schema: Schema): string {
    let key = this.keys.get(schema);
    if (key === undefined) {
      key = this.tableKeys.take(schema.name ?? schema.label, schema.origin);
      this.keys.set(schema, key);
      this.pending.push(schema);
    }
    return key;
  }

  private write(schema: Schema, outer: Shape | undefined): Json {
    const { ref, allOf = [], properties } = schema.keywords;
    const whole = outer ? outer.and([schema]) : shapeOf(schema);
    const hidden = new Set(
      [...(properties?.values() ?? [])].filter((member) => shapeOf(member).is('writeOnly')),
    );
    const subschema = (inner: Schema): Json => {
      if (hidden.has(inner)) return { writeOnly: true };
      const union = ownUnions(schema).find(({ branches }) => branches.includes(inner));
      if (!union && inner !== ref && !allOf.includes(inner)) return this.refer(inner);
      const isLoop = shapeOf(inner).parts.includes(schema);
      if (isLoop || target(inner) === schema) return {};
      const part = this.part(target(inner), whole);
      const tag = union && tagTest(union, inner);
      return tag && !statesOwnTag(union, inner)
        ? { allOf: [part, { properties: tag.properties }] }
        : part;
    };
    const json = toJsonSchema(schema, { direction: 'response', subschema });
    return forAjv(json, (name) => isHidden(whole, name, 'response'));
  }
}

/** Past each `$ref` that has only wording beside it. */
function target(schema: Schema): Schema {
  const seen = new Set<Schema>();
  let current = schema;
  while (current.keywords.ref && Object.keys(current.keywords).length === 1 && !seen.has(current)) {
    seen.add(current);
    current = current.keywords.ref;
  }
  return current;
}

/** The unions whose branches extend the schema. They are left out of its own JSON Schema. */
function inheritance(schema: Schema): Union[] {
  return ownUnions(schema).filter((union) => extendersOf(union).size > 0);
}

function tagValues(union: Union, branch: Schema): string[] {
  return [...union.branchesByTag].filter(([, of]) => of.includes(branch)).map(([value]) => value);
}

function tagTest(
  union: Union,
  branch: Schema,
): { properties: JsonObject; required: string[] } | undefined {
  const values = tagValues(union, branch);
  if (union.tag === undefined || values.length === 0) return undefined;
  return { properties: { [union.tag]: { enum: values } }, required: [union.tag] };
}

function statesOwnTag({ tag = '' }: Union, branch: Schema): boolean {
  return propertyOf(shapeOf(branch), tag).values !== undefined;
}
