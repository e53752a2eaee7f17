import { publishSdks } from '../../src/release/publish/publish-sdks.ts';
import { startFakeGithub } from '../support/fake-github/server.ts';
import { generatedSdk } from './stand-ins.ts';

const BRANCH = 'contract-gate/sdk-shop-orders';
const MANIFEST = 'orders/go/.contract-gate-sdk.json';
let github, repo;

beforeEach(async () => {
  github = await startFakeGithub();
  repo = github.addRepository('acme/sdks');
  repo.commit('main', { 'README.md': 'SDKs' });
});
afterEach(() => github.close());

function publish(version, files, { target, token = github.addToken() } = {}) {
  return publishSdks({
    target: { repo: 'acme/sdks', path: 'orders', ...target },
    sdks: [generatedSdk('go', files, version)],
    source: { repository: 'acme/shop', tag: `v${version}` },
    apiUrl: github.apiUrl,
    token,
  });
}

function close(branch, { merged }) {
  const closing = {
    state: 'closed',
    headSha: repo.resolve(branch),
    mergedAt: merged ? '2030-01-01T00:00:00Z' : null,
  };
  Object.assign(repo.pulls.at(-1), closing);
  if (!merged) return;
  repo.commit(
    'main',
    Object.fromEntries(repo.files(branch).map((path) => [path, repo.read(branch, path)])),
  );
}

test('one pull request is opened, left alone by a repeat, and updated by the next release', async () => {
  const url = `${github.url}/acme/sdks/pull/1`;
  const main = repo.resolve('main');
  expect(await publish('1.0.0', { 'a.go': 'one', 'b.go': 'one' })).toBe(url);
  const writes = github.writes.length;
  expect(await publish('1.0.0', { 'a.go': 'one', 'b.go': 'one' })).toBe(url);
  expect(github.writes).toHaveLength(writes);

  const reviewed = repo.commit(BRANCH, { 'orders/go/retry.go': 'by a reviewer' });
  expect(await publish('1.1.0', { 'a.go': 'two' })).toBe(url);
  expect(repo.files(BRANCH)).toEqual([
    'README.md',
    MANIFEST,
    'orders/go/a.go',
    'orders/go/retry.go',
  ]);
  expect([
    repo.read(BRANCH, 'orders/go/a.go'),
    repo.resolve(`${BRANCH}~1`),
    repo.resolve('main'),
  ]).toEqual(['two', reviewed, main]);
  expect(repo.pulls).toMatchObject([
    { head: BRANCH, base: 'main', title: 'Update the SDKs to acme/shop v1.1.0' },
  ]);
  expect(repo.pulls[0].body).toContain('- `orders/go`: `orders-client` 1.1.0, by `stand-in`');
});

test('after a squash merge, the same SDKs need nothing, and new ones start from the default branch', async () => {
  await publish('1.0.0', { 'a.go': 'one' });
  close(BRANCH, { merged: true });
  expect(await publish('1.0.0', { 'a.go': 'one' })).toBeUndefined();
  expect(await publish('1.1.0', { 'a.go': 'two' })).toMatch(/pull\/2$/);
  expect(repo.resolve(`${BRANCH}~1`)).toBe(repo.resolve('main'));
});

test('commits that no merged or closed pull request of ours keeps are never dropped', async () => {
  await publish('1.0.0', { 'a.go': 'one' });
  close(BRANCH, { merged: true });
  const later = repo.commit(BRANCH, { 'later.txt': 'x' });
  await publish('1.1.0', { 'a.go': 'two' });
  expect(repo.resolve(`${BRANCH}~1`)).toBe(later);

  const target = { branch: 'develop' };
  const work = repo.commit('develop', { 'work.txt': 'x' }, { from: 'main' });
  await publish('1.2.0', { 'a.go': 'three' }, { target });
  close('develop', { merged: false });
  await publish('1.3.0', { 'a.go': 'four' }, { target });
  expect(repo.resolve('develop~2')).toBe(work);
});

test('a run that stopped before the pull request is finished by the next', async () => {
  const token = github.addToken({ permissions: { contents: 'write', 'pull-requests': 'read' } });
  await expect(publish('1.0.0', { 'a.go': 'one' }, { token })).rejects.toThrow(
    /^Could not open the pull request in acme\/sdks: the token needs "pull-requests: write".*sdk-token/,
  );
  const tip = repo.resolve(BRANCH);
  expect(await publish('1.0.0', { 'a.go': 'one' })).toMatch(/pull\/1$/);
  expect(repo.resolve(BRANCH)).toBe(tip);
});

test.each([
  [
    { 'orders/go/main.go': 'x' },
    {},
    /^acme\/sdks@main:orders\/go: this folder holds files that contract-gate did not generate/,
  ],
  [{ orders: 'a file' }, {}, /^acme\/sdks@main:orders: this is not a folder/],
  [{ 'orders/go': 'a file' }, {}, /^acme\/sdks@main:orders\/go: this is not a folder/],
  [{}, { branch: 'main' }, /the default branch of acme\/sdks/],
  [{}, { path: '../x' }, /sdk\.publish\.path cannot be/],
  [
    {},
    { repo: 'acme/missing' },
    /^Could not commit the SDKs to acme\/missing: it does not exist.*sdk-token/,
  ],
  [{}, { repo: 'acme/empty' }, /^acme\/empty is empty/],
])('with %j there and %j, nothing is written', async (files, target, message) => {
  repo.commit('main', files);
  github.addRepository('acme/empty');
  await expect(publish('1.0.0', { 'a.go': 'one' }, { target })).rejects.toThrow(message);
  expect(github.writes).toEqual([]);
});
