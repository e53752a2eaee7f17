import { changedFiles } from '../../src/github/changed-files.ts';
import { createClient } from '../../src/github/client.ts';
import { openPullRequest } from '../../src/github/open-pull-request.ts';
import { pushFiles } from '../../src/github/push-files.ts';
import { blobId, listFiles, readBlob, readBranch } from '../../src/github/read-branch.ts';
import { startFakeGithub } from '../support/fake-github/server.ts';

let github, repo, client;

beforeEach(async () => {
  github = await startFakeGithub();
  repo = github.addRepository('acme/sdks');
  repo.commit('main', { 'README.md': 'Hello', 'sdk/go/old.go': 'old' });
  client = createClient({
    apiUrl: github.apiUrl,
    repository: 'acme/sdks',
    token: github.addToken(),
  });
});
afterEach(() => github.close());

test('files are added, deleted and read back on a new branch', async () => {
  const binary = Buffer.from([0xff, 0, 1]);
  const files = [
    { path: 'sdk/go/old.go', content: undefined },
    { path: 'sdk/go/é.sh', content: '\ufeffecho\r\n', executable: true },
    { path: 'sdk/logo.png', content: binary },
  ];
  const push = { branch: 'sdk/update', parent: await readBranch(client), message: 'Update', files };
  expect(await pushFiles(client, push)).toBe(repo.resolve('sdk/update'));

  const branch = await readBranch(client, 'sdk/update');
  expect([...(await listFiles(client, branch, 'sdk'))]).toEqual([
    ['sdk/go/é.sh', { mode: '100755', sha: blobId('\ufeffecho\r\n', branch.commit) }],
    ['sdk/logo.png', { mode: '100644', sha: blobId(binary, branch.commit) }],
  ]);
  expect(await readBlob(client, blobId(binary, branch.commit))).toEqual(binary);
  expect((await listFiles(client, branch, 'missing/folder')).size).toBe(0);
  expect(await pushFiles(client, push)).toBeUndefined();
});

test('a branch that has other commits is moved only by force', async () => {
  const theirs = repo.commit('update', { 'theirs.txt': '' }, { from: 'main' });
  const files = [{ path: 'ours.txt', content: 'x' }];
  const push = { branch: 'update', parent: await readBranch(client), message: 'Update', files };
  await expect(pushFiles(client, push)).rejects.toThrow('not a fast forward');
  expect(repo.resolve('update')).toBe(theirs);
  await pushFiles(client, { ...push, force: true });
  expect(repo.files('update')).toEqual(['README.md', 'ours.txt', 'sdk/go/old.go']);
});

test('the open pull request is updated', async () => {
  repo.commit('update', { 'new.txt': '' }, { from: 'main' });
  const draft = { head: 'update', base: 'main', title: 'One', body: 'Text' };
  const opened = { number: 1, url: `${github.url}/acme/sdks/pull/1` };
  expect(await openPullRequest(client, draft)).toEqual({ ...opened, created: true });
  const again = await openPullRequest(client, { ...draft, title: 'Two' });
  expect(again).toEqual({ ...opened, created: false });
  expect(repo.pulls.map(({ title }) => title)).toEqual(['Two']);
});

test("a pull request's files are read from every page", async () => {
  const sha = repo.writeBlob('x\n');
  const entries = Array.from({ length: 230 }, (_, n) => ({ path: `files/${n}`, sha }));
  const commit = repo.writeCommit(repo.writeTree('main', entries), ['main'], 'Add');
  repo.commit('topic', { 'README.md': null, 'READ.md': 'Hello' }, { from: commit });
  const files = await changedFiles(client, repo.openPull({ head: 'topic' }).number);
  expect(files).toHaveLength(231);
  expect(files[0]).toMatchObject({ path: 'READ.md', previousPath: 'README.md', patch: undefined });
  expect(files[230]).toMatchObject({ blob: sha, patch: '@@ -0,0 +1 @@\n+x' });
});
