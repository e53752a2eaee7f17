import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { MAX_DEPTH, MAX_FILE_BYTES, MAX_VALUES, MAX_YAML_VALUES } from '../../src/source/limits.ts';
import { parseDocument } from '../../src/source/parse-document.ts';
import { workTree } from '../../src/source/work-tree.ts';
import { removeTemporaryFolders, temporaryFolder, writeFiles } from '../support/git-repo.ts';

afterAll(removeTemporaryFolders);

const parse = (text, file = 'a.yaml') => parseDocument(file, Buffer.from(text));
const levels = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

test.each([
  ['JSON', (depth) => '['.repeat(depth) + ']'.repeat(depth)],
  ['flow style', (depth) => `a: ${'{a: '.repeat(depth - 1)}1${'}'.repeat(depth - 1)}`],
  ['block style', (depth) => `${levels(depth, (index) => `${' '.repeat(index)}a:`)} 1`],
  ['lists', (depth) => `${'- '.repeat(depth)}1`],
  [
    'aliases',
    (depth) => `a0: &a0 1\n${levels(depth - 1, (n) => `a${n + 1}: &a${n + 1} [*a${n}]`)}`,
  ],
])('nesting by %s is read up to the limit, and refused beyond', async (_, nested) => {
  await expect(parse(nested(MAX_DEPTH))).resolves.toBeDefined();
  for (const depth of [MAX_DEPTH + 1, 3000]) {
    await expect(parse(nested(depth))).rejects.toThrow(
      /^a.yaml:\d+: nesting is deeper than the limit/,
    );
  }
});

test('deep nesting behind what only the fallback parser reads is refused', async () => {
  const text = `z:\n  a:\n    c\u0080\nb: ${'['.repeat(50_000)}${']'.repeat(50_000)}`;
  await expect(parse(text)).rejects.toThrow(/^a.yaml:4: nesting is deeper than the limit/);
});

test.each([
  ['lists', `a0: &a0 [1]\n${levels(40, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)}`],
  [
    'merges',
    `a0: &a0 {x: 1}\n${levels(40, (n) => `a${n + 1}: &a${n + 1} {<<: [*a${n}, *a${n}]}`)}`,
  ],
  ['long text', `a: &a ${'x'.repeat(1e6)}\nb: [${'*a, '.repeat(200)}]`],
])('alias expansion by %s is refused', async (_, text) => {
  await expect(parse(text)).rejects.toThrow(/^a.yaml:\d+: aliases expand beyond the limit/);
});

test('many plain uses of one anchor are fine', async () => {
  const { value } = await parse(`a: &a {x: 1, y: 2}\nb:\n${'- <<: *a\n'.repeat(20_000)}`);
  expect(value.b).toHaveLength(20_000);
});

test('too many values are refused before they are built', async () => {
  await expect(parse(`[${'0,'.repeat(MAX_VALUES)}0]`, 'a.json')).rejects.toThrow(
    'limit of 5 million values',
  );
  await expect(parse('- 0\n'.repeat(MAX_YAML_VALUES + 1))).rejects.toThrow(
    'limit of 3 million values',
  );
});

test('a YAML text of millions of pieces is refused before it is put together', async () => {
  await expect(parse(`a: |\n${' a\n'.repeat(MAX_VALUES)}`)).rejects.toThrow(
    'limit of 5 million lines and escapes',
  );
});

test('a file above the size limit is refused', async () => {
  const root = writeFiles(temporaryFolder(), { 'a.yaml': '' });
  truncateSync(join(root, 'a.yaml'), MAX_FILE_BYTES + 1);
  await expect(workTree(root).read('a.yaml')).rejects.toThrow(
    'a.yaml: the file is too large: the limit is 100 MB',
  );
});
