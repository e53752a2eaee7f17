import { join } from 'node:path';
import { startFakeGithub } from '../support/fake-github/server.ts';
import { removeTemporaryFolders } from '../support/git-repo.ts';
import { runAction } from '../support/run-action.ts';
import {
  dispatchEvent,
  pullRequestEvent,
  pushEvent,
  releaseEvent,
} from '../support/workflow-events.ts';
import { filesIn, FINGERPRINT, gpgAct, specText, standIns } from './stand-ins.ts';

let github, shop, sdks, tools;

beforeEach(async () => {
  github = await startFakeGithub();
  [shop, sdks] = ['acme/shop', 'acme/sdks'].map((name) => github.addRepository(name));
  sdks.commit('main', { 'README.md': 'SDKs' });
  const config = 'sdk: { languages: go, publish: { repo: acme/sdks, path: orders } }';
  shop.commit('main', {
    'openapi.json': specText({ version: '1.0.0' }),
    '.contract-gate.yml': config,
  });
  shop.tag('v1.0.0');
  shop.commit('main', {
    'openapi.json': specText({ version: '1.1.0', paths: ['/orders', '/refunds'] }),
  });
  shop.tag('v1.1.3');
  tools = standIns({
    'oapi-codegen': { writes: { 'client.go': 'package orders' } },
    gpg: gpgAct(),
  });
});
afterEach(() => github.close());
afterAll(removeTemporaryFolders);

function run(event, inputs = {}, env = {}) {
  const tokenFor = (name) => github.addToken({ repositories: [name] });
  return runAction(github, event, {
    token: tokenFor('acme/shop'),
    inputs: { sdk: true, tests: 'write', 'sdk-token': tokenFor('acme/sdks'), ...inputs },
    env: { PATH: tools.PATH, ...env },
  });
}

test("a tag push signs and publishes SDKs of the tag's version, and its release finds the same pull request", async () => {
  const env = { GPG_KEY_ID: FINGERPRINT, GPG_PASSPHRASE: 'correct-horse' };
  const pushed = await run(pushEvent(shop, 'refs/tags/v1.1.3'), { sign: true }, env);
  const url = `${github.url}/acme/sdks/pull/1`;
  expect([pushed.code, pushed.outputs['sdk-pull-request']]).toEqual([0, url]);
  const manifest = sdks.read(sdks.pulls[0].head, 'orders/go/.contract-gate-sdk.json');
  expect(JSON.parse(manifest)).toMatchObject({
    version: '1.1.3',
    packageName: 'github.com/acme/sdks/orders/go',
  });
  expect(filesIn(pushed.workspace)['CHECKSUMS.txt']).toContain('  sdk/go/client.go\n');
  const seen = JSON.stringify(tools.calls().map(({ args, env }) => [args, env]));
  expect(seen).not.toMatch(/ghs_|correct-horse/);
  expect((pushed.stdout + pushed.stderr).match(/.*correct-horse.*/g)).toEqual([
    '::add-mask::correct-horse',
  ]);

  const released = await run(releaseEvent(shop, 'v1.1.3'));
  expect([released.code, released.outputs['sdk-pull-request'], sdks.pulls.length]).toEqual([
    0,
    url,
    1,
  ]);
});

test.each([
  ['a push to a branch', () => pushEvent(shop, 'refs/heads/main')],
  ['a manual run on a tag', () => dispatchEvent(shop, 'refs/tags/v1.1.3')],
  [
    'a pull request',
    () => {
      shop.commit('feature', { 'README.md': 'x' }, { from: 'main' });
      return pullRequestEvent(shop, shop.openPull({ head: 'feature' }));
    },
  ],
])('%s generates the SDKs, and does not publish them', async (_, event) => {
  const { code, workspace } = await run(event());
  expect([code, filesIn(join(workspace, 'sdk'))['go/client.go']]).toEqual([0, 'package orders']);
  expect(github.requests.filter((request) => request.includes('acme/sdks'))).toEqual([]);
});

test("with only the workflow's token, publishing fails the step and names the input", async () => {
  const { code, stdout, outputs } = await run(releaseEvent(shop, 'v1.1.3'), { 'sdk-token': '' });
  expect(stdout).toMatch(/::error.*Could not commit the SDKs to acme\/sdks.*sdk-token/);
  expect([code, outputs.verdict]).toEqual([1, 'APPROVED']);
});

test('signing that cannot be done fails the step, and nothing is published', async () => {
  const { code, stdout } = await run(releaseEvent(shop, 'v1.1.3'), { sign: true });
  expect(stdout).toMatch(/::error.*No signing key is named/);
  expect([code, sdks.pulls]).toEqual([1, []]);
});
