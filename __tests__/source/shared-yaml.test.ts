import fc from 'fast-check';
import { readCommonYaml } from '../../src/source/yaml/common/read-common.ts';
import { parseYaml } from '../../src/source/yaml/parse-yaml.ts';
import { escapeToken } from '../../src/text/pointer.ts';
import { yamlTexts } from '../support/yaml-texts.ts';

/** Large enough to share its members. */
const large = (text) => `x-pad: ${'x'.repeat(50_000)}\n${text}`;
const LONG = 'd'.repeat(200);

const pointersIn = (value, pointer = '') => [
  pointer,
  ...Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(([key, inner]) =>
    pointersIn(inner, `${pointer}/${escapeToken(key)}`),
  ),
];
const reading = ({ value, outline }) => ({
  value: { ...value, 'x-pad': undefined },
  lines: pointersIn(value).map((pointer) => [pointer, outline.lineOf(outline.find(pointer))]),
});

test('a member that is written the same in the same place is one value', () => {
  const text = (other) => large(`a:\n  same:\n    b: ${LONG}\n  other:\n    b: ${LONG}${other}\n`);
  const [old, current] = [readCommonYaml(text(1)), readCommonYaml(text(2))];
  expect(current.value.a.same).toBe(old.value.a.same);
  expect(current.value.a.other).toEqual({ b: `${LONG}2` });
});

test.each([
  ['a list goes on under its key', `a:\n- ${LONG}\n-b: 1\n`, `a:\n- ${LONG}\n- b: 1\n`],
  ['a map goes on', `a:\n  b: ${LONG}\nc: 1\n`, `a:\n  b: ${LONG}\n  c: 1\n`],
  ['text goes on past the old end', `a: ${LONG}\n`, `a: ${LONG}\n  more\n`],
  ['kept blank lines grow', `a: |+\n  ${LONG}\n`, `a: |+\n  ${LONG}\n\n`],
  ['the file ends sooner', `a: ${LONG}\nb: 1\n`, `a: ${LONG}\n`],
  ['a key moves right', `a:\n b:\n  c: ${LONG}\nd: 1\n`, `a:\n  b:\n  c: ${LONG}\nd: 1\n`],
  ['lines move', `a:\n  b:\n  - c: ${LONG}\nd: 1\n`, `z: 1\n\na:\n  b:\n  - c: ${LONG}\nd: 1\n`],
])('%s', async (_, old, current) => {
  await expectPlainReading(old, current);
});

test('values and lines are those of a plain reading, whatever was read before', async () => {
  const indented = (text) => text.replace(/^(?=.)/gm, '  ');
  const member = (key, text) => `${key}:\n  long: ${LONG}\n${indented(text)}`;
  const texts = fc.sample(yamlTexts, { seed: 2, numRuns: 300 });
  const taken = texts.filter((text) => text.endsWith('\n') && readCommonYaml(member('a', text)));
  for (let at = 0; at + 2 < taken.length; at++) {
    const [a, b, c] = taken.slice(at);
    const old = member('x', a) + member('y', b);
    await expectPlainReading(old, member('w', c) + member('x', a) + member('y', b + c));
    await expectPlainReading(old, member('x', a) + member('y', c));
  }
  expect(taken.length).toBeGreaterThan(60);
});

async function expectPlainReading(old, current) {
  const held = readCommonYaml(large(old));
  const shared = readCommonYaml(large(current));
  expect(held).toBeDefined();
  // Declining is always safe, but only a text that it declines alone may be declined here.
  expect([current, shared && reading(shared)]).toEqual([
    current,
    readCommonYaml(current) && reading(await parseYaml(large(current))),
  ]);
}
