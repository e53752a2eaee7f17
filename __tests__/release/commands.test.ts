import { join } from 'node:path';
import { GitRepo, removeTemporaryFolders } from '../support/git-repo.ts';
import { runCli } from '../support/run-cli.ts';
import { filesIn, FINGERPRINT, gpgAct, specText, standIns } from './stand-ins.ts';

afterAll(removeTemporaryFolders);

function project(
  files,
  acts = { 'oapi-codegen': { writes: { 'client.go': 'package orders' } }, gpg: gpgAct() },
) {
  const repo = GitRepo.create();
  repo.release('v1.0.0', { 'openapi.json': specText({ version: '1.0.0' }), ...files });
  const tools = standIns(acts);
  const cli = (...args) => runCli(args, { cwd: repo.path, env: { PATH: tools.PATH } });
  return { repo, tools, cli };
}

test('sdk takes its spec from the config, and flags beat the rest of it', async () => {
  const config = 'sdk: { spec: b/openapi.json, languages: php, package-name: x, version: 9.0.0 }';
  const { repo, cli } = project({ 'b/openapi.json': specText(), '.contract-gate.yml': config });
  expect(
    await cli(
      'sdk',
      '--lang',
      'go',
      '--out',
      'clients',
      '--package-name',
      'shop',
      '--package-version',
      'v3',
    ),
  ).toEqual({
    code: 0,
    stdout: 'clients/go: shop 3.0.0, 2 files by oapi-codegen\n',
    stderr: 'Generating the go SDK with oapi-codegen.\n',
  });
  const manifest = filesIn(join(repo.path, 'clients/go'))['.contract-gate-sdk.json'];
  expect(JSON.parse(manifest).spec).toBe('b/openapi.json');
});

test('with no generator, sdk exits with 2 and every install command', async () => {
  const { code, stdout, stderr } = await project({}, {}).cli('sdk', '--spec', 'openapi.json');
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr.match(/`.*?`/g)).toEqual([
    '`npm install --global @hey-api/openapi-ts@0.99.0 typescript@6`',
    '`pipx install openapi-python-client==0.29.1`',
    '`go install github.com/oapi-codegen/oapi-codegen/v2/cmd/oapi-codegen@v2.9.0`',
    '`pipx install openapi-generator-cli==7.26.0`',
  ]);
});

test.each([
  [['--lang', 'go,pyton'], /Did you mean "python"/],
  [['--lang', 'go', '--out', '..'], /leads outside the repository/],
])('sdk %j is refused', async (flags, message) => {
  expect(await project().cli('sdk', ...flags)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});

test('BLOCKED generates nothing, even where it does not fail the run', async () => {
  const { repo, tools, cli } = project();
  repo.commit({ 'openapi.json': specText({ paths: ['/other'] }) });
  const { code, stdout } = await cli('check', '--sdk', 'go', '--fail-on', 'never');
  expect([code, stdout]).toEqual([0, expect.stringContaining('BLOCKED')]);
  expect([tools.calls(), filesIn(join(repo.path, 'sdk'))]).toEqual([[], {}]);
});

test('sign covers what the gate wrote, and --verify exits with 1 once a file changes', async () => {
  const { repo, cli } = project({ '.contract-gate.yml': `sign: { key-id: "${FINGERPRINT}" }` });
  expect((await cli('check', '--sdk', 'go', '--tests', 'write')).code).toBe(0);
  expect(await cli('sign')).toMatchObject({
    code: 0,
    stdout: 'CHECKSUMS.txt\nCHECKSUMS.txt.asc\n',
  });
  expect(filesIn(repo.path)['CHECKSUMS.txt'].match(/(?<= {2}).*/g)).toEqual([
    'contract-report.json',
    'contract-report.md',
    'contract.test.ts',
    'openapi.json',
    'sdk/go/.contract-gate-sdk.json',
    'sdk/go/client.go',
    'sdk/go/go.mod',
  ]);
  expect(await cli('sign', '--verify')).toMatchObject({ code: 0, stderr: '' });
  repo.write({ 'sdk/go/client.go': 'package ordens' });
  expect(await cli('sign', '--verify')).toEqual({
    code: 1,
    stdout: '',
    stderr: 'error: sdk/go/client.go: has changed since it was signed.\n',
  });
});
