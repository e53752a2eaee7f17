import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pullRequestEvent } from '../support/workflow-events.ts';
import {
  addHealth,
  bodies,
  containing,
  messages,
  READ_ONLY,
  RELEASED,
  scenario,
  SPEC,
  TESTS,
  tighten,
  widen,
} from './shop.ts';

const COMMIT = { tests: '' };
const commitsBy = (github) =>
  github.writes.filter(({ request }) => request === 'mutation Commit').map(({ login }) => login);

scenario(
  'the commit, and the reruns that commit nothing',
  async ({ github, repo, propose, run, statuses }) => {
    const pull = propose(tighten(RELEASED));
    const event = pullRequestEvent(repo, pull);
    const first = await run(event, COMMIT);
    const commit = repo.resolve('topic');

    expect(first).toMatchObject({ code: 1, warnings: [], outputs: { 'commit-sha': commit } });
    expect(repo.resolve('topic^')).toBe(event.head);
    expect(repo.files('topic')).toEqual([TESTS, SPEC]);
    expect(repo.read('topic', TESTS)).toBe(readFileSync(join(first.workspace, TESTS), 'utf8'));
    expect([statuses(event.head), statuses()]).toEqual(
      Array(2).fill({ 'contract-gate': 'failure' }),
    );
    expect(messages(first.notices)).toEqual(containing('other required checks will wait'));
    expect(bodies(pull.comments)).toEqual(containing(`committed as ${commit.slice(0, 7)}`));
    expect(pull.reviewComments).toHaveLength(1);

    const nothing = { code: 1, warnings: [], outputs: { 'commit-sha': '' } };
    expect(await run(event, COMMIT, { runId: first.runId })).toMatchObject(nothing);
    expect(await run(pull, COMMIT)).toMatchObject({ ...nothing, notices: [] });
    expect(commitsBy(github)).toEqual(['github-actions']);
    expect([pull.comments.length, pull.reviews.length]).toEqual([1, 1]);
  },
);

scenario(
  "the commit is made from the head's own spec and hand-written tests",
  async ({ repo, propose, run }) => {
    const pull = propose(widen(RELEASED));
    await run(pull, COMMIT);
    const generated = repo.read('topic', TESTS);
    repo.commit('main', { [TESTS]: generated });

    const branch = {
      [SPEC]: RELEASED.replace('total:', 'amount:'),
      [TESTS]: `${generated}// From the branch\n`,
    };
    repo.commit('topic', branch, { from: 'main' });
    repo.commit('main', { [SPEC]: addHealth(RELEASED), [TESTS]: `// From main\n${generated}` });
    const { workspace, outputs } = await run(pull, COMMIT);

    const marks = (text) =>
      ['From the branch', 'From main', 'getHealth', 'amount'].filter((it) => text.includes(it));
    expect(marks(readFileSync(join(workspace, TESTS), 'utf8'))).toHaveLength(4);
    expect(marks(repo.read(outputs['commit-sha'], TESTS))).toEqual(['From the branch', 'amount']);
  },
);

const REGISTRY = '.vibeflow/artifacts/contracts/consumers.json';
const registry = (name) => JSON.stringify({ consumers: [{ name, operations: ['createOrder'] }] });

scenario(
  "commit-token makes the commits, consumers' snapshots included",
  async ({ github, repo, propose, run, statuses }) => {
    const inputs = { ...COMMIT, 'commit-token': github.addToken({ login: 'app' }) };
    const permissions = { contents: 'read', 'pull-requests': 'write', statuses: 'write' };
    const options = { token: github.addToken({ permissions }) };
    const snapshots = () => repo.files('topic').filter((path) => path.endsWith('createOrder.json'));

    const pull = propose({ [REGISTRY]: registry('web'), [SPEC]: widen(RELEASED) });
    const result = await run(pull, inputs, options);
    expect(result).toMatchObject({ code: 0, warnings: [] });
    expect(messages(result.notices)).toEqual([
      expect.stringMatching(/Pull before your next push\.$/),
    ]);
    expect(statuses()).toEqual({ 'contract-gate': 'success' });
    expect(snapshots()).toEqual(containing('/web/'));

    repo.commit('topic', { [REGISTRY]: registry('mobile') });
    await run(pull, inputs, options);
    expect(snapshots()).toEqual(containing('/mobile/'));
    expect(commitsBy(github)).toEqual(['app', 'app']);
    expect(pull.comments).toMatchObject([{ author: 'github-actions' }]);
  },
);

scenario('the lost race', async ({ github, repo, propose, push, run, statuses }) => {
  const event = pullRequestEvent(repo, propose(widen(RELEASED)));
  github.fail(/mutation Commit/, { before: () => push(tighten(RELEASED)), times: 1 });
  const result = await run(event, COMMIT);
  expect(result).toMatchObject({ code: 0, warnings: [], outputs: { 'commit-sha': '' } });
  expect(messages(result.notices)).toEqual(containing('the branch has moved on'));
  expect([repo.files('topic'), commitsBy(github).length]).toEqual([[SPEC], 1]);
  expect([statuses(event.head), statuses()]).toEqual([{ 'contract-gate': 'success' }, {}]);
});

scenario(
  'a commit whose reply was lost gets its status; an amended one does not',
  async ({ github, repo, propose, run, statuses }) => {
    const event = pullRequestEvent(repo, propose(widen(RELEASED)));
    github.fail(/mutation Commit/, { drop: 'after', times: 1 });
    const result = await run(event, COMMIT);
    expect(result.outputs['commit-sha']).toBe(repo.resolve('topic'));
    expect([repo.resolve('topic^'), statuses()]).toEqual([
      event.head,
      { 'contract-gate': 'success' },
    ]);

    const message = repo.git(['log', '-1', '--format=%B', 'topic']);
    repo.commit('topic', { [SPEC]: tighten(RELEASED) }, { from: event.head, message });
    await run(event, COMMIT);
    expect(statuses()).toEqual({});
  },
);

scenario(
  'a protected head and a read-only token keep their verdict',
  async ({ github, repo, propose, run }) => {
    const pull = propose(widen(RELEASED));
    const readOnly = await run(pull, COMMIT, { token: github.addToken(READ_ONLY) });
    expect(messages(readOnly.notices)).toEqual(containing('the token needs `contents: write`'));
    repo.protect('topic');
    const guarded = await run(pull, COMMIT);
    expect(messages(guarded.notices)).toEqual(containing('the branch is protected'));
    for (const result of [readOnly, guarded]) {
      expect(result).toMatchObject({ code: 0, outputs: { verdict: 'APPROVED', 'commit-sha': '' } });
    }
    expect(repo.files('topic')).toEqual([SPEC]);
  },
);

scenario('tests: off, check and write', async ({ github, repo, propose, run, statuses }) => {
  const pull = propose(widen(RELEASED));
  const isWritten = ({ workspace }) => existsSync(join(workspace, TESTS));
  expect(isWritten(await run(pull, { tests: 'off' }))).toBe(false);

  const stale = await run(pull, { tests: 'check' });
  expect(stale).toMatchObject({ code: 1, outputs: { verdict: 'APPROVED' } });
  expect([isWritten(stale), statuses()]).toEqual([false, { 'contract-gate': 'failure' }]);
  expect(messages(stale.errors)).toEqual(containing(TESTS));
  expect(pull.comments[0].body).toMatch(/The check fails:.*contract\.test\.ts/);

  const written = await run(pull, { tests: 'write' });
  expect(written).toMatchObject({ code: 0, notices: [] });
  repo.commit('topic', { [TESTS]: readFileSync(join(written.workspace, TESTS)) });
  expect(await run(pull, { tests: 'check' })).toMatchObject({ code: 0 });
  expect(commitsBy(github)).toEqual([]);
});

const withoutIds = (spec) => spec.replace(/ +operationId.*\n/, '');

scenario(
  'a failure to generate tests leaves the diff in the comment',
  async ({ propose, run, statuses }) => {
    const pull = propose(tighten(withoutIds(RELEASED)));
    expect(await run(pull, COMMIT)).toMatchObject({ code: 1, outputs: { 'commit-sha': '' } });
    expect(pull.comments[0].body).toMatch(
      /add operationId to POST \/orders[^]*request-constraint-tightened/i,
    );
    expect(pull.reviewComments).toHaveLength(2);
    expect(statuses()).toEqual({ 'contract-gate': 'error' });
  },
);

scenario(
  'operationIds that the release lacked too cost the tests, and not the check',
  async ({ propose, run, statuses }) => {
    const pull = propose(widen(withoutIds(RELEASED)));
    expect(await run(pull, COMMIT)).toMatchObject({ code: 0, outputs: { 'commit-sha': '' } });
    expect(pull.comments[0].body).toMatch(
      /no tests are generated.*POST \/orders.*require-operation-id: false/,
    );
    expect(statuses()).toEqual({ 'contract-gate': 'success' });
  },
  { files: { [SPEC]: withoutIds(RELEASED) } },
);

describe('two uses in one pull request', () => {
  const files = { 'orders/openapi.yaml': RELEASED, 'users/openapi.yaml': RELEASED };
  const change = {
    'orders/openapi.yaml': tighten(RELEASED),
    'users/openapi.yaml': widen(RELEASED),
  };

  scenario(
    'keep their own comments, and both reach the newest commit',
    async ({ repo, propose, run, statuses }) => {
      const pull = propose(change);
      const event = pullRequestEvent(repo, pull);
      const use = (name) => ({ ...COMMIT, 'working-directory': name, 'status-context': name });
      const { runId, workspace } = await run(event, use('orders'));
      expect(await run(event, use('users'), { runId, workspace })).toMatchObject({
        code: 0,
        warnings: [],
      });

      expect(repo.files('topic').filter((path) => path.endsWith('.ts'))).toHaveLength(2);
      expect(statuses()).toEqual({ orders: 'failure', users: 'success' });
      expect(bodies(pull.comments)).toEqual(containing('BLOCKED', 'APPROVED'));
      expect(pull.reviewComments).toMatchObject([
        { path: 'orders/openapi.yaml', body: expect.stringContaining('**MAJOR') },
      ]);
    },
    { files },
  );

  scenario(
    "never turn the other's failure into a pass under a shared status",
    async ({ repo, propose, run, statuses }) => {
      const event = pullRequestEvent(repo, propose(change));
      const { runId } = await run(event, { spec: 'orders/openapi.yaml' });
      const second = await run(event, { ...COMMIT, spec: 'users/openapi.yaml' }, { runId });
      expect(messages(second.warnings)).toEqual(containing('Give each its own status-context'));
      expect(second.outputs['commit-sha']).toBe(repo.resolve('topic'));
      expect([statuses(event.head), statuses()]).toEqual(
        Array(2).fill({ 'contract-gate': 'failure' }),
      );
    },
    { files },
  );

  scenario('that write one file do not commit for ever', async ({ github, propose, run }) => {
    const pull = propose({
      'api/v1.yaml': addHealth(RELEASED),
      'api/v2.yaml': RELEASED,
      '.contract-gate.yml': `test-file: ${TESTS}`,
    });
    const inputs = { ...COMMIT, 'commit-token': github.addToken({ login: 'app' }) };
    await run(pull, { ...inputs, spec: 'api/v1.yaml' });
    await run(pull, { ...inputs, spec: 'api/v2.yaml' });
    const third = await run(pull, { ...inputs, spec: 'api/v1.yaml' });
    expect(messages(third.notices)).toContainEqual(expect.stringContaining('looks like a loop'));
    expect(commitsBy(github)).toHaveLength(2);
  });
});
