import { validate, type Schema as LibrarySchema } from '@cfworker/json-schema';
import { toJsonSchema } from '../contract/json-schema.ts';
import { runBounded } from '../contract/run-bounded.ts';
import type { Direction, Schema } from '../contract/schema.ts';
import type { Json } from '../text/json.ts';

const INT32 = { minimum: -(2 ** 31), maximum: 2 ** 31 - 1 };

/** The schemas of one direction as the library wants them, each translated when first reached. */
class Translation {
  private readonly schemas = new Map<string, Schema>();
  private readonly translated = new Map<string, unknown>();
  private readonly direction: Direction | undefined;
  readonly lookup = new Proxy<Record<string, LibrarySchema | boolean>>(
    {},
    { get: (_, id: string) => this.translate(id) },
  );

  constructor(direction: Direction | undefined) {
    this.direction = direction;
  }

  refer(schema: Schema): LibrarySchema {
    const id = String(schema.id);
    this.schemas.set(id, schema);
    return { $ref: id };
  }

  private translate(id: string): unknown {
    const schema = this.schemas.get(id);
    if (schema && !this.translated.has(id)) {
      const json = toJsonSchema(schema, {
        direction: this.direction,
        subschema: (inner) => this.refer(inner),
      });
      // The library knows the formats of strings only.
      this.translated.set(id, json && json.format === 'int32' ? { allOf: [json, INT32] } : json);
    }
    return this.translated.get(id);
  }
}

const translations = new WeakMap<Schema, Partial<Record<Direction | 'plain', Translation>>>();

/**
 * Whether @cfworker/json-schema, which shares no code with the comparison, finds the value valid.
 * Undefined when it cannot tell: a pattern that it cannot read, or one that runs out of time.
 */
export function isValid(schema: Schema, value: Json, direction?: Direction): boolean | undefined {
  const known = translations.get(schema) ?? {};
  translations.set(schema, known);
  const translation = (known[direction ?? 'plain'] ??= new Translation(direction));
  const root = translation.refer(schema);
  return runBounded(() => validate(value, root, '2020-12', translation.lookup).valid);
}
