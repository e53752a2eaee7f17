import { isIPv4, isIPv6 } from 'node:net';
import { NUMBER, STRING, type TypeSet } from './type-set.ts';

interface StringFormat {
  /** Valid values, the plainest first. */
  examples: readonly string[];
  test(text: string): boolean;
  /** The formats that accept all that this one does. */
  within?: readonly string[];
  /** A pattern that all its values match, where their length is bounded. */
  pattern?: string;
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
    time: { examples: ['12:00:00Z', '13:00:00Z'], test: test(TIME) },
    'date-time': {
      examples: ['2030-01-01T00:00:00Z', '2030-01-01T00:00:00.000Z', '2030-01-01T00:00:00+00:00'],
      test: (text) =>
        isDate(text.slice(0, 10)) && /t/i.test(text[10] ?? '') && TIME.test(text.slice(11)),
    },
    duration: { examples: ['P1D', 'PT1H'], test: test(/^P(\d+[YMWD])*(T(\d+[HMS])+)?(?<!P)$/) },
    email: { examples: EMAILS, test: isEmail, within: ['idn-email'] },
    'idn-email': { examples: [...EMAILS, 'é@example.com'], test: test(/^[^@]+@[^@]+$/) },
    hostname: { examples: ['example.com', 'a'], test: isHostname, within: ['idn-hostname'] },
    'idn-hostname': { examples: ['example.com', 'é.example'], test: test(/^[^\s/:@]+$/) },
    ipv4: {
      examples: ['192.0.2.1', '192.0.2.2'],
      test: isIPv4,
      pattern: '^\\d{1,3}(\\.\\d{1,3}){3}$',
    },
    ipv6: { examples: ['2001:db8::1', '2001:db8::2'], test: isIPv6 },
    url: { examples: URLS, test: isUri, within: ['uri', 'iri', ...REFERENCES] },
    uri: { examples: [...URLS, 'urn:a:b'], test: isUri, within: ['url', 'iri', ...REFERENCES] },
    iri: { examples: URLS, test: test(/^[a-z][a-z\d+.-]*:\S+$/i), within: ['iri-reference'] },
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
const INTEGER_RANGES: ReadonlyMap<string, readonly [bigint, bigint]> = new Map(
  [8n, 16n, 32n, 64n].flatMap((bits) => [
    [`int${bits}`, signed(bits)],
    [`uint${bits}`, [0n, 2n ** bits - 1n]],
  ]),
);
const FLOATS = ['float', 'double'];

/** A hint for editors, which rejects nothing. */
const HINTS = new Set(['password']);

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

/** Whether the format says anything about strings, or about numbers. */
export function formatBearsOn(format: string, kind: TypeSet): boolean {
  if (HINTS.has(format)) return false;
  // `int64` on a string is the usual way to carry a 64-bit number through JSON.
  return kind === STRING || (kind === NUMBER && !STRING_FORMATS.has(format));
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
