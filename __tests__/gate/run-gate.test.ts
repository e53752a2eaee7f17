import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GitRepo, removeTemporaryFolders, temporaryFolder } from '../support/git-repo.ts';
import { gateIn, gist, orders } from './specs.ts';

afterAll(removeTemporaryFolders);

const BROKEN = orders({ limit: 80 });
const NOTED = orders({ limit: 80, operation: 'x-migration: Send a shorter note.' });
const read = (repo, file) => readFileSync(join(repo.path, file), 'utf8');

function released(files = {}) {
  const repo = GitRepo.create();
  repo.release('v1.0.0', { 'openapi.yaml': orders(), ...files });
  return repo;
}

/** The gate on a shallow checkout of the pull request's test merge. */
function gatePull(repo, pull, options) {
  const { base: baseBranch, baseCommit, head: headCommit } = pull;
  const event = { name: 'pull_request', baseBranch, baseCommit, headCommit };
  return gateIn(repo.checkout(pull.ref).path, options, event);
}

test('fail-on changes the exit code and never the verdict', async () => {
  const repo = released();
  const seen = [];
  for (const spec of [NOTED, BROKEN, 'openapi: [']) {
    repo.write({ 'openapi.yaml': spec });
    for (const failOn of ['needs-revision', 'blocked', 'never']) {
      const { result, exitCode } = await gateIn(repo.path, { failOn });
      seen.push(`${result.verdict} ${exitCode}`);
    }
  }
  expect(seen).toEqual([
    ...['NEEDS_REVISION 1', 'NEEDS_REVISION 0', 'NEEDS_REVISION 0'],
    ...['BLOCKED 1', 'BLOCKED 1', 'BLOCKED 0'],
    ...['null 2', 'null 2', 'null 2'],
  ]);
});

describe('on a pull request', () => {
  const marks = ({ result }) =>
    Object.fromEntries(
      result.specs[0].findings
        .filter(({ severity }) => severity === 'MAJOR')
        .map(({ subject, onBaseBranch }) => [subject, onBaseBranch]),
    );

  test('a break that the base branch has already is marked, and still blocks', async () => {
    const repo = released();
    repo.commit({ 'openapi.yaml': BROKEN });
    const more = BROKEN.replace('Reference: { type: string', 'Reference: { type: integer');
    const outcome = await gatePull(repo, repo.pullRequest({ 'openapi.yaml': more }));
    expect(marks(outcome)).toEqual({ 'Orders.note': true, 'Orders.ordersReference': false });
    expect(outcome.result.configChanged).toBeUndefined();
    const baseline = outcome.baselineFiles.get('openapi.yaml').get('openapi.yaml');
    expect(Buffer.from(baseline).toString()).toBe(orders());

    const untouched = await gatePull(repo, repo.pullRequest({ README: 'x' }, { number: 2 }));
    expect([marks(untouched), untouched.exitCode]).toEqual([{ 'Orders.note': true }, 1]);

    const worse = repo.pullRequest({ 'openapi.yaml': orders({ limit: 5 }) }, { number: 3 });
    expect(marks(await gatePull(repo, worse))).toEqual({ 'Orders.note': false });
  });

  test('a base branch whose spec is damaged costs only the marks', async () => {
    const repo = released();
    repo.commit({ 'openapi.yaml': 'openapi: [' });
    const outcome = await gatePull(repo, repo.pullRequest({ 'openapi.yaml': BROKEN }));
    expect([outcome.result.verdict, marks(outcome)]).toEqual(['BLOCKED', {}]);
    expect(outcome.result.warnings).toEqual([expect.stringContaining('main:openapi.yaml:1')]);
  });

  test.each([
    ['adds', {}, 'fail-on: never'],
    ['edits', { '.contract-gate.yml': 'fail-on: blocked' }, 'fail-on: never'],
    ['deletes', { '.contract-gate.yml': 'fail-on: blocked' }, null],
  ])('the result says that it %s the config', async (_, before, after) => {
    const repo = released(before);
    const { result } = await gatePull(repo, repo.pullRequest({ '.contract-gate.yml': after }));
    expect(result.configChanged).toBe('.contract-gate.yml');
  });

  test('the result says that it edits the baseline file', async () => {
    const repo = released({ 'old.yaml': orders() });
    const pull = repo.pullRequest({ 'old.yaml': BROKEN, 'openapi.yaml': BROKEN });
    const { result } = await gatePull(repo, pull, { baseline: 'file:old.yaml' });
    expect(result.specs[0].notices).toContain(
      'This change also edits the baseline `old.yaml`, so it can hide a break.',
    );
  });

  test("what is to be committed comes from the head's own spec", async () => {
    const repo = released();
    repo.switchTo('feature-1', 'main').switchTo('main');
    repo.commit({ 'openapi.yaml': orders({ more: '        fromBase: { type: string }\n' }) });
    const atHead = orders().replace('createOrders', 'placeOrder');
    const outcome = await gatePull(repo, repo.pullRequest({ 'openapi.yaml': atHead }), {
      tests: 'commit',
    });
    expect(outcome.written).toEqual(['contract.test.ts']);
    expect(outcome.commit.map(({ path }) => path)).toEqual(['contract.test.ts']);
    const text = Buffer.from(outcome.commit[0].content).toString();
    expect([text.includes('placeOrder'), text.includes('fromBase')]).toEqual([true, false]);
  });
});

describe('tests', () => {
  test('check fails on a stale file and writes nothing; write mends it', async () => {
    const repo = released();
    const stale = await gateIn(repo.path, { tests: 'check', failOn: 'never' });
    expect([stale.result.verdict, stale.exitCode]).toEqual(['APPROVED', 1]);
    expect(stale.failures).toEqual([expect.stringContaining('stale: contract.test.ts.')]);
    expect(repo.git('status', '--short')).toBe('');
    expect((await gateIn(repo.path, { tests: 'write' })).written).toEqual(['contract.test.ts']);
    expect((await gateIn(repo.path, { tests: 'check' })).exitCode).toBe(0);
  });

  const withoutId = (spec) => ({ 'openapi.yaml': spec.replace(/ +operationId.*\n/, '') });

  test('a missing operationId that is no news is a warning, unless ids are asked for', async () => {
    const unreleased = GitRepo.create().write(withoutId(orders()));
    for (const repo of [released(withoutId(orders())), unreleased]) {
      const { result, exitCode, written } = await gateIn(repo.path, { tests: 'write' });
      expect([result.verdict, exitCode, written]).toEqual(['APPROVED', 0, []]);
      expect(result.warnings.join()).toContain('openapi.yaml: no tests are generated');
      repo.write({ '.contract-gate.yml': 'require-operation-id: true' });
      expect((await gateIn(repo.path, { tests: 'write' })).exitCode).toBe(2);
    }
  });

  test('a newly missing operationId is an error that keeps the findings', async () => {
    const repo = released({ 'openapi.yaml': orders() }).write(withoutId(BROKEN));
    const { result, exitCode } = await gateIn(repo.path, { tests: 'write' });
    expect([result.verdict, exitCode, result.specs[0].counts.major]).toEqual([null, 2, 2]);
    expect(result.errors[0].message).toContain('POST /orders');
    expect(gist(await gateIn(repo.path))).toEqual(['openapi.yaml, v1.0.0, BLOCKED']);
  });
});

describe('the report files', () => {
  const reportPath = 'contract-report.md';

  test('hold the outcome, and after an error no earlier verdict', async () => {
    const repo = released();
    const outcome = await gateIn(repo.path, { reportPath });
    expect(read(repo, reportPath)).toBe(outcome.report);
    expect(JSON.parse(read(repo, 'contract-report.json'))).toEqual(outcome.result);

    await gateIn(repo.write({ 'openapi.yaml': null }).path, { reportPath });
    expect(read(repo, reportPath)).not.toContain('APPROVED');
    expect(JSON.parse(read(repo, 'contract-report.json')).verdict).toBeNull();
  });

  test('never replace a JSON file that nobody named', async () => {
    const repo = released({ 'package.json': '{}' });
    const outcome = await gateIn(repo.path, { reportPath: 'package.md' });
    expect([outcome.exitCode, outcome.reportPath]).toEqual([2, undefined]);
    expect(repo.git('status', '--short')).toBe('');
  });

  test('do not follow a symlink out of the repository', async () => {
    const outside = temporaryFolder();
    const repo = released({ [reportPath]: { symlink: join(outside, 'x') } });
    expect(gist(await gateIn(repo.path, { reportPath }))[0]).toMatch(/symlink .* leads outside/);
    expect(readdirSync(outside)).toEqual([]);
  });

  test('say so when signing, which comes after them, fails', async () => {
    const repo = released();
    const { exitCode } = await gateIn(repo.path, { reportPath, sign: true });
    expect([exitCode, JSON.parse(read(repo, 'contract-report.json')).verdict]).toEqual([2, null]);
  });
});

test('a config that is not UTF-8 is read with a warning', async () => {
  const repo = released({ '.contract-gate.yml': Buffer.from('# café\ntests: off\n', 'latin1') });
  expect((await gateIn(repo.path)).result.warnings).toEqual([
    expect.stringMatching(/^\.contract-gate\.yml:1: the file is not UTF-8/),
  ]);
});

test('BLOCKED generates no SDK', async () => {
  const repo = released().write({ 'openapi.yaml': BROKEN });
  const outcome = await gateIn(repo.path, { sdk: true, failOn: 'never' });
  expect([outcome.exitCode, outcome.sdks]).toEqual([0, []]);
  expect(existsSync(join(repo.path, 'sdk'))).toBe(false);
});

test('the registry in its default place names who is affected', async () => {
  const consumers = [{ name: 'shop', operations: ['createOrders'] }];
  const repo = released({
    '.vibeflow/artifacts/contracts/consumers.json': JSON.stringify({ consumers }),
  });
  const { result } = await gateIn(repo.write({ 'openapi.yaml': BROKEN }).path);
  expect(result.specs[0].findings[0].consumers.affected.map(({ name }) => name)).toEqual(['shop']);
});
