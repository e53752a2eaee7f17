import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installSdks } from '../../src/release/sdk/install-sdks.ts';
import { removeTemporaryFolders, temporaryFolder, writeFiles } from '../support/git-repo.ts';
import { filesIn, generatedSdk } from './stand-ins.ts';

afterAll(removeTemporaryFolders);

const MANIFEST = 'sdk/go/.contract-gate-sdk.json';
const manifestOf = (...files) => JSON.stringify({ formatVersion: 1, files });

async function installed(files, extra = {}) {
  const root = temporaryFolder();
  await installSdks(root, [generatedSdk('go', files)]);
  return writeFiles(root, extra);
}

test('a new SDK replaces the generated files, and keeps all others', async () => {
  const own = { 'sdk/go/retry.go': 'ours', 'sdk/go/node_modules/x/index.js': 'x' };
  const root = await installed({ 'a.go': 'old', 'gone/deep/b.go': 'old', swap: 'a file' }, own);
  await installSdks(root, [generatedSdk('go', { 'a.go': 'new', 'swap/c.go': 'new' }, '2.0.0')]);
  const { [MANIFEST]: manifest, ...files } = filesIn(root);
  expect(files).toEqual({ ...own, 'sdk/go/a.go': 'new', 'sdk/go/swap/c.go': 'new' });
  expect(existsSync(join(root, 'sdk/go/gone'))).toBe(false);
  expect(JSON.parse(manifest)).toEqual({
    formatVersion: 1,
    language: 'go',
    spec: 'openapi.json',
    generator: 'stand-in',
    packageName: 'orders-client',
    version: '2.0.0',
    files: ['a.go', 'swap/c.go'],
  });
});

test.each([
  [
    'a folder with no manifest',
    { 'sdk/go/main.go': 'x' },
    /^sdk\/go: this folder holds files that contract-gate did not generate/,
  ],
  ['a file in place of the folder', { 'sdk/go': 'x' }, /^sdk\/go: this is a file, not a folder/],
  [
    'a file of the user with a generated name',
    { [MANIFEST]: manifestOf(), 'sdk/go/Lib/A.go': 'x' },
    /^sdk\/go\/Lib\/A.go: contract-gate did not generate this file/,
  ],
  [
    'a file of the user in place of a generated folder',
    { [MANIFEST]: manifestOf(), 'sdk/go/lib': 'x' },
    /^sdk\/go\/lib: contract-gate did not/,
  ],
  ['a damaged manifest', { [MANIFEST]: '<<<<<<< HEAD' }, /is damaged/],
  [
    'a manifest that lists a file above it',
    { [MANIFEST]: manifestOf('../../keep'), keep: 'x' },
    /is damaged/,
  ],
])('%s stops every SDK', async (_, files, message) => {
  const root = writeFiles(temporaryFolder(), files);
  const sdks = [generatedSdk('php', { 'a.php': 'new' }), generatedSdk('go', { 'lib/a.go': 'new' })];
  await expect(installSdks(root, sdks)).rejects.toThrow(message);
  expect(filesIn(root)).toEqual(files);
});

test('no symlink leads a write or a removal out of the folder', async () => {
  const outside = writeFiles(temporaryFolder(), { 'a.go': 'theirs', 'b.go': 'theirs' });
  const sdks = [generatedSdk('go', { 'a.go': 'new' })];
  const linked = writeFiles(temporaryFolder(), { sdk: { symlink: outside } });
  await expect(installSdks(linked, sdks)).rejects.toThrow(/a symlink on this path leads outside/);

  const root = await installed(
    { 'a.go': 'old', 'lib/b.go': 'old' },
    { 'sdk/go/a.go': { symlink: join(outside, 'a.go') }, 'sdk/go/lib': { symlink: outside } },
  );
  await installSdks(root, sdks);
  expect(filesIn(root)['sdk/go/a.go']).toBe('new');
  expect(filesIn(outside)).toEqual({ 'a.go': 'theirs', 'b.go': 'theirs' });
});

test('a write that fails undoes those before it', async () => {
  const root = await installed({ 'a.go': 'old', 'gone/b.go': 'old' });
  const before = filesIn(root);
  const sdks = [
    generatedSdk('go', { 'a.go': 'new', 'c.go': 'new' }, '2.0.0'),
    generatedSdk('php', { 'a.php': 'new', ['x'.repeat(300)]: 'a name that is too long' }),
  ];
  await expect(installSdks(root, sdks)).rejects.toThrow(/cannot write the file/);
  expect(filesIn(root)).toEqual(before);
});
