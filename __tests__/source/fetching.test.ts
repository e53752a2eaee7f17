import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { basicCredential } from '../../src/source/git/basic-credential.ts';
import { findBaseline } from '../../src/source/git/find-baseline.ts';
import { GitRepo, removeTemporaryFolders, temporaryFolder } from '../support/git-repo.ts';
import { startGitServer } from '../support/git-server.ts';
import { baselineOf, withRepository } from '../support/with-repository.ts';

const TOKEN = 'token-for-this-test-0123456789';
const BASELINE = { name: 'v1.0.0', spec: 'old', notes: [] };
const servers = [];
let origin;

async function serve(options) {
  servers.push(await startGitServer(origin, options));
  return servers.at(-1);
}
const checkoutFrom = (url) => origin.checkout(undefined, { origin: url });
const withToken = ({ serverUrl }, env) => ({ github: { serverUrl, token: TOKEN }, env });

beforeAll(() => {
  origin = GitRepo.create();
  origin.release('v1.0.0', { 'spec.yaml': 'old' });
  origin.commit({ 'spec.yaml': 'new' });
});

afterAll(async () => {
  await Promise.all(servers.map((server) => server.close()));
  removeTemporaryFolders();
});

test('the token replaces the one that the checkout left, and is in no argument', async () => {
  const server = await serve({ token: TOKEN });
  const clone = checkoutFrom(server.url);
  clone.git('config', `http.${server.serverUrl}/.extraheader`, 'AUTHORIZATION: basic eDp5');
  const trace = join(temporaryFolder(), 'trace');
  expect(await baselineOf(clone, {}, withToken(server, { GIT_TRACE: trace }))).toEqual(BASELINE);
  expect(readFileSync(trace, 'utf8')).toContain('remote-http');
  expect(readFileSync(trace, 'utf8')).not.toMatch(new RegExp(`${TOKEN}|${basicCredential(TOKEN)}`));
});

test("without a token, the checkout's own credentials serve, from an included file too", async () => {
  const server = await serve({ token: TOKEN });
  const clone = checkoutFrom(server.url);
  const file = join(temporaryFolder(), 'credentials');
  clone.git(
    'config',
    '--file',
    file,
    `http.${server.serverUrl}/.extraheader`,
    `AUTHORIZATION: basic ${basicCredential(TOKEN)}`,
  );
  clone.git('config', `includeIf.gitdir:${clone.path}/.git.path`, file);
  expect(await baselineOf(clone)).toEqual(BASELINE);
});

test("a password in the remote's URL is used, and is in no argument", async () => {
  const server = await serve({ token: TOKEN });
  const trace = join(temporaryFolder(), 'trace');
  const clone = checkoutFrom(server.url.replace('//', `//ci:${TOKEN}@`));
  expect(await baselineOf(clone, {}, { env: { GIT_TRACE: trace } })).toEqual(BASELINE);
  expect(readFileSync(trace, 'utf8')).not.toContain(TOKEN);
});

test('the token goes to no other origin, by a remote or by a redirect', async () => {
  const other = await serve();
  const github = await serve({
    intercept: (request, response) =>
      response.writeHead(302, { location: other.serverUrl + request.url }).end(),
  });
  expect(await baselineOf(checkoutFrom(other.url), {}, withToken(github))).toEqual(BASELINE);
  await expect(baselineOf(checkoutFrom(github.url), {}, withToken(github))).rejects.toThrow(
    'could not fetch',
  );
  expect(other.requests.filter((request) => request.authorization)).toEqual([]);
});

test('a refusal names the permission, and does not repeat the token', async () => {
  const server = await serve({
    intercept: (_, response) =>
      response.writeHead(403, { 'content-type': 'text/plain' }).end(`bad ${TOKEN}`),
  });
  const error = await baselineOf(checkoutFrom(server.url), {}, withToken(server)).catch(String);
  expect(error).toMatch(/could not fetch the tags .* bad \*\*\*.*`contents: read`/);
});

test('a server error is tried again', async () => {
  let failures = 1;
  const server = await serve({
    intercept: (_, response) => failures-- > 0 && response.writeHead(502).end(),
  });
  expect(await baselineOf(checkoutFrom(server.url))).toEqual(BASELINE);
});

test('whichever request fails, the result is an error and never an absent spec', async () => {
  let allowed = Infinity;
  const server = await serve({
    intercept: (_, response) => allowed-- <= 0 && response.writeHead(404).end(),
  });
  const clone = checkoutFrom(server.url);
  expect(await baselineOf(clone)).toEqual(BASELINE);
  const needed = server.requests.length;
  for (let count = 0; count < needed; count++) {
    allowed = count;
    await expect(baselineOf(clone)).rejects.toThrow('could not fetch');
  }
});

test('a server that knows only the old protocol serves too', async () => {
  const old = GitRepo.create({ filters: false });
  old.release('v1.0.0', { 'spec.yaml': 'old' });
  old.commit({ 'spec.yaml': 'new' });
  servers.push(
    await startGitServer(old, {
      intercept: (request) => void delete request.headers['git-protocol'],
    }),
  );
  expect(await baselineOf(old.checkout(undefined, { origin: servers.at(-1).url }))).toEqual(
    BASELINE,
  );
});

test('the number of git processes depends on neither files nor tags', async () => {
  async function processesFor(count) {
    const names = Array.from({ length: count }, (_, index) => `api/${index}.yaml`);
    const filesAt = (version) =>
      Object.fromEntries(names.map((name) => [name, `${name} ${version}`]));
    const repo = GitRepo.create();
    const commit = repo.commit(filesAt('old'));
    const tags = names.map((_, index) => `create refs/tags/v1.${index}.0 ${commit}\n`);
    repo.gitWithInput(tags.join(''), 'update-ref', '--stdin');
    repo.commit(filesAt('new'));
    const trace = join(temporaryFolder(), 'trace');
    const readOneByOne = async (repository) => {
      const { revision } = await findBaseline(repository, { baseline: 'latest-tag' });
      for (const name of names) expect(String(await revision.tree.read(name))).toBe(`${name} old`);
    };
    await withRepository(repo.checkout(), readOneByOne, { env: { GIT_TRACE: trace } });
    return readFileSync(trace, 'utf8')
      .match(/(?<=built-in: git )[\w-]+/g)
      .sort();
  }
  const few = await processesFor(2);
  expect(few.filter((command) => command === 'fetch')).toHaveLength(3);
  expect(await processesFor(300)).toEqual(few);
});
