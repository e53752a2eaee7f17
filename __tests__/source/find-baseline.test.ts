import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findReleases } from '../../src/source/git/find-baseline.ts';
import { GitRepo, removeTemporaryFolders, temporaryFolder } from '../support/git-repo.ts';
import { baselineOf, withRepository } from '../support/with-repository.ts';

afterAll(removeTemporaryFolders);

const spec = (text) => ({ 'spec.yaml': text });
const found = (name, text) => ({ name, spec: text, notes: [] });
const eventOf = ({ base, baseCommit, head }) => ({
  name: 'pull_request',
  baseBranch: base,
  baseCommit,
  headCommit: head,
});
const gone = () => `file://${temporaryFolder()}/gone`;

describe.each([
  ['a server with partial clones', {}],
  ['a server without, and SHA-256 ids', { filters: false, objectFormat: 'sha256' }],
])('%s', (_, options) => {
  let origin, first, toMain, toRelease;
  beforeAll(() => {
    origin = GitRepo.create(options);
    first = origin.release('v1.0.0', spec('1.0'));
    origin.switchTo('release/1.x', 'main').commit(spec('1.1'));
    origin.tag('v1.1.0').commit(spec('1.x'));
    origin.switchTo('main').release('v2.0.0', spec('2.0'));
    origin.release('v2.1.0-rc.1', spec('rc'));
    origin.tag('v2').commit(spec('main'));
    toRelease = origin.pullRequest(spec('fix'), { number: 2, base: 'release/1.x' });
    toMain = origin.pullRequest(spec('feature'));
    origin.git('tag', 'v9.0.0', toMain.head);
  });

  test('a pull request is compared with the release that its base descends from', async () => {
    expect(await baselineOf(origin.checkout(toMain.ref), { event: eventOf(toMain) })).toEqual(
      found('v2.0.0', '2.0'),
    );
    expect(await baselineOf(origin.checkout(toRelease.ref), { event: eventOf(toRelease) })).toEqual(
      found('v1.1.0', '1.1'),
    );
  });

  test("a stale base commit in the event yields to the merge commit's first parent", async () => {
    const event = { ...eventOf(toMain), baseCommit: first };
    expect(
      await baselineOf(origin.checkout(toMain.ref), { event, baseline: 'base-branch' }),
    ).toEqual(found('main', 'main'));
  });

  test("a checkout of the pull request's head finds the base by its branch", async () => {
    const clone = origin.checkout('refs/pull/1/head');
    expect(await baselineOf(clone, { event: eventOf(toMain) })).toEqual(found('v2.0.0', '2.0'));
    expect(await baselineOf(clone, { baseline: 'base-branch' })).toEqual(found('main', 'main'));
  });

  test('the pushed tag is not its own baseline', async () => {
    const event = { name: 'push', tag: 'v2.0.0' };
    expect(await baselineOf(origin.checkout('refs/tags/v2.0.0'), { event })).toEqual(
      found('v1.1.0', '1.1'),
    );
  });

  test('any ref is fetched', async () => {
    const clone = origin.checkout();
    const texts = {
      'v1.1.0': '1.1',
      'origin/release/1.x': '1.x',
      'HEAD~2': '2.0',
      'v2.0.0^': '1.0',
      [first]: '1.0',
      [first.slice(0, 9)]: '1.0',
    };
    for (const [baseline, text] of Object.entries(texts)) {
      expect(await baselineOf(clone, { baseline })).toEqual(found(baseline, text));
    }
    await expect(baselineOf(clone, { baseline: 'v7' })).rejects.toThrow(
      'there is no tag, branch or commit `v7`',
    );
    await expect(baselineOf(clone, { baseline: 'a'.repeat(first.length) })).rejects.toThrow(
      'could not fetch',
    );
  });

  test('a shallow clone with commits of its own is left as it was', async () => {
    const [clone, scratch] = [origin.checkout(), temporaryFolder()];
    clone.commit(spec('local'));
    const state = () => [
      clone.git('count-objects', '-v'),
      clone.git('for-each-ref'),
      readFileSync(join(clone.path, '.git/shallow'), 'utf8'),
    ];
    const before = state();
    expect(await baselineOf(clone, {}, { env: { RUNNER_TEMP: scratch } })).toEqual(
      found('v2.0.0', '2.0'),
    );
    expect([state(), readdirSync(scratch)]).toEqual([before, []]);
  });

  test('a full clone needs no remote', async () => {
    const clone = origin.clone();
    clone.git('remote', 'set-url', 'origin', gone());
    expect(await baselineOf(clone)).toEqual(found('v2.0.0', '2.0'));
    expect(await baselineOf(clone, { baseline: 'release/1.x' })).toEqual(
      found('release/1.x', '1.x'),
    );
  });

  test.each(['--no-tags', '--filter=blob:none', '--filter=tree:0'])(
    'a clone made with %s',
    async (flag) => {
      expect(await baselineOf(origin.clone(flag))).toEqual(found('v2.0.0', '2.0'));
    },
  );

  test('base-branch is the fork point, not what the base has gained since', async () => {
    const clone = origin.clone();
    clone.switchTo('topic', 'v2.0.0').commit(spec('topic'));
    expect(await baselineOf(clone, { baseline: 'base-branch' })).toEqual(found('main', '2.0'));
  });

  test('the releases come oldest first, with their files', async () => {
    const texts = await withRepository(origin.checkout(), async (repository) => {
      const releases = await findReleases(repository);
      return Promise.all(
        releases.map(async ({ name, tree }) => `${name} ${await tree.read('spec.yaml')}`),
      );
    });
    expect(texts).toEqual(['v1.0.0 1.0', 'v1.1.0 1.1', 'v2.0.0 2.0']);
  });

  test('a remote that cannot be reached is an error, never a first release', async () => {
    await expect(baselineOf(origin.checkout(undefined, { origin: gone() }))).rejects.toThrow(
      'could not fetch the tags',
    );
    const clone = origin.checkout();
    clone.git('remote', 'remove', 'origin');
    await expect(baselineOf(clone)).rejects.toThrow('has no remote to fetch it from');
  });
});

test('no release, and no spec at the release', async () => {
  const origin = GitRepo.create();
  const none = { notes: ['There is no release tag to compare with yet.'] };
  expect(await baselineOf(origin)).toEqual(none);
  origin.commit({ 'README.md': '' });
  expect(await baselineOf(origin.checkout())).toEqual(none);
  origin.tag('v0.1.0').commit(spec('new'));
  expect(await baselineOf(origin.checkout())).toEqual(found('v0.1.0', undefined));
});

test('says why, where the choice may surprise', async () => {
  const origin = GitRepo.create();
  origin.release('v1.0.0-rc.1', spec('rc'));
  const notesWith = async (query) => (await baselineOf(origin, query)).notes;
  expect(await notesWith()).toContainEqual(
    expect.stringContaining('`v1.0.0-rc.1` were passed over'),
  );
  expect(await notesWith({ tagPattern: 'api-*' })).toEqual([
    expect.stringContaining('no release tag that matches `api-*`'),
  ]);
  origin.release('spring', spec('spring'));
  origin.release('autumn', spec('autumn'));
  expect(await notesWith()).toEqual([
    expect.stringContaining('the newest one, `autumn`, is the baseline'),
  ]);
});

test('refs and tag names are never options', async () => {
  const origin = GitRepo.create();
  const marker = join(temporaryFolder(), 'marker');
  origin.commit(spec('odd'));
  origin.tag(`--output=${marker}`).commit(spec('later'));
  const clone = origin.checkout();
  expect(await baselineOf(clone)).toMatchObject({ name: `--output=${marker}`, spec: 'odd' });
  for (const baseline of [`--output=${marker}`, '-h', 'main\n--all', '']) {
    await expect(baselineOf(clone, { baseline })).rejects.toThrow('is not a git ref');
  }
  await expect(baselineOf(clone, { event: { baseBranch: `--output=${marker}` } })).rejects.toThrow(
    'does not exist',
  );
  expect(existsSync(marker)).toBe(false);
});

test('a sparse checkout gets the spec from git, on both sides', async () => {
  const origin = GitRepo.create();
  origin.release('v1.0.0', { 'api/a.yaml': 'old', 'src/x': '' });
  origin.commit({ 'api/a.yaml': 'new' });
  const seen = await withRepository(
    origin.checkout(undefined, { sparse: ['src'] }),
    async (repository) => [
      String(await repository.workTree.read('api/a.yaml')),
      String(await (await repository.revision('v1.0.0')).tree.read('api/a.yaml')),
      await repository.workTree.list('api'),
      await repository.trackedFiles(),
    ],
  );
  expect(seen).toEqual(['new', 'old', ['api/a.yaml'], ['api/a.yaml', 'src/x']]);
});

test("a clone that belongs to another user, and a hook's variables, do no harm", async () => {
  const origin = GitRepo.create();
  origin.release('v1.0.0', spec('1.0'));
  const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1', GIT_DIR: '.git', GIT_INDEX_FILE: 'index' };
  expect(await baselineOf(origin, {}, { env })).toEqual(found('v1.0.0', '1.0'));
});

test('a linked work tree has the tags of its repository', async () => {
  const [origin, path] = [GitRepo.create(), temporaryFolder()];
  origin.release('v1.0.0', spec('1.0'));
  origin.git('worktree', 'add', '--detach', path);
  expect(await baselineOf({ path })).toEqual(found('v1.0.0', '1.0'));
});

test('without git or without a clone, files are still listed and a baseline is an error', async () => {
  const repo = GitRepo.create().write(spec(''));
  const noGit = { env: { PATH: temporaryFolder() } };
  await expect(baselineOf(repo, {}, noGit)).rejects.toThrow('git is not on the PATH');
  expect(await withRepository(repo, (repository) => repository.trackedFiles(), noGit)).toEqual([
    'spec.yaml',
  ]);
  await expect(baselineOf({ path: temporaryFolder() })).rejects.toThrow('is not a git repository');
});
