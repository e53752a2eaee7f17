import fc from 'fast-check';
import { parseDocument } from '../../src/source/parse-document.ts';
import { diffInMemory, specWith } from '../support/diff-in-memory.ts';
import { linesByYaml } from '../support/yaml-lines.ts';

/** Large enough for its repeats to be passed over. */
const written = (value) => JSON.stringify({ ...value, 'x-pad': 'x'.repeat(50_000) }, null, 1);
const part = (more = {}) => ({ description: 'd'.repeat(1500), ...more });
const parse = (text, options) => parseDocument('a.json', Buffer.from(text), options);

test('a part that stands earlier, or in the other side, is one value', async () => {
  const old = await parse(written({ a: { item: part() }, b: { item: part() } }));
  const current = await parse(written({ c: { item: part() }, d: { item: part({ x: 1 }) } }));
  expect(old.value.b.item).toBe(old.value.a.item);
  expect(current.value.c.item).toBe(old.value.a.item);
  expect(current.value.d.item).toEqual(part({ x: 1 }));
});

test('values and lines are those of a plain reading, whatever repeats', async () => {
  const key = fc.constantFrom('a', 'b', 'a/b', 'é', '__proto__');
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, null, 'é€', part(), part({ x: [1, { y: '€' }] }), [part(), 2]),
      fc.array(tie('tree'), { maxLength: 3 }),
      fc.array(fc.tuple(key, tie('tree')), { maxLength: 3 }).map(Object.fromEntries),
    ),
  }));
  const trees = fc.tuple(tree, tree, tree, fc.constantFrom('\n', '\r\n'));
  for (const [a, b, c, lineEnd] of fc.sample(trees, { seed: 1, numRuns: 40 })) {
    const held = [];
    for (const value of [
      { x: { a, b }, y: { a, c } },
      { w: { c }, x: { a, b }, y: { b, c } },
      { w: { c }, x: { a, b }, y: { b, c } },
    ]) {
      const text = written(value);
      const document = await parse(text.replaceAll('\n', lineEnd));
      held.push(document);
      expect(JSON.stringify(document.value, null, 1)).toBe(text);
      const lines = linesByYaml(text);
      expect(document.lines(lines.keys())).toEqual(lines);
    }
  }
});

test('a repeat keeps its exact numbers', async () => {
  const text = written({ a: { s: part({ maximum: 123 }) }, b: { s: part({ maximum: 123 }) } });
  const { value } = await parse(text.replaceAll('123', '9223372036854775807'));
  expect([value.a.s.maximum, value.b.s.maximum]).toEqual([2n ** 63n - 1n, 2n ** 63n - 1n]);
});

test('a duplicate key that the baseline may have is still refused in the new spec', async () => {
  const text = written({ a: part({ one: 1, two: 1 }) }).replace('"two"', '"one"');
  const baseline = await parse(text, { baseline: true });
  await expect(parse(text)).rejects.toThrow('a.json:5: duplicate key `one`');
  expect(baseline.warnings).toHaveLength(1);
});

test('a syntax error after a repeat has its own line', async () => {
  const text = written({ a: { s: part() }, b: { s: part() }, c: 123 }).replace('123', '1 2');
  await expect(parse(text)).rejects.toThrow('a.json:12:');
});

test('repeats count towards the limit on values', async () => {
  const list = `{"s":[${'0,'.repeat(999_999)}0]}`;
  await expect(parse(`[${Array(6).fill(list).join()}]`)).rejects.toThrow('5 million values');
});

describe('a schema that two operations write the same', () => {
  const plain = Object.fromEntries([...'abcdefghij'].map((name) => [name, part()]));
  const spec = (paths, property, target = { type: 'string' }) => {
    const schema = { properties: { ...plain, property } };
    const post = { requestBody: { content: { 'application/json': { schema } } }, responses: {} };
    const items = Object.fromEntries(paths.map((path) => [path, { post, summary: path }]));
    return written(specWith({}, { paths: items, components: { schemas: { Target: target } } }));
  };

  test('follows its reference on each side', async () => {
    const property = { $ref: '#/components/schemas/Target' };
    const { findings } = await diffInMemory(
      spec(['/a', '/b'], property),
      spec(['/a', '/b'], property, { type: 'integer' }),
    );
    expect(findings).toMatchObject([
      { rule: 'request-type-changed', operations: [{ path: '/a' }, { path: '/b' }] },
    ]);
  });

  test('has its flaw found on the new side too', async () => {
    const flawed = spec(['/a', '/b'], { type: 'strin' });
    await expect(diffInMemory(flawed, flawed)).rejects.toThrow('"strin"');
  });

  test('has its lost reference found on the new side too', async () => {
    const sound = spec(['/a'], { $ref: '#/components/schemas/Target' });
    await expect(diffInMemory(sound, sound.replace('"Target"', '"Other"'))).rejects.toThrow(
      '#/components/schemas/Target',
    );
  });
});
