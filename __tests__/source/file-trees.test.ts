import { join } from 'node:path';
import { Repository } from '../../src/source/git/repository.ts';
import { openArgument } from '../../src/source/open-argument.ts';
import { workTree } from '../../src/source/work-tree.ts';
import {
  GIT_ENV,
  GitRepo,
  removeTemporaryFolders,
  temporaryFolder,
  writeFiles,
} from '../support/git-repo.ts';

const textIn = async (tree, path) => (await tree.read(path))?.toString();
const opened = [];
let origin;

async function treeAt(clone, ref) {
  opened.push(new Repository(clone.path, { env: GIT_ENV }));
  return (await opened.at(-1).revision(ref)).tree;
}

beforeAll(() => {
  const around = writeFiles(temporaryFolder(), { 'secret.yaml': 'secret' });
  origin = GitRepo.create({ path: join(around, 'repo') });
  origin.release('v1.0.0', {
    'api/a.yaml': 'a',
    'api/empty.yaml': '',
    'api/no-extension': 'n',
    'api/node_modules/x.yaml': 'x',
    'api/link.yaml': { symlink: '../odd/my "spec"\t#1.YAML' },
    'odd/my "spec"\t#1.YAML': 'quoted',
    'odd/cafe\u0301/b.yaml': 'decomposed',
    'odd/\u00fc.yaml': 'composed',
    folder: { symlink: 'api' },
    'bad/up.yaml': { symlink: '../../secret.yaml' },
    'bad/absolute.yaml': { symlink: join(around, 'secret.yaml') },
    'bad/dangling.yaml': { symlink: '../../nothing.yaml' },
    'bad/folder': { symlink: '../..' },
    'bad/loop.yaml': { symlink: 'loop.yaml' },
  });
});

afterAll(async () => {
  await Promise.all(opened.map((repository) => repository.close()));
  removeTemporaryFolders();
});

describe.each([
  ['the work tree', () => workTree(origin.path)],
  ['a tag in the clone', () => treeAt(origin, 'v1.0.0')],
  [
    'a tag that is fetched',
    () => {
      const empty = GitRepo.create();
      empty.git('remote', 'add', 'origin', origin.url);
      return treeAt(empty, 'v1.0.0');
    },
  ],
])('%s', (_, open) => {
  let tree;
  beforeAll(async () => {
    tree = await open();
  });

  test.each([
    ['api/a.yaml', 'a'],
    ['./odd/../api/a.yaml', 'a'],
    ['api/empty.yaml', ''],
    ['api/no-extension', 'n'],
    ['api/node_modules/x.yaml', 'x'],
    ['api/link.yaml', 'quoted'],
    ['folder/link.yaml', 'quoted'],
    ['odd/caf\u00e9/b.yaml', 'decomposed'],
    ['odd/u\u0308.yaml', 'composed'],
    ['api', undefined],
    ['api/missing.yaml', undefined],
    ['api/a.yaml/below', undefined],
    ['api/a\0.yaml', undefined],
    ['x'.repeat(300), undefined],
  ])('reads case %#', async (path, text) => {
    expect(await textIn(tree, path)).toBe(text);
  });

  test.each([
    ['../secret.yaml', 'this path leads outside the repository'],
    ['/secret.yaml', 'this path leads outside the repository'],
    ['bad/up.yaml', 'a symlink on this path leads outside the repository'],
    ['bad/absolute.yaml', 'a symlink on this path leads outside the repository'],
    ['bad/dangling.yaml', 'a symlink on this path leads outside the repository'],
    ['bad/folder/secret.yaml', 'a symlink on this path leads outside the repository'],
    ['bad/loop.yaml', 'the symlinks on this path form a loop'],
  ])('refuses %s', async (path, message) => {
    await expect(tree.read(path)).rejects.toThrow(`${path}: ${message}`);
  });

  test('lists a folder, without node_modules', async () => {
    const names = ['a.yaml', 'empty.yaml', 'link.yaml', 'no-extension'];
    expect(await tree.list('api')).toEqual(names.map((name) => `api/${name}`));
    expect(await tree.list('folder/')).toEqual(names.map((name) => `folder/${name}`));
    expect(await tree.list('.')).toContain('odd/my "spec"\t#1.YAML');
    expect(await tree.list('missing')).toEqual([]);
  });
});

test('the .git folder, which may hold a token, is not read', async () => {
  await expect(workTree(origin.path).read('.git/config')).rejects.toThrow("git's own .git folder");
});

test('a submodule is read at the commit that the tag records', async () => {
  const shared = GitRepo.create();
  shared.commit({ 'a.yaml': 'old' });
  const repo = GitRepo.create();
  repo.git('-c', 'protocol.file.allow=always', 'submodule', 'add', shared.url, 'shared');
  repo.release('v1.0.0');
  new GitRepo(join(repo.path, 'shared')).commit({ 'a.yaml': 'new' });

  const tree = await treeAt(repo, 'v1.0.0');
  expect([await textIn(tree, 'shared/a.yaml'), await tree.list('shared')]).toEqual([
    'old',
    ['shared/a.yaml'],
  ]);
  await expect((await treeAt(repo.checkout(), 'v1.0.0')).read('shared/a.yaml')).rejects.toThrow(
    'shared: this submodule is not checked out',
  );
});

describe('an argument of diff', () => {
  async function open(text, cwd) {
    opened.push(await openArgument(text, { cwd, env: GIT_ENV }));
    return opened.at(-1);
  }

  test.each(['v1.0.0:api/a.yaml', 'v1.0.0:./a.yaml', 'HEAD:a.yaml', 'main:../api/a.yaml'])(
    '%s, from a subfolder',
    async (text) => {
      const { tree, file } = await open(text, join(origin.path, 'api'));
      expect([file, await textIn(tree, file)]).toEqual(['api/a.yaml', 'a']);
    },
  );

  test('a path ends at its repository', async () => {
    const { tree, file } = await open('repo/api/a.yaml', join(origin.path, '..'));
    expect(await textIn(tree, file)).toBe('a');
    await expect(tree.read('secret.yaml')).rejects.toThrow('outside the repository');
  });

  test('outside a repository, ../common.yaml is within reach, and no more', async () => {
    const root = writeFiles(temporaryFolder(), {
      'far.yaml': 'far',
      'a/common.yaml': 'common',
      'a/b/12:30.yaml': 'spec',
    });
    const { tree, file } = await open('12:30.yaml', join(root, 'a/b'));
    expect([await textIn(tree, file), await textIn(tree, '../common.yaml')]).toEqual([
      'spec',
      'common',
    ]);
    await expect(tree.read('../../far.yaml')).rejects.toThrow('leads outside');
  });

  test('a URL is not fetched', async () => {
    await expect(open('https://example.com/a.yaml', origin.path)).rejects.toThrow('never fetched');
  });
});
