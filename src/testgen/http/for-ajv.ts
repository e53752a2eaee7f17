import { isRecord, type Json, type JsonObject } from '../../text/json.ts';

/** One node of JSON Schema, without what would make Ajv refuse it or fail a valid response. */
export function forAjv(
  node: Record<string, unknown> | false,
  isWriteOnly: (name: string) => boolean,
): Json {
  if (node === false) return false;
  const json = { ...node } as JsonObject;
  const lists = [json.enum, json.type, json.anyOf, json.oneOf];
  if (lists.some((list) => Array.isArray(list) && list.length === 0)) return { not: {} };
  if (Array.isArray(json.anyOf)) {
    json.anyOf = json.anyOf.map((branch) =>
      isRecord(branch) ? forAjv(branch, isWriteOnly) : branch,
    );
  }
  if (Array.isArray(json.required)) {
    json.required = json.required.filter((name) => !isWriteOnly(name as string));
    if (json.required.length === 0) delete json.required;
  }
  // ajv-formats takes no private host for a `url`.
  if (json.format === 'url') json.format = 'uri';
  if (typeof json.pattern === 'string' && !isReadable(json.pattern)) delete json.pattern;
  if (isRecord(json.patternProperties) && !Object.keys(json.patternProperties).every(isReadable)) {
    delete json.patternProperties;
    delete json.additionalProperties;
    delete json.unevaluatedProperties;
  }
  // Ajv passes over a property of this name.
  if (isRecord(json.properties) && Object.hasOwn(json.properties, '__proto__')) {
    const { ['__proto__']: schema = {}, ...others } = json.properties;
    json.properties = others;
    json.patternProperties = { ...(json.patternProperties as JsonObject), '^__proto__$': schema };
  }
  return json;
}

/** Without the `u` flag, the escapes of other dialects would quietly stand for letters. */
function isReadable(pattern: string): boolean {
  const flags = /\\[AGQRXZhpPz]/.test(pattern) ? ['u'] : ['u', ''];
  return flags.some((flag) => {
    try {
      return new RegExp(pattern, flag) instanceof RegExp;
    } catch {
      return false;
    }
  });
}
