import fc from 'fast-check';
import { CORE_SCHEMA, load } from 'js-yaml';
import { parseLeniently } from '../../src/source/yaml/parse-leniently.ts';
import { parseYaml } from '../../src/source/yaml/parse-yaml.ts';
import { canonical } from '../../src/text/json.ts';
import { yamlTexts } from '../support/yaml-texts.ts';

const reading = ({ value, outline }) => ({
  value,
  entries: Array.from({ length: outline.size }, (_, entry) => [
    outline.keyOf(entry),
    outline.lineOf(entry),
    outline.endOf(entry),
  ]),
});

async function attempt(read) {
  try {
    return await read();
  } catch {
    return undefined;
  }
}

test('where both libraries read a text alike, that is its value', async () => {
  let agreed = 0;
  for (const text of fc.sample(yamlTexts, { seed: 1, numRuns: 3000 })) {
    const expected = await attempt(() => canonical(load(text, { schema: CORE_SCHEMA })));
    const second = await attempt(() => canonical(parseLeniently(text).value));
    if (expected === undefined || expected !== second) continue;
    agreed++;
    expect([text, canonical((await parseYaml(text)).value)]).toEqual([text, expected]);
  }
  expect(agreed).toBeGreaterThan(1200);
});

test.each([
  ['comments and a first separator', '# c\n---\na: 1 # c\n\n  # c\nb:   # c\n  c: 2'],
  ['lists at either depth', 'a:\n- 1\n- b: 2\n  c:\n    - - 3\n      - 4\n-\n  d: 5\n'],
  ['wrapped scalars', "a: b\n  c\n\n  d\ne: \"f\n  g\\\n  \\ h\"\ni: 'j\n\n  k''l'\n"],
  ['block scalars', 'a: |\n  b\n   c\n\nd: >-\n  e\n  f\n\n  g\nh: |2+\n    i\n\n'],
  ['brackets', 'a: [b, {c: 1, "d":2}, e: 3, ]\nf: {\n  g: [], # c\n  }\n'],
  ['a long key as PyYAML writes it', 'a:\n  ? /b/{c}\n  : d: 1\n    e: 2\n'],
  ['CRLF', 'a:\r\n  b: |\r\n    c\r\n    d\r\n'],
  ['exact numbers', 'openapi: 3.10\ninfo:\n  version: 1.10\nenum: [9007199254740993]\n'],
  ['numbers as keys, in their order', '404: a\n200: b\n1.10: c\n'],
  ['anchors and tags', 'a: &x\n  - &y 1\n  - !!str 2\nb: *x\n*y : !!str\n&k c: &e\nd: *e\n'],
])('both libraries give the same value and lines for %s', async (_, text) => {
  expect(reading(await parseYaml(text))).toEqual(reading(parseLeniently(text)));
});

test.each([
  ['a bracket that closes at the indent of its key', 'a:\n  b: [\n    1\n  ]\n', [1]],
  ['a brace that closes left of its key', 'a:\n  b: {\n    c: 1\n}\n', { c: 1 }],
  ['quoted text that goes on at the indent of its key', 'a:\n  b: "c\n  d"\n', 'c d'],
  ['quoted text that goes on in the first column', "a:\n  b: 'c\nd'\n", 'c d'],
])('reads %s, as PyYAML and go-yaml do', async (_, text, b) => {
  expect((await parseYaml(text)).value).toEqual({ a: { b } });
});
