import { dump, load } from 'js-yaml';
import { escapeToken } from '../../src/text/pointer.ts';

const ODD_VALUES = [
  ...[null, true, false, 0, -1, 0.1, 1e308, 2 ** 63, Infinity, NaN],
  ...[
    '',
    ' ',
    'x',
    '__proto__',
    'constructor',
    '#',
    '#/',
    '%',
    '(',
    '{',
    '/{a}/{a',
    '*/*',
    '\ud800',
  ],
  ...['object', 'array', 'integer', 'null', 'path', 'body', 'formData', '2030-02-30', 'http://['],
  ...[[], [null], [[]], [{}], ['x', 1], [true], {}, { x: null }, { x: [] }, { '': {} }],
  ...[{ $ref: '#' }, { $ref: 1 }, { $ref: '' }, { $ref: '../x' }, { $ref: '#/%' }, { toString: 1 }],
];
const KEYS =
  `$ref $id $anchor $dynamicRef $defs type enum const default example examples format pattern
  nullable required properties patternProperties additionalProperties unevaluatedProperties items
  prefixItems contains allOf anyOf oneOf not if then else dependentRequired dependentSchemas
  propertyNames discriminator mapping minimum maximum exclusiveMinimum multipleOf minLength maxLength
  minItems uniqueItems minProperties readOnly deprecated x-sunset x-stability-level x-migration
  x-migrations in name style explode schema content encoding headers parameters requestBody responses
  callbacks webhooks security securitySchemes flows servers variables url tags operationId consumes
  produces basePath collectionFormat components description 200 __proto__ constructor`.split(/\s+/);
const SNIPPETS = [
  ...'{}[]():,"\'!&*#|>@=\\\t\r\n\0',
  '- ',
  '---\n',
  '<<: ',
  '&a ',
  '*a ',
  '"""',
  'extend ',
];

/** A seeded source of choices (mulberry32). */
export function chooser(seed) {
  let state = seed;
  const below = (limit) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % Math.max(limit, 1);
  };
  return { below, pick: (items) => items[below(items.length)] };
}

/** The bytes of a spec after a few faults, in its structure or in its text. */
export function damage({ file, text }, choose) {
  const isYaml = file.endsWith('.yaml');
  if (isYaml && choose.below(4) > 0) {
    const root = load(text);
    for (let count = 1 + choose.below(3); count > 0; count--) damageValue(root, choose);
    return Buffer.from(choose.below(4) > 0 ? dump(root) : JSON.stringify(root, null, 1));
  }
  let damaged = isYaml && choose.below(4) === 0 ? JSON.stringify(load(text), null, 1) : text;
  for (let count = 1 + choose.below(2); count > 0; count--) damaged = damageText(damaged, choose);
  const bytes = Buffer.from(damaged);
  if (choose.below(10) === 0) bytes[choose.below(bytes.length)] = choose.below(256);
  return bytes;
}

function collectionsIn(value, pointer = '#') {
  if (typeof value !== 'object' || value === null) return [];
  const inner = Object.entries(value).flatMap(([key, item]) =>
    collectionsIn(item, `${pointer}/${escapeToken(key)}`),
  );
  return [{ value, pointer }, ...inner];
}

function damageValue(root, { pick, below }) {
  const places = collectionsIn(root);
  const { value: holder, pointer } = pick(places);
  const isNewKey = !Array.isArray(holder) && below(2) === 0;
  const key = isNewKey ? pick(KEYS) : (pick(Object.keys(holder)) ?? 0);
  const replacement = pick([
    () => pick(ODD_VALUES),
    () => pick(ODD_VALUES),
    () => pick(places).value,
    () => ({ $ref: pick([pointer, `${pointer}/${key}`, pick(places).pointer]) }),
    () => [{ $ref: pointer }, pick(places).value],
    () => undefined,
  ])();
  if (replacement !== undefined) {
    const flags = { enumerable: true, writable: true, configurable: true };
    Object.defineProperty(holder, key, { value: copy(replacement), ...flags });
  } else if (Array.isArray(holder)) holder.splice(key, 1);
  else Reflect.deleteProperty(holder, key);
}

function damageText(text, { pick, below }) {
  const [at, lines] = [below(text.length), text.split('\n')];
  const [line, words] = [below(lines.length), text.match(/\w+/g) ?? ['']];
  const withLines = (removed, ...added) => lines.toSpliced(line, removed, ...added).join('\n');
  return pick([
    () => text.slice(0, at),
    () => text.slice(0, at) + pick(SNIPPETS) + text.slice(at + below(2)),
    () =>
      text.slice(0, at) + text.slice(at).replace(/\b\w+/, pick([...words, '__proto__', 'null'])),
    () => text.replace(new RegExp(`\\b${pick(words)}\\b`), pick(words)),
    () => withLines(1 + below(3)),
    () => withLines(0, pick(lines)),
    () => withLines(1, pick([`  ${lines[line]}`, lines[line].slice(2)])),
  ])();
}

/** Under jest, structuredClone makes objects of another realm, which js-yaml does not write. */
function copy(value) {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copy);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
}
