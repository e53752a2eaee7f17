import fc from 'fast-check';
import { dump } from 'js-yaml';
import { stringify } from 'yaml';
import { parseDocument } from '../../src/source/parse-document.ts';
import { canonical } from '../../src/text/json.ts';

const parse = (text, file = 'a.yaml', options = {}) =>
  parseDocument(file, Buffer.from(text), options);
const valueOf = async (...args) => (await parse(...args)).value;
const refusal = (...args) =>
  parse(...args).then(
    () => 'accepted',
    (error) => `${error.name} ${error.message}`,
  );
const LINE_ENDS = ['\n', '\r\n', '\r'];
/** A closing brace at the indent of its key, which the YAML standard forbids. */
const OUTDENTED = 'z:\n  example: {\n    a: &z 1\n  }\n';

describe.each([
  ['js-yaml', '', {}],
  ['js-yaml, beside an outdented brace', OUTDENTED, { z: { example: { a: 1 } } }],
  ['the fallback, for a control character', 'z: a\u0080\n', { z: 'a\u0080' }],
])('YAML read by %s', (_, tail, rest) => {
  test.each([
    [
      'a: [2024-01-31, yes, off, 1_000, 12:30, 0b1, 12e4567]',
      { a: ['2024-01-31', 'yes', 'off', '1_000', '12:30', '0b1', '12e4567'] },
    ],
    [
      'a: [~, null, True, false, 012, 0x1F, 0o17, -1.5e2, .inf]',
      { a: [null, null, true, false, 12, 31, 15, -150, Infinity] },
    ],
    ['a:\nb: ""\nc: "1"\nd: !!str 2\ne: !!int "3"', { a: null, b: '', c: '1', d: '2', e: 3 }],
    ['200: a\n1.10: b\nnull: c\n007: d', { 200: 'a', '1.10': 'b', null: 'c', '007': 'd' }],
    ['swagger: 2.0\ninfo: { version: 1.10 }', { swagger: '2.0', info: { version: '1.10' } }],
    ['x: &v 1.10\ninfo: { version: *v }', { x: 1.1, info: { version: '1.10' } }],
    ['version: 1.10', { version: '1.10' }],
    ['version: 1', { version: 1 }],
    ['a: &a { x: 1, y: 1 }\nb: { y: 2, <<: *a }', { a: { x: 1, y: 1 }, b: { x: 1, y: 2 } }],
    ['b: { <<: [{ x: 1 }, { x: 2, y: 2 }], "<<": 3 }', { b: { x: 1, y: 2, '<<': 3 } }],
    ['uri: !Sub "${Api}"', { uri: '${Api}' }],
    ['%YAML 1.1\n---\na: no', { a: 'no' }],
    ['---\n# nothing\n---\na: 1', { a: 1 }],
  ])('%j', async (text, value) => {
    expect(await valueOf(`${text}\n${tail}`)).toEqual({ ...value, ...rest });
  });

  test.each(LINE_ENDS)('%j ends a comment, alone or among other line ends', async (end) => {
    const text = '# top\na: 1 # one\nb: |\n  c\n  d\ne: 2\n';
    for (const written of [
      `${text}${tail}`.replaceAll('\n', end),
      text.replaceAll('\n', end) + tail,
    ]) {
      const document = await parse(written);
      expect(document.value).toEqual({ a: 1, b: 'c\nd\n', e: 2, ...rest });
      expect(document.lines(['/e']).get('/e')).toBe(6);
      expect(document.text).toBe(written);
    }
  });

  test.each([
    ['a: 1\nb: 2\na: 3', 'a.yaml:3: duplicate key `a`, first on line 1.'],
    ['r:\n  200: a\n  "200": b', 'a.yaml:3: duplicate key `200`, first on line 2.'],
    ['a: 1\n---\nb: 2', 'a.yaml:2: the file holds several YAML documents'],
    ['a: 1\nb: *c', 'a.yaml:2: the alias `*c` has no anchor before it.'],
    ['a: &a\n  b: *a', 'a.yaml:2: the alias `*a` is recursive'],
    ['a: &a\n  <<: *a', 'a.yaml:2: the alias `*a` is recursive'],
    ['a:\n  <<: 1', 'a.yaml:2: the merge key << takes a map'],
    ['a: 1\nb: !include c.yaml', 'a.yaml:2: the YAML tag `!include` is not supported.'],
    ['a: 1\nb: {{ host }}', 'a.yaml:2: a key here is a map or a list'],
    [
      'a:\n\tb: 1',
      'a.yaml:2: not valid YAML: tab characters must not be used in indentation. Indent with spaces.',
    ],
    ['```yaml\na: 1\n```', 'a.yaml:1: not valid YAML: the file holds a Markdown code fence'],
    ['a:\u00a01\nb: 2', 'a.yaml:1: not valid YAML: a no-break space (U+00A0)'],
    ['a:\n\u00a0\u00a0b: 2', 'a.yaml:2: this key is indented with no-break spaces'],
    ['a: 1\nb: c: d', 'a.yaml:2: not valid YAML'],
  ])('refuses %j', async (text, message) => {
    for (const end of LINE_ENDS) {
      const written = `${text}\n${tail}`.replaceAll('\n', end);
      expect(await refusal(written)).toContain(`GateError ${message}`);
    }
  });
});

test.each([
  ['a block scalar', 'a: |\n  b: {\n    c\n  }\n', 'b: {\n  c\n}\n'],
  ['a folded scalar', 'a: >\n  b: [\n    c\n  ]\n  d\n', 'b: [\n  c\n] d\n'],
  ['quotes', 'a: "b\n  c: {\n    d\n  }"\n', 'b c: { d }'],
  ['a plain scalar', 'a: b\n  c {\n    d\n  }\n', 'b c { d }'],
])('brackets in %s stay as they are written', async (_, text, a) => {
  for (const end of LINE_ENDS) {
    const value = await valueOf(`${text}z:\n  example: {\n    a: 1\n  }\n`.replaceAll('\n', end));
    expect(value).toEqual({ a, z: { example: { a: 1 } } });
  }
});

test('a real fault is reported, not the earlier spot that is forgiven', async () => {
  expect(await refusal(`${OUTDENTED}b: c: d\n`)).toContain('a.yaml:5: not valid YAML');
});

test.each(['', '# only a comment\n', '---\n', ' \n'])('%j holds null', async (text) => {
  expect(await valueOf(text)).toBeNull();
});

test('a trailing document separator starts no second document', async () => {
  expect(await valueOf('---\na: 1\n---\n')).toEqual({ a: 1 });
});

test('the extension, in any case, says whether flow-style YAML is allowed', async () => {
  const yaml = await parse('{ a: 1, }', 'a.YML');
  expect(yaml.value).toEqual({ a: 1 });
  expect(await refusal(yaml.text, 'a.JSON')).toContain('a.JSON:1: not valid JSON');
});

describe.each(['a.json', 'a.yaml'])('%s', (file) => {
  const written = (json) => (file === 'a.json' ? json : `# YAML\n${json}`);

  test('big integers are exact in bounds and enums only', async () => {
    const big = '9223372036854775807';
    const text = `{"s": {"maximum": ${big}, "minimum": -${big}, "enum": [1, ${big}], "example": ${big}}}`;
    expect(await valueOf(written(text), file)).toEqual({
      s: { maximum: BigInt(big), minimum: -BigInt(big), enum: [1, BigInt(big)], example: 2 ** 63 },
    });
  });

  test('versions are the text that was written', async () => {
    const text = '{"swagger": 2.0, "info": {"version": 1.10, "x": 1.10}}';
    expect(await valueOf(written(text), file)).toEqual({
      swagger: '2.0',
      info: { version: '1.10', x: 1.1 },
    });
  });

  test('__proto__ and constructor are ordinary keys', async () => {
    const text = '{"__proto__":{"a":1},"constructor":2}';
    expect(canonical(await valueOf(written(text), file))).toBe(text);
    expect(await refusal(written('{"__proto__": 1, "__proto__": 2}'), file)).toContain(
      'duplicate key',
    );
  });

  test('equal texts share one value, and keep their own names', async () => {
    const text = written('{"a": {}}');
    const [one, other] = await Promise.all([parse(text, file), parse(text, `b/${file}`)]);
    expect(other.value).toBe(one.value);
    expect([one.file, other.file]).toEqual([file, `b/${file}`]);
  });

  test.each([
    ['equal values', '"s": {"type": ["a", "}"], "type": ["a", "}"]}'],
    ['wording', '"s": {"description": "a", "description": "b"}'],
    ['an example', '"s": {"example": {"id": 1, "id": 2}}'],
    ['an unused schema', '"components": {"schemas": {"A": {"type": "a", "type": "b"}}}'],
  ])('a duplicate key with %s is a warning in the baseline only', async (_, member) => {
    const text = written(`{"openapi": "3.1.0", ${member}}`);
    expect((await parse(text, file, { baseline: true })).warnings).toEqual([
      expect.stringMatching(/^a\.\w+:\d: duplicate key .* The last value was used/),
    ]);
    expect(await refusal(text, file)).toContain('duplicate key');
  });

  test.each([
    '"s": {"type": "a", "type": "b"}',
    '"s": {"properties": {"description": {"type": "a"}, "description": {"type": "b"}}}',
    '"s": {"x-sunset": "2030-01-01", "x-sunset": "2020-01-01"}',
    '"s": {"$ref": "#/definitions/A"}, "definitions": {"A": {"type": "a", "type": "b"}}',
  ])('a duplicate that could change the verdict stops a baseline too: %s', async (member) => {
    const text = written(`{"openapi": "3.1.0", ${member}}`);
    expect(await refusal(text, file, { baseline: true })).toContain('Set `baseline` to');
  });
});

describe('JSON', () => {
  const many = Array.from({ length: 50 }, (_, index) => `"k${index}": 0,`).join('\n');

  test.each([
    ['{\n"a": 1,\n}', ':2: not valid JSON: a trailing comma'],
    ['{\n"a": 1\n"b": 2}', ':3: not valid JSON: expected "," or "}"'],
    ['{\n// note\n}', ':2: not valid JSON: comments are not allowed'],
    ['{\n"a": tru}', ':2: not valid JSON: expected a value, but found "tru"'],
    ['{\n“a”: 1}', ':2: not valid JSON: expected a key in double quotes, but found "“" (U+201C)'],
    ['{\n"a": "\\d"}', ':2: not valid JSON: a string has an unknown escape'],
    ['{\n"a": "b\n}', ':2: not valid JSON: a string holds a raw line break'],
    ['{\n"a": [1\n\n', ':2: not valid JSON: the file ends where "," or "]" should follow'],
    ['{}\n{}', ':2: not valid JSON: the file holds several documents'],
    ['[{"a/b": 1,\n"a\\/b": 2}]', ':2: duplicate key `a/b`, first on line 1'],
    [`{${many}\n"k7": 1}`, ':51: duplicate key `k7`, first on line 8'],
  ])('refuses case %#', async (text, message) => {
    expect(await refusal(text, 'a.json')).toContain(`GateError a.json${message}`);
  });

  test('a fault in a file that is not UTF-8 points at the encoding', async () => {
    const shiftJis = Buffer.from('{"a": "\x95\\"}', 'latin1');
    expect(await refusal(shiftJis, 'a.json')).toContain('not UTF-8, which may be the cause');
  });

  test('keys with one hash are no duplicates', async () => {
    expect(await valueOf('{"b\u0041": 1, "a\u00c4": 2}', 'a.json')).toEqual({ bA: 1, aÄ: 2 });
  });

  test('a damaged text is refused with a line exactly when JSON.parse refuses it', async () => {
    const edits = fc.tuple(
      fc.json(),
      fc.nat(),
      fc.constantFrom(...'{}[]",:\\0e-\n', ''),
      fc.nat(2),
    );
    const property = fc.asyncProperty(edits, async ([json, place, char, cut]) => {
      const at = place % json.length;
      const text = `[${json.slice(0, at)}${char}${json.slice(at + cut)}]`;
      const isJson = await Promise.resolve(text)
        .then(JSON.parse)
        .then(
          () => true,
          () => false,
        );
      const expected = isJson ? /^accepted|duplicate key/ : /^GateError a.json:\d+: not valid JSON/;
      expect(await refusal(text, 'a.json')).toMatch(expected);
    });
    await fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});

test('any value comes back from what two other libraries write', async () => {
  const property = fc.asyncProperty(fc.jsonValue(), async (inner) => {
    const value = { a: [inner, inner] };
    for (const text of [dump(value), stringify(value, { version: '1.1' }), JSON.stringify(value)]) {
      expect(canonical(await valueOf(text))).toBe(canonical(value));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
