import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, watch } from 'node:fs';
import { join } from 'node:path';
import { writeFileAtomically } from '../../src/source/write-file.ts';
import { removeTemporaryFolders, temporaryFolder, writeFiles } from '../support/git-repo.ts';

afterAll(removeTemporaryFolders);

test('makes folders, and leaves nothing else behind', async () => {
  const root = temporaryFolder();
  await writeFileAtomically('a/b.txt', 'text', { root });
  expect(readdirSync(join(root, 'a'))).toEqual(['b.txt']);
  expect(readFileSync(join(root, 'a/b.txt'), 'utf8')).toBe('text');
});

test('keeps the mode, and a symlink that stays inside', async () => {
  const root = writeFiles(temporaryFolder(), { real: 'old', link: { symlink: 'real' } });
  chmodSync(join(root, 'real'), 0o750);
  await writeFileAtomically('link', 'new', { root });
  expect(readFileSync(join(root, 'real'), 'utf8')).toBe('new');
  expect(statSync(join(root, 'real')).mode & 0o777).toBe(0o750);
  expect(lstatSync(join(root, 'link')).isSymbolicLink()).toBe(true);
});

test.each(['file', 'dangling', 'folder/new/file'])(
  'does not follow %s out of the repository',
  async (path) => {
    const outside = writeFiles(temporaryFolder(), { file: 'old' });
    const root = writeFiles(temporaryFolder(), {
      '.git/HEAD': '',
      file: { symlink: join(outside, 'file') },
      dangling: { symlink: join(outside, 'new') },
      folder: { symlink: outside },
    });
    await expect(writeFileAtomically(path, 'new', { root })).rejects.toThrow('leads outside');
    await expect(writeFileAtomically(join(root, path), 'new')).rejects.toThrow('leads outside');
    expect([readdirSync(outside), readFileSync(join(outside, 'file'), 'utf8')]).toEqual([
      ['file'],
      'old',
    ]);
  },
);

test.each([
  ['../file', 'this path leads outside the repository'],
  ['.git/hooks/pre-commit', "this path leads into git's own .git folder"],
  ['folder', 'cannot write the file: it is a folder'],
  ['folder/file/below', 'cannot write the file: a part of its path is a file'],
])('refuses %s', async (path, message) => {
  const root = writeFiles(temporaryFolder(), { 'folder/file': '' });
  await expect(writeFileAtomically(path, '', { root })).rejects.toThrow(`${path}: ${message}`);
  expect(readdirSync(root)).toEqual(['folder']);
});

test('a process that is killed while it writes leaves the file whole', async () => {
  const size = 20_000_000;
  const root = writeFiles(temporaryFolder(), { file: 'a'.repeat(size) });
  const module = new URL('../../src/source/write-file.ts', import.meta.url);
  const script = `const { writeFileAtomically } = await import(${JSON.stringify(module)});
    for (let n = 0; n < 100; n++) await writeFileAtomically('file', Buffer.alloc(${size}, 'a'));`;
  const child = spawn(process.execPath, ['--input-type=module', '--eval', script], { cwd: root });
  const watcher = watch(root, () => child.kill('SIGKILL'));
  const [, signal] = await once(child, 'exit');
  watcher.close();
  expect([signal, statSync(join(root, 'file')).size]).toEqual(['SIGKILL', size]);
});
