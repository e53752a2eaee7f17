import { isIPv4, isIPv6 } from 'node:net';
import { FRACTION, STRING, type TypeSet } from './type-set.ts';

interface StringFormat {
  /** Valid values, the plainest first. */
  examples: readonly string[];
  test(text: string): boolean;
  /** The formats that accept all that this one does. */
  within?: readonly string[];
  /** A pattern that all its values match, where their length is bounded. */
  pattern?: string;
  /** The least and the greatest length of its values. */
  lengths?: readonly [number, number?];
}

const test =
  (regex: RegExp) =>
  (text: string): boolean =>
    regex.test(text);
const TIME = /^([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?(z|[+-]\d\d:\d\d)$/i;
const isUri = test(/^[a-z][a-z\d+.-]*:[!#-;=?-[\]_a-z~]+$/i);
const isEmail = test(/^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d-]+(\.[a-z\d-]+)+$/i);
const isHostname = test(/^[a-z\d][a-z\d-]{0,62}(\.[a-z\d][a-z\d-]{0,62})*$/i);
const UUID = '^[\\da-fA-F]{8}(-[\\da-fA-F]{4}){3}-[\\da-fA-F]{12}$';
const anyText = (): boolean => true;
const URLS = ['https://example.com/', 'https://example.com/a', 'http://a.example'];
const EMAILS = ['a@example.com', 'b@example.com', 'a@a.co'];
const REFERENCES = ['uri-reference', 'iri-reference'];

function isDate(text: string): boolean {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

const STRING_FORMATS: ReadonlyMap<string, StringFormat> = new Map(
  Object.entries<StringFormat>({
    date: {
      examples: ['2030-01-01', '2030-01-02'],
      test: isDate,
      pattern: '^\\d{4}-\\d\\d-\\d\\d$',
    },
    time: { examples: ['12:00:00Z', '13:00:00Z'], test: test(TIME), lengths: [9] },
    'date-time': {
      examples: ['2030-01-01T00:00:00Z', '2030-01-01T00:00:00.000Z', '2030-01-01T00:00:00+00:00'],
      test: (text) =>
        isDate(text.slice(0, 10)) && /t/i.test(text[10] ?? '') && TIME.test(text.slice(11)),
      lengths: [20],
    },
    duration: {
      examples: ['P1D', 'PT1H'],
      test: test(/^P(\d+[YMWD])*(T(\d+[HMS])+)?(?<!P)$/),
      lengths: [3],
    },
    email: { examples: EMAILS, test: isEmail, within: ['idn-email'], lengths: [3, 254] },
    'idn-email': {
      examples: [...EMAILS, 'é@example.com'],
      test: test(/^[^@]+@[^@]+$/),
      lengths: [3, 254],
    },
    hostname: {
      examples: ['example.com', 'a'],
      test: isHostname,
      within: ['idn-hostname'],
      lengths: [1, 253],
    },
    'idn-hostname': {
      examples: ['example.com', 'é.example'],
      test: test(/^[^\s/:@]+$/),
      lengths: [1, 253],
    },
    ipv4: {
      examples: ['192.0.2.1', '192.0.2.2'],
      test: isIPv4,
      pattern: '^\\d{1,3}(\\.\\d{1,3}){3}$',
    },
    ipv6: {
      examples: ['2001:db8::1', '2001:db8::2'],
      test: isIPv6,
      pattern: '^[\\da-fA-F:.]+$',
      lengths: [2, 45],
    },
    url: { examples: URLS, test: isUri, within: ['uri', 'iri', ...REFERENCES], lengths: [2] },
    uri: {
      examples: [...URLS, 'urn:a:b'],
      test: isUri,
      within: ['url', 'iri', ...REFERENCES],
      lengths: [2],
    },
    iri: {
      examples: URLS,
      test: test(/^[a-z][a-z\d+.-]*:\S+$/i),
      within: ['iri-reference'],
      lengths: [2],
    },
    'uri-reference': {
      examples: [...URLS, '/a'],
      test: test(/^[!#-;=?-[\]_a-z~]*$/),
      within: ['iri-reference'],
    },
    'iri-reference': { examples: [...URLS, '/a', '/é'], test: test(/^\S*$/) },
    'uri-template': { examples: [...URLS, '/{a}'], test: test(/^[^\s"'<>\\^`|]*$/) },
    uuid: {
      examples: ['00000000-0000-4000-8000-000000000001', '00000000-0000-4000-8000-000000000002'],
      test: test(new RegExp(UUID)),
      pattern: UUID,
    },
    byte: {
      examples: ['YQ==', 'YWJj', 'YWJjZGVmZ2hpamts'],
      test: (text) => text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text),
    },
    'json-pointer': {
      examples: ['/a', '/b'],
      test: (t) => /^(\/|$)/.test(t) && !/~(?![01])/.test(t),
    },
    'relative-json-pointer': { examples: ['0', '0/a'], test: test(/^(0|[1-9]\d*)(#$|\/|$)/) },
    regex: { examples: ['a', 'b'], test: anyText },
  }),
);

const signed = (bits: bigint): [bigint, bigint] => [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n];
const unsigned = (bits: bigint): [bigint, bigint] => [0n, 2n ** bits - 1n];
const INTEGER_RANGES: ReadonlyMap<string, readonly [bigint, bigint]> = new Map([
  ...[8n, 16n, 32n, 64n].flatMap((bits) => [
    [`int${bits}`, signed(bits)] as const,
    [`uint${bits}`, unsigned(bits)] as const,
  ]),
  // Go's `uint` and Rust's `usize`.
  ['uint', unsigned(64n)],
]);
const FLOATS = ['float', 'double'];

/** Hints for editors and generators, which reject nothing. */
const HINTS = /^(password|str(ing)?|text(area)?|multi-?line|enum|none|any)$/i;
/** The names of the numeric types. On a string they say that it holds a number. */
const NUMBER_NAMES = /^(number|numeric)$/i;
const INTEGER_NAMES = /^int(eger)?$/i;

export function integerRangeOf(format: string): readonly [bigint, bigint] | undefined {
  return INTEGER_RANGES.get(format);
}

export function isKnownFormat(format: string): boolean {
  return STRING_FORMATS.has(format) || INTEGER_RANGES.has(format) || FLOATS.includes(format);
}

export function formatExamples(format: string): readonly string[] {
  return STRING_FORMATS.get(format)?.examples ?? [];
}

export function formatPattern(format: string): string | undefined {
  return STRING_FORMATS.get(format)?.pattern;
}

/** The lengths that a string can have under all of the formats. */
export function formatLengths(formats: readonly string[]): { least: number; most: number } {
  const ranges = formats.map((format) => STRING_FORMATS.get(format)?.lengths);
  return {
    least: Math.max(0, ...ranges.map((range) => range?.[0] ?? 0)),
    most: Math.min(...ranges.map((range) => range?.[1] ?? Infinity)),
  };
}

/** Whether the format says anything about strings, or about integers or numbers, beyond their type. */
export function formatBearsOn(format: string, types: TypeSet): boolean {
  if (HINTS.test(format)) return false;
  // `int64` on a string is the usual way to carry a 64-bit number through JSON.
  if (types === STRING) return true;
  if (INTEGER_NAMES.test(format)) return (types & FRACTION) !== 0;
  return !STRING_FORMATS.has(format) && !NUMBER_NAMES.test(format);
}

/** A format that we do not know accepts everything. */
export function fitsFormat(format: string, value: unknown): boolean {
  if (typeof value === 'string') return STRING_FORMATS.get(format)?.test(value) ?? true;
  const range = INTEGER_RANGES.get(format);
  if (!range || (typeof value !== 'number' && typeof value !== 'bigint')) return true;
  return value >= range[0] && value <= range[1];
}

/** Whether every value of one format is a value of another. */
export function isFormatWithin(inner: string, outer: string): boolean {
  if (inner === outer) return true;
  const [a, b] = [INTEGER_RANGES.get(inner), INTEGER_RANGES.get(outer)];
  if (a && b) return a[0] >= b[0] && a[1] <= b[1];
  if (FLOATS.includes(outer)) return a !== undefined || inner === 'float';
  return STRING_FORMATS.get(inner)?.within?.includes(outer) ?? false;
}
