import type { JsonType, Keywords, Schema } from '../contract/schema.ts';
import { syntheticSchema } from '../contract/synthetic-schema.ts';
import { canonical, isRecord, toJson } from '../text/json.ts';
import { checkType, numberOf, typeNamed } from './keyword-checks.ts';
import { asText, flagOf, textOf, wrongKind, type Node } from './node.ts';
import { readDiscriminator } from './read-discriminator.ts';
import { StandIn } from './stand-ins.ts';

export type SchemaAt = (node: Node) => Schema;
type Raw = Record<string, unknown>;

/** Keys that say nothing about which values, other than null, a schema accepts. */
const NO_VALUES = /^(nullable|title|description|default|examples?|deprecated|x-.*)$/;

/** A schema's own keywords, with the spellings of every OpenAPI version put into one form. */
export function readKeywords(node: Node, schemaAt: SchemaAt): Keywords {
  const { value: raw, reference } = node;
  if (node instanceof StandIn) return { unknown: node.unknown };
  if (raw === false) return { never: true };
  if (raw === true || raw === null || (Array.isArray(raw) && raw.length === 0)) return {};
  if (!isRecord(raw)) throw node.error(wrongKind(node.key, 'a schema', raw));
  const keywords: Keywords = {};
  if (reference !== undefined) {
    // Refuses a loop of references, which nothing further on expects.
    node.resolved();
    keywords.ref = schemaAt(node.next() ?? node);
    // Before 3.1, what stands beside a `$ref` is ignored, but `nullable` there is plainly meant.
    if (!node.source.readsSiblings)
      return isNullable(raw) ? { ...keywords, orNull: true } : keywords;
  }
  for (const key in raw) {
    if (raw[key] !== null || key === 'const' || key === 'default' || key === 'type') {
      readKeyword(keywords, key, node, schemaAt);
    }
  }
  respell(keywords, raw);
  // `anyOf: [X, {nullable: true}]` is how 3.0 generators write "X or null".
  if (saysOnlyNullable(raw) && isUnionBranch(node)) return { type: ['null'] };
  if (Array.isArray(raw.allOf) && raw.allOf.some(saysOnlyNullable)) keywords.orNull = true;
  return keywords;
}

function isNullable(raw: Raw): boolean {
  return flagOf(raw.nullable ?? raw['x-nullable']) === true;
}

function saysOnlyNullable(raw: unknown): boolean {
  return isRecord(raw) && isNullable(raw) && Object.keys(raw).every((key) => NO_VALUES.test(key));
}

function isUnionBranch({ parent }: Node): boolean {
  const isList = Array.isArray(parent?.value) && parent.value.length > 1;
  return isList && (parent.key === 'anyOf' || parent.key === 'oneOf');
}

function readKeyword(keywords: Keywords, key: string, node: Node, schemaAt: SchemaAt): void {
  const value = (node.value as Raw)[key];
  switch (key) {
    case 'description':
    case 'title':
    case 'nullable':
      return;
    case 'type': {
      const names = (Array.isArray(value) ? value : [value]).map(typeNamed);
      const known = names.filter(
        (name, at): name is JsonType => !!name && names.indexOf(name) === at,
      );
      if (known.length > 0) keywords.type = known;
      if (names.includes(undefined)) keywords.unknown = checkType(value)?.key;
      return;
    }
    case 'enum':
      keywords.enum = listAt(node, key);
      return;
    case 'x-extensible-enum':
      keywords.extensibleEnum = listAt(node, key)?.map((entry) =>
        isRecord(entry) ? entry.value : entry,
      );
      return;
    case 'required':
      keywords.required = listAt(node, key)?.map(asText);
      return;
    case 'format':
    case 'pattern':
    case 'contentMediaType':
      keywords[key] = textOf(value) || undefined;
      return;
    case 'minimum':
    case 'maximum':
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
      keywords[key] = numberOf(value);
      return;
    case 'multipleOf':
    case 'minLength':
    case 'maxLength':
    case 'minItems':
    case 'maxItems':
    case 'minContains':
    case 'maxContains':
    case 'minProperties':
    case 'maxProperties': {
      const number = Number(numberOf(value));
      if (number > 0 || (number === 0 && /^max|Contains/.test(key))) keywords[key] = number;
      return;
    }
    case 'uniqueItems':
    case 'readOnly':
    case 'writeOnly':
      if (flagOf(value)) keywords[key] = true;
      return;
    case 'properties':
    case 'patternProperties':
    case 'dependentSchemas': {
      const schemas = new Map<string, Schema>();
      for (const entry of node.entries(key)) schemas.set(entry.key, schemaAt(entry));
      keywords[key] = schemas;
      return;
    }
    case 'allOf':
    case 'anyOf':
    case 'oneOf':
    case 'prefixItems':
      if (listAt(node, key)?.length !== 0) keywords[key] = node.list(key).map(schemaAt);
      return;
    case 'default':
    case 'xml':
      keywords[key] = toJson(value);
      return;
    case 'example':
    case 'examples': {
      const examples = key === 'example' ? [value] : Array.isArray(value) ? value : [];
      keywords.examples = [...(keywords.examples ?? []), ...examples.map(toJson)];
      return;
    }
    default:
      readSubschema(keywords, key, node, schemaAt);
  }
}

function listAt(node: Node, key: string): unknown[] | undefined {
  const value = (node.value as Raw)[key];
  const list = isRecord(value) ? node.get(key)?.value : value;
  return Array.isArray(list) ? list : undefined;
}

function readSubschema(keywords: Keywords, key: string, node: Node, schemaAt: SchemaAt): void {
  const child = node.child(key);
  if (!child) return;
  switch (key) {
    case 'items': {
      const rest = Array.isArray(child.value) ? node.child('additionalItems') : child;
      if (Array.isArray(child.value)) keywords.prefixItems = node.list(key).map(schemaAt);
      if (rest) keywords.items = schemaAt(rest);
      return;
    }
    case 'unevaluatedItems':
    case 'contains':
    case 'contentSchema':
    case 'additionalProperties':
    case 'unevaluatedProperties':
    case 'propertyNames':
    case 'not':
    case 'if':
    case 'then':
    case 'else':
      keywords[key] = schemaAt(child);
      return;
    case 'dependentRequired':
    case 'dependencies':
      for (const entry of child.members()) {
        if (Array.isArray(entry.value)) {
          const names = entry.value.map(asText);
          keywords.dependentRequired = new Map(keywords.dependentRequired).set(entry.key, names);
        } else {
          const schema = schemaAt(entry);
          keywords.dependentSchemas = new Map(keywords.dependentSchemas).set(entry.key, schema);
        }
      }
      return;
    case 'discriminator':
      keywords.discriminator = readDiscriminator(node, schemaAt);
      return;
    case '$dynamicRef':
      if (!keywords.ref)
        Object.assign(keywords, readDynamicRef(node, asText(child.value), schemaAt));
  }
}

/** The target depends on the way in, so it is read as any of the schemas that can override it. */
function readDynamicRef(node: Node, reference: string, schemaAt: SchemaAt): Keywords {
  const { spec } = node.source;
  const fallback = spec.resolve(node, reference);
  const targets = spec.dynamicAnchors(reference.replace(/.*#/s, ''));
  const overrides = targets.filter((target) => target !== fallback);
  // What lands on a plain `$anchor` or a pointer is an ordinary reference.
  if (overrides.length === 0 || !targets.includes(fallback)) return { ref: schemaAt(fallback) };
  return {
    ref: syntheticSchema({ anyOf: overrides.map(schemaAt) }, schemaAt(node)),
    dynamicTargets: new Map(targets.map((target) => [target.pointer, schemaAt(target)])),
  };
}

function respell(keywords: Keywords, raw: Raw): void {
  if (Object.hasOwn(raw, 'const')) {
    const allowed = keywords.enum?.some((value) => canonical(value) === canonical(raw.const));
    keywords.enum = allowed === false ? [] : [raw.const];
  }
  // `type: string` with `enum: [1, 2]` would accept nothing: the quotes were forgotten.
  if (raw.type === 'string' && keywords.enum?.every(isUnquoted)) {
    keywords.enum = keywords.enum.map(asText);
  }
  if (flagOf(raw.exclusiveMinimum)) {
    [keywords.exclusiveMinimum, keywords.minimum] = [keywords.minimum, undefined];
  }
  if (flagOf(raw.exclusiveMaximum)) {
    [keywords.exclusiveMaximum, keywords.maximum] = [keywords.maximum, undefined];
  }
  if (isNullable(raw)) {
    const composed = keywords.ref ?? keywords.allOf ?? keywords.anyOf ?? keywords.oneOf;
    if (composed || !keywords.type) keywords.orNull = true;
    else
      [keywords.type, keywords.nullable] = [
        [...new Set([...keywords.type, 'null' as const])],
        true,
      ];
  }
  // 3.1 says with `content*` what earlier versions said with `format`.
  const { contentMediaType } = keywords;
  if (typeof raw.contentEncoding === 'string') {
    keywords.format ??= raw.contentEncoding === 'base64' ? 'byte' : raw.contentEncoding;
  } else if (
    raw.type === 'file' ||
    (contentMediaType && !/json|xml|^text/.test(contentMediaType))
  ) {
    keywords.format ??= 'binary';
    keywords.type ??= ['string'];
  }
  if (contentMediaType === 'application/octet-stream') keywords.contentMediaType = undefined;
}

function isUnquoted(value: unknown): boolean {
  return typeof value !== 'string' && typeof value !== 'object';
}
