import type { JsonType, Numeric } from '../contract/schema.ts';
import { TYPE_NAMES } from '../contract/type-set.ts';
import { isRecord } from '../text/json.ts';
import { didYouMean } from '../text/suggest.ts';
import { asText, flagOf, wrongKind } from './node.ts';

export interface Flaw {
  readonly message: string;
  /** Set where the meaning is plain all the same, so that a warning will do. */
  readonly harmless?: boolean;
  /** As in a SpecFlaw. */
  readonly key?: string;
  readonly isTracked?: boolean;
}

const TYPE_SPELLINGS = new Map<string, JsonType>([
  ...TYPE_NAMES.map((name) => [name, name] as const),
  ...['int', 'long', 'int32', 'int64'].map((name) => [name, 'integer'] as const),
  ...['float', 'double', 'decimal'].map((name) => [name, 'number'] as const),
  ...['file', 'date', 'datetime', 'date-time', 'str'].map((name) => [name, 'string'] as const),
  ['bool', 'boolean'],
  ['list', 'array'],
  ['dict', 'object'],
]);

/** An unquoted `null` in YAML is the type's name too. */
export function typeNamed(name: unknown): JsonType | undefined {
  return TYPE_SPELLINGS.get(name as string) ?? TYPE_SPELLINGS.get(asText(name).toLowerCase());
}

export function numberOf(value: unknown): Numeric | undefined {
  if (typeof value === 'bigint') return value;
  if (typeof value === 'string' && /^-?\d{16,400}$/.test(value)) return BigInt(value);
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

export type Check = (value: unknown, key: string) => Flaw | undefined;

const expect =
  (expected: string, test: (value: unknown) => boolean): Check =>
  (value, key) =>
    value === null || test(value) ? undefined : { message: wrongKind(key, expected, value) };

const isNumber = (value: unknown): boolean =>
  numberOf(value) !== undefined || value === Infinity || value === -Infinity;
const isList = (value: unknown): boolean =>
  Array.isArray(value) || (isRecord(value) && typeof value.$ref === 'string');

const number = expect('a number', isNumber);
const count = expect('a number, 0 or more', (value) => isNumber(value) && Number(value) >= 0);
const exclusive = expect('a number or a boolean', (v) => isNumber(v) || flagOf(v) !== undefined);
const flag = expect('true or false', (value) => flagOf(value) !== undefined);
const list = expect('a list', isList);
const text = expect('text', (value) => typeof value !== 'object');

export function checkType(value: unknown): Flaw | undefined {
  if (TYPE_NAMES.includes(value as JsonType)) return undefined;
  let respelled: Flaw | undefined;
  for (const name of Array.isArray(value) ? value : [value]) {
    if (TYPE_NAMES.includes(name as JsonType) || name === 'file' || name === null) continue;
    if (typeof name === 'object') return { message: wrongKind('type', 'the name of a type', name) };
    const [written, meant] = [JSON.stringify(asText(name)), typeNamed(name)];
    if (meant) {
      respelled ??= { message: `type ${written} is read as "${meant}".`, harmless: true };
      continue;
    }
    const cure = didYouMean(asText(name), TYPE_NAMES) || ` Use one of ${TYPE_NAMES.join(', ')}.`;
    return {
      message: `type ${written} is not a type.${cure}`,
      key: `type ${written}`,
      isTracked: true,
    };
  }
  return respelled;
}

const each = (keys: string[], check: Check): [string, Check][] => keys.map((key) => [key, check]);

const SHARED: [string, Check][] = [
  ['type', checkType],
  ['enum', list],
  ['multipleOf', expect('a number above 0', (value) => isNumber(value) && Number(value) > 0)],
  ...each(['minimum', 'maximum'], number),
  ...each(['exclusiveMinimum', 'exclusiveMaximum'], exclusive),
  ...each(['minLength', 'maxLength', 'minItems', 'maxItems', 'minContains', 'maxContains'], count),
  ...each(['minProperties', 'maxProperties'], count),
  ...each(['nullable', 'readOnly', 'writeOnly', 'uniqueItems'], flag),
  ...each(['pattern', 'format'], text),
];

/** What must hold of a keyword's value for the comparison to understand it. */
export const SCHEMA_CHECKS: ReadonlyMap<string, Check> = new Map([
  ...SHARED,
  [
    'required',
    (value, key) => {
      if (typeof value !== 'boolean') return list(value, key);
      const message = `"required: true" has no effect in a schema. List the property under its object's "required".`;
      return value ? { message, harmless: true } : undefined;
    },
  ],
]);

export const PARAMETER_CHECKS: ReadonlyMap<string, Check> = new Map([
  ...SHARED,
  ...each(['required', 'explode'], flag),
]);

/** Read as no reference at all, it would leave a schema that accepts anything. */
export function checkReference(value: unknown): Flaw | undefined {
  if (value !== null) return { message: wrongKind('$ref', 'text', value) };
  return { message: '$ref is empty. In YAML a value that starts with # needs quotes.' };
}

const LOCATIONS = ['path', 'query', 'querystring', 'header', 'cookie', 'body', 'formData'];

export function checkParameter(parameter: Record<string, unknown>): Flaw | undefined {
  const { name, in: location } = parameter;
  if (name === undefined || typeof name === 'object') {
    return { message: 'This parameter has no "name". Add one.' };
  }
  if (typeof location === 'string' && LOCATIONS.includes(location)) return undefined;
  const cure = typeof location === 'string' ? didYouMean(location, LOCATIONS) : '';
  return {
    message: `Parameter ${JSON.stringify(asText(name))} needs "in": path, query, header or cookie.${cure}`,
  };
}
