import type { Schema as LibrarySchema } from '@cfworker/json-schema';

const KEYS = `$ref $recursiveRef $recursiveAnchor type const enum required not anyOf allOf oneOf
  if then else format properties patternProperties additionalProperties
  unevaluatedProperties minProperties maxProperties propertyNames dependentRequired
  dependentSchemas dependencies prefixItems items additionalItems unevaluatedItems
  contains minContains maxContains minItems maxItems uniqueItems minimum maximum
  exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength pattern
  __absolute_ref__ __absolute_recursive_ref__`.split(/\s+/);

const BLANK = Object.fromEntries(KEYS.map((key) => [key, undefined]));

/**
 * The schema with every keyword present, if only as undefined. The library reads them all on each
 * call, which is several times faster when all schemas have one layout.
 */
export function libraryForm(schema: object): LibrarySchema {
  return Object.assign({ ...BLANK }, schema);
}
