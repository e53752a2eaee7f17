import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GitRepo, removeTemporaryFolders, temporaryFolder } from '../support/git-repo.ts';
import { runCli } from '../support/run-cli.ts';
import { bodies, containing, RELEASED, scenario, tighten } from './shop.ts';

afterAll(removeTemporaryFolders);

const SOURCE = { 'app/routes.txt': RELEASED, '.gitignore': 'out\n' };
const EXPORT = 'mkdir -p out\ncp app/routes.txt out/shop.yaml';

function check(command, { files = SOURCE, change = {}, env } = {}) {
  const origin = GitRepo.create();
  origin.release('v1.0.0', files);
  origin.commit(change);
  return runCli(['check', '--no-report', '--spec-command', command], {
    cwd: origin.checkout().path,
    env,
  });
}

scenario(
  'the spec of each side is exported from its own code, with none of our tokens in sight',
  async ({ propose, run }) => {
    const seen = join(temporaryFolder(), 'seen');
    const pull = propose({ 'app/routes.txt': tighten(RELEASED) });
    const inputs = {
      'spec-command': `${EXPORT}\nenv >> ${seen}`,
      'pact-broker-token': 'broker-0123456789',
    };
    const env = {
      COPY: 'Bearer broker-0123456789',
      GH_TOKEN: 'gh-0123456789',
      DATABASE_URL: 'sqlite://',
    };
    const result = await run(pull, { ...inputs, tests: 'commit' }, { env });
    expect(result).toMatchObject({ code: 1, outputs: { verdict: 'BLOCKED', baseline: 'v1.0.0' } });
    expect(bodies(pull.comments)).toEqual(containing('limited to 80 characters'));
    expect(result.outputs['commit-sha']).not.toBe('');
    const variables = readFileSync(seen, 'utf8');
    expect(variables).toContain('DATABASE_URL=sqlite://');
    expect(variables).not.toMatch(/0123456789|^INPUT_|^GITHUB_(?:OUTPUT|TOKEN)/m);
  },
  { files: SOURCE },
);

test('the scratch checkout has modes and symlinks, is a repository, and is removed', async () => {
  const [origin, scratch] = [GitRepo.create(), temporaryFolder()];
  origin.write({
    ...SOURCE,
    'export.sh': 'cp link openapi.yaml',
    link: { symlink: 'app/routes.txt' },
  });
  chmodSync(join(origin.path, 'export.sh'), 0o755);
  origin.release('v1.0.0');
  origin.commit({ 'app/routes.txt': tighten(RELEASED) });
  const { code, stdout } = await runCli(
    ['check', '--no-report', '--spec-command', 'git log && ./export.sh'],
    {
      cwd: origin.checkout().path,
      env: { TMPDIR: scratch },
    },
  );
  expect([code, stdout]).toEqual([1, expect.stringContaining('limited to 80 characters')]);
  expect(readdirSync(scratch)).toEqual([]);
});

test('a failure on either side is an error that shows the output', async () => {
  const here = await check('echo "no database" >&2; false; echo later');
  expect([here.code, here.stderr]).toEqual([
    2,
    expect.stringMatching(/failed in the work tree \(exit code 1\).*\n.*no database\n$/),
  ]);
  const there = await check(`cat new.txt\n${EXPORT}`, { change: { 'new.txt': '' } });
  expect([there.code, there.stderr]).toEqual([
    2,
    expect.stringMatching(/failed in a checkout of v1\.0\.0.*\n.*new\.txt/),
  ]);
});

test('a command that leaves no spec at the baseline does not pass', async () => {
  const { code, stderr } = await check(`test -f new.txt || exit 0\n${EXPORT}`, {
    change: { 'new.txt': '' },
  });
  expect([code, stderr]).toEqual([
    2,
    expect.stringContaining('left no spec in a checkout of v1.0.0'),
  ]);
});

test('a command has a time limit, and what it started ends with it', async () => {
  const env = { CONTRACT_GATE_SPEC_COMMAND_MINUTES: '0.005' };
  const { code, stderr } = await check('echo waiting; sleep 600', { env });
  expect([code, stderr]).toEqual([
    2,
    expect.stringMatching(/stopped after 0\.005 minutes.*\n.*waiting/),
  ]);
  expect((await check(`sleep 600 &\n${EXPORT}`)).code).toBe(0);
});

test('the config cannot name a command', async () => {
  const repo = GitRepo.create().write({
    ...SOURCE,
    '.contract-gate.yml': 'spec-command: touch ran',
  });
  const { code, stderr } = await runCli(['check', '--no-report'], { cwd: repo.path });
  expect([code, stderr]).toEqual([2, expect.stringContaining('never from the config')]);
  expect(existsSync(join(repo.path, 'ran'))).toBe(false);
});
