import fc from 'fast-check';
import { readCommonYaml } from '../../src/source/yaml/common/read-common.ts';
import { parseYaml } from '../../src/source/yaml/parse-yaml.ts';
import { yamlTexts } from '../support/yaml-texts.ts';

const reading = ({ value, duplicates, outline }) => ({
  value,
  duplicates,
  entries: Array.from({ length: outline.size }, (_, entry) => [
    outline.keyOf(entry),
    outline.lineOf(entry),
    outline.endOf(entry),
  ]),
});

test('what the quick reader takes, the full parsers read the same, lines too', async () => {
  const texts = fc.sample(yamlTexts, { seed: 1, numRuns: 5000 });
  const taken = texts.filter((text) => readCommonYaml(text));
  for (const text of taken) {
    expect([text, reading(readCommonYaml(text))]).toEqual([text, reading(await parseYaml(text))]);
  }
  expect(taken.length).toBeGreaterThan(2000);
});

test.each([
  ['comments and a first separator', '# c\n---\na: 1 # c\n\n  # c\nb:   # c\n  c: 2'],
  ['lists at either depth', 'a:\n- 1\n- b: 2\n  c:\n    - - 3\n      - 4\n-\n  d: 5\n'],
  ['wrapped scalars', "a: b\n  c\n\n  d\ne: \"f\n  g\\\n  \\ h\"\ni: 'j\n\n  k''l'\n"],
  ['block scalars', 'a: |\n  b\n   c\n\nd: >-\n  e\n  f\n\n  g\nh: |2+\n    i\n\n'],
  ['brackets', 'a: [b, {c: 1, "d":2}, ]\ne: {\n  f: [], # c\n}\n'],
  ['a long key as PyYAML writes it', 'a:\n  ? /b/{c}\n  : d: 1\n    e: 2\n'],
  ['CRLF', 'a:\r\n  b: |\r\n    c\r\n    d\r\n'],
  ['exact numbers', 'openapi: 3.10\ninfo:\n  version: 1.10\nenum: [9007199254740993]\n'],
])('takes %s', async (_, text) => {
  expect(reading(readCommonYaml(text))).toEqual(reading(await parseYaml(text)));
});

test.each([
  'a: &x 1\nb: *x',
  'a: !!str 1',
  'a: 1\na: 2',
  'a:\n  <<: { b: 1 }',
  '__proto__: 1',
  'a:\n\tb: 1',
  'a: 1\n--- b: 2',
  'a: { b:1 }',
  'a: "\\q"',
  'a: \u0007',
  '- a',
  '',
])('leaves %j to the full parsers', (text) => {
  expect(readCommonYaml(text)).toBeUndefined();
});
