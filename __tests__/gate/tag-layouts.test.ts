import { readFileSync } from 'node:fs';
import { GitRepo, passDays, removeTemporaryFolders } from '../support/git-repo.ts';
import { runCli } from '../support/run-cli.ts';
import { gateIn, gist, orders } from './specs.ts';

afterAll(removeTemporaryFolders);

const spec = (limit) => ({ 'openapi.yaml': orders({ limit }) });
const eventOf = ({ base, baseCommit, head }) => ({
  ...{ name: 'pull_request', baseBranch: base },
  ...{ baseCommit, headCommit: head },
});

/** Gates a pull request from the one commit that actions/checkout leaves. */
function gatePull(origin, files, { base, options, ref } = {}) {
  const pull = origin.pullRequest(files, { base });
  return gateIn(origin.checkout(ref ?? pull.ref).path, options, eventOf(pull));
}

function released(tags, files = spec(500)) {
  const origin = GitRepo.create();
  for (const tag of tags.split(' ')) {
    if (tag === '…') passDays(400);
    else origin.release(tag, files);
  }
  return origin;
}

/** Each minor version is tagged on a branch that never merges back. */
function withReleaseBranches() {
  const origin = released('v0.9.0');
  for (const [line, tags] of [
    ['1.x', ['v1.0.0', 'v1.0.1']],
    ['2.x', ['v2.0.0']],
  ]) {
    origin.commit(spec(line === '1.x' ? 600 : 700));
    origin.switchTo(`release/${line}`, 'main');
    for (const tag of tags) origin.release(tag);
    origin.switchTo('main').commit();
  }
  return origin;
}

describe('the release that clients have', () => {
  test.each([
    ['v2017.12.1 3.22.0 3.23.28', '3.23.28'],
    ['v3.2.1 shop-v4.0.0 shop-evals-v9.0.0 shop-v20.3.0 shop-client-v30.0.0', 'shop-v20.3.0'],
    ['v0.10.1 r1.1 r3.2', 'r3.2'],
    ['v5.0.0 4.1.0.9 4.1.0.10', '4.1.0.10'],
    ['v0.2.0 … v1.0.0-beta.9 v1.0.0-beta.10', 'v1.0.0-beta.10'],
    ['v0.2.0 v1.0.0-beta.9 v1.0.0-beta.10', 'v0.2.0'],
    ['v1.4.0 helm-chart-3.0.0 sdk/go/v2.0.0 plugin-auth-v7.1.0', 'v1.4.0'],
  ])('after %s is %s', async (tags, baseline) => {
    expect(gist(await gatePull(released(tags), spec(80)))).toEqual([
      `openapi.yaml, ${baseline}, BLOCKED`,
    ]);
  });

  test('may be on a release branch, and a backport keeps to its own line', async () => {
    const origin = withReleaseBranches();
    expect(gist(await gatePull(origin, spec(650)))).toEqual(['openapi.yaml, v2.0.0, BLOCKED']);
    const backport = origin.pullRequest(spec(650), { number: 2, base: 'release/1.x' });
    const clone = origin.checkout(backport.ref);
    expect(gist(await gateIn(clone.path, {}, eventOf(backport)))).toEqual([
      'openapi.yaml, v1.0.1, APPROVED',
    ]);
  });

  test('is not a later backport, which is no cause for a warning', async () => {
    const origin = withReleaseBranches();
    origin.switchTo('release/1.x').release('v1.0.2');
    const outcome = await gatePull(origin.switchTo('main'), { 'README.md': '' });
    expect([gist(outcome), outcome.result.warnings]).toEqual([
      ['openapi.yaml, v2.0.0, APPROVED'],
      undefined,
    ]);
  });

  test('may be on develop while the default branch prepares the next major version', async () => {
    const origin = released('v4.0.0');
    origin.switchTo('develop', 'main').release('v4.1.0', spec(600));
    const clone = origin.switchTo('v5-develop', 'main').clone();
    clone.commit();
    clone.git('config', '--remove-section', 'remote.origin');
    expect(gist(await gateIn(clone.path))).toEqual(['openapi.yaml, v4.1.0, BLOCKED']);
  });

  test('may be on master while work goes to develop', async () => {
    const origin = released('v1.0.0');
    origin.git('branch', '--move', 'master');
    origin.switchTo('develop', 'master').commit(spec(900));
    origin.switchTo('master').git('merge', '--no-ff', '--message', 'Release', 'develop');
    origin.tag('v1.1.0').switchTo('develop').commit();
    const outcome = await gatePull(origin, spec(600), { base: 'develop' });
    expect(gist(outcome)).toEqual(['openapi.yaml, v1.1.0, BLOCKED']);
  });

  test('is each service’s own in a monorepo', async () => {
    const files = {
      'orders/openapi.yaml': orders(),
      'users/openapi.yaml': orders({ title: 'Users' }),
    };
    const origin = released('orders-v1.0.0 users-v2.0.0 orders-v1.1.0', files);
    expect(gist(await gatePull(origin, { 'README.md': '' }))).toEqual([
      'orders/openapi.yaml, orders-v1.1.0, APPROVED',
      'users/openapi.yaml, users-v2.0.0, APPROVED',
    ]);
    expect(gist(await gatePull(origin, { users: null }))).toEqual([
      expect.stringContaining('is in users-v2.0.0 and has been deleted'),
    ]);
  });

  test('is not one made since a checked-out head branched', async () => {
    const origin = released('v1.0.0');
    origin.switchTo('feature-1', 'main').commit({ 'README.md': '' });
    origin.switchTo('main').release('v1.1.0', spec(900));
    const outcome = await gatePull(origin, {}, { ref: 'refs/pull/1/head' });
    expect(gist(outcome)).toEqual(['openapi.yaml, v1.0.0, APPROVED']);
  });

  test('is reported with its date, and with the newer tags that were passed over', async () => {
    const origin = released('v1.0.0 v2.0.0-rc.1 chart-0.3.0');
    const day = origin.git('log', '-1', '--format=%cs', 'v1.0.0');
    const { stdout, stderr } = await runCli(['check', '--no-report'], { cwd: origin.path });
    expect(stdout).toContain(`v1.0.0 (${day})`);
    expect(stderr).toMatch(/newer than the baseline v1\.0\.0 .*: chart-0\.3\.0, v2\.0\.0-rc\.1\./);
  });

  test('costs as many fetches with many tags and branches as with few', async () => {
    const origin = withReleaseBranches();
    const fetches = async () => {
      const cwd = origin.checkout().path;
      const { stderr } = await runCli(['check', '--no-report'], {
        cwd,
        env: { GIT_TRACE: `${cwd}/.git/trace` },
      });
      expect(stderr).not.toContain('error');
      return readFileSync(`${cwd}/.git/trace`, 'utf8').match(/built-in: git (?:fetch|ls-remote) /g)
        .length;
    };
    origin.commit(spec(800));
    const few = await fetches();
    for (const minor of [1, 2, 3, 4]) {
      origin.switchTo(`release/2.${minor}`, 'main').release(`v2.${minor}.0`, spec(700 + minor));
      origin.switchTo('main').commit();
    }
    expect(await fetches()).toBe(few);
  });
});

describe('with nothing released', () => {
  test('a tag-pattern that matches nothing falls back to the base branch, and names near misses', async () => {
    const outcome = await gatePull(released('api/v1.2.0'), spec(80), {
      options: { tagPattern: 'api-v*' },
    });
    expect(gist(outcome)).toEqual(['openapi.yaml, main, BLOCKED']);
    expect(outcome.result.warnings).toEqual([
      expect.stringMatching(/api-v\*.*such as api\/v1\.2\.0/),
    ]);
  });

  test('a branch on the command line is compared with the default branch', async () => {
    const repo = GitRepo.create();
    repo.commit(spec(500));
    repo.switchTo('topic', 'main').commit(spec(80));
    expect(gist(await gateIn(repo.path))).toEqual(['openapi.yaml, main, BLOCKED']);
  });

  test('a commit that is compared with itself says so', async () => {
    const repo = GitRepo.create();
    repo.commit(spec(500));
    const { result } = await gateIn(repo.path, { baseline: 'base-branch' }, { name: 'push' });
    expect(result.specs[0].notices.join()).toContain('compared with itself');
  });
});
