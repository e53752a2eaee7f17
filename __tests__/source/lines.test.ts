import fc from 'fast-check';
import { stringify } from 'yaml';
import { parseDocument } from '../../src/source/parse-document.ts';
import { linesByYaml } from '../support/yaml-lines.ts';

const SAMPLE = `# comment
base: &base
  type: object
  a/b~c: |
    text that
    looks: like a key
  "quoted":
    - >-
      folded
    - [1,
       2]
    -
      deep: { x: 1,
        y: 2 }
alias: *base
merged:
  <<: *base
  type: string
several:
  <<: [{ type: first }, *base]
? explicit
: - *base
`;

async function linesOf(text, pointers) {
  return (await parseDocument('a.yaml', Buffer.from(text))).lines(pointers);
}

test.each([
  ['LF', SAMPLE],
  ['CRLF', SAMPLE.replaceAll('\n', '\r\n')],
  ['CR', SAMPLE.replaceAll('\n', '\r')],
  ['the fallback parser', `${SAMPLE}z: a\u0080\n`],
])('lines with %s', async (_, text) => {
  const expected = {
    '': 2,
    '/base/a~1b~0c': 4,
    '/base/quoted/0': 8,
    '/base/quoted/1/1': 11,
    '/base/quoted/2/deep/y': 14,
    '/alias': 15,
    '/alias/type': 3,
    '/merged/type': 18,
    '/merged/quoted': 7,
    '/merged/missing/below': 16,
    '/several/type': 20,
    '/several/quoted': 7,
    '/explicit/0': 22,
    '/explicit/0/type': 3,
  };
  expect(Object.fromEntries(await linesOf(text, Object.keys(expected)))).toEqual(expected);
  const everyLine = linesByYaml(SAMPLE);
  expect(await linesOf(text, everyLine.keys())).toEqual(everyLine);
});

test('lines agree with the yaml package in block style, flow style and JSON', async () => {
  const property = fc.asyncProperty(fc.jsonValue(), async (inner) => {
    const value = { a: [inner, { 'b"': inner }], c: 'one\ntwo\n' };
    const flow = stringify(value, { collectionStyle: 'flow', lineWidth: 20 });
    for (const text of [stringify(value), flow, JSON.stringify(value, null, 1)]) {
      const expected = linesByYaml(text);
      expect(await linesOf(text, expected.keys())).toEqual(expected);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});
