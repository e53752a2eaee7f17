import type { Schema as LibrarySchema } from '@cfworker/json-schema';
import { isQuick } from '../contract/pattern.ts';
import type { Schema } from '../contract/schema.ts';

const KEYS = `$ref $recursiveRef $recursiveAnchor type const enum required not anyOf allOf oneOf
  if then else format properties patternProperties additionalProperties
  unevaluatedProperties minProperties maxProperties propertyNames dependentRequired
  dependentSchemas dependencies prefixItems items additionalItems unevaluatedItems
  contains minContains maxContains minItems maxItems uniqueItems minimum maximum
  exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength pattern
  __absolute_ref__ __absolute_recursive_ref__`.split(/\s+/);

const BLANK = Object.fromEntries(KEYS.map((key) => [key, undefined]));
const INT32 = { minimum: -(2 ** 31), maximum: 2 ** 31 - 1 };
/** The library's own regexes for these backtrack. */
const SLOW_FORMATS = ['url', 'uri-template', 'duration'];

/**
 * The schema with every keyword present, if only as undefined. The library reads them all on each
 * call, which is several times faster when all schemas have one layout.
 */
export function libraryForm(schema: object): LibrarySchema {
  return Object.assign({ ...BLANK }, schema);
}

/** A schema whose subschemas are in library form already. */
export function libraryLevel(json: Record<string, unknown>): LibrarySchema {
  // The library knows the formats of strings only.
  return libraryForm(json.format === 'int32' ? { allOf: [json, INT32].map(libraryForm) } : json);
}

/** Whether a regex of the schema's own could hang the library, on that text or else on any. */
export function mayHang({ keywords }: Schema, text?: string): boolean {
  const { pattern, patternProperties, format = '' } = keywords;
  const isSlow = pattern !== undefined && (text === undefined || !isQuick(pattern, text));
  return isSlow || patternProperties !== undefined || SLOW_FORMATS.includes(format);
}
