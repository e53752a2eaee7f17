import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pullRequestEvent } from '../support/workflow-events.ts';
import {
  addHealth,
  addNote,
  bodies,
  containing,
  dropTotal,
  messages,
  READ_ONLY,
  RELEASED,
  scenario,
  SPEC,
  tighten,
  widen,
} from './shop.ts';

scenario(
  'blocked, rerun, noted, then withdrawn',
  async ({ github, repo, propose, push, run, statuses }) => {
    const pull = propose(tighten(RELEASED));
    const event = pullRequestEvent(repo, pull);
    const blocked = await run(event);

    expect(blocked).toMatchObject({ code: 1, stderr: '', warnings: [], notices: [] });
    expect(blocked.outputs).toEqual({
      verdict: 'BLOCKED',
      major: '1',
      minor: '0',
      patch: '0',
      bump: 'major',
      baseline: 'v1.0.0',
      'report-path': join(blocked.workspace, 'contract-report.md'),
      'json-path': join(blocked.workspace, 'contract-report.json'),
      'commit-sha': '',
      'sdk-pull-request': '',
    });
    const report = readFileSync(blocked.outputs['report-path'], 'utf8');
    expect(report).toMatch(/Contract Diff Report[^]*BLOCKED[^]*request-constraint-tightened/);
    expect(JSON.parse(readFileSync(blocked.outputs['json-path'], 'utf8')).verdict).toBe('BLOCKED');
    expect(blocked.summary).toBe(report);
    expect(bodies(pull.comments)).toEqual(containing(report));
    expect(blocked.errors).toMatchObject([
      { title: 'MAJOR: request-constraint-tightened', file: SPEC, line: '21' },
      { message: expect.stringContaining('BLOCKED') },
    ]);
    expect(pull.reviewComments).toMatchObject([
      { path: SPEC, side: 'RIGHT', line: 21, row: expect.stringMatching(/^\+ +maxLength: 80$/) },
    ]);
    expect(repo.statuses).toMatchObject([
      {
        sha: event.head,
        context: 'contract-gate',
        state: 'failure',
        description: 'BLOCKED: 1 breaking change has no migration note',
      },
    ]);

    github.writes.length = 0;
    expect(await run(event, {}, { runId: blocked.runId })).toMatchObject({ code: 1 });
    expect(github.writes.map(({ request }) => request)).toEqual(containing('/statuses/'));

    push(addNote(tighten(RELEASED)));
    const noted = await run(pull);
    expect(noted).toMatchObject({ code: 0, errors: [], outputs: { verdict: 'NEEDS_REVISION' } });
    expect(messages(noted.warnings)).toEqual(containing('Keep notes short.', 'NEEDS_REVISION'));
    expect(bodies(pull.comments)).toEqual(containing('NEEDS_REVISION'));
    expect(bodies(pull.reviewComments)).toEqual(containing('Keep notes short.'));
    expect(statuses()).toEqual({ 'contract-gate': 'success' });

    push(RELEASED);
    expect(await run(pull)).toMatchObject({
      code: 0,
      outputs: { verdict: 'APPROVED', bump: 'none' },
    });
    expect(bodies(pull.comments)).toEqual(containing('APPROVED'));
    expect(bodies(pull.reviewComments)).toEqual(containing('no longer reported'));
    expect(pull.reviews).toHaveLength(1);
  },
);

scenario(
  'approved: a comment only once the contract changes',
  async ({ propose, push, run, statuses }) => {
    const pull = propose({ 'README.md': 'Hello' });
    const clean = { code: 0, errors: [], warnings: [], notices: [] };
    expect(await run(pull)).toMatchObject({
      ...clean,
      summary: expect.stringContaining('APPROVED'),
    });
    expect(pull.comments).toEqual([]);
    expect(statuses()).toEqual({ 'contract-gate': 'success' });

    push(widen(RELEASED));
    const outputs = { verdict: 'APPROVED', major: '0', minor: '1', bump: 'minor' };
    expect(await run(pull)).toMatchObject({ ...clean, outputs });
    expect(bodies(pull.comments)).toEqual(containing('APPROVED'));
    expect(pull.reviews).toEqual([]);
  },
);

scenario(
  'before the first release, a pull request is compared with its base branch',
  async ({ propose, run }) => {
    const pull = propose(tighten(RELEASED));
    const result = await run(pull);
    expect(result).toMatchObject({ code: 1, outputs: { verdict: 'BLOCKED', baseline: 'main' } });
    expect(bodies(pull.comments)).toEqual(containing('compared with its base branch, `main`'));

    const asked = await run(pull, { baseline: 'latest-tag' });
    expect(asked).toMatchObject({ code: 0, outputs: { verdict: 'APPROVED', baseline: '' } });
    expect(messages(asked.notices)).toEqual(containing('Baseline established'));
    expect(pull.comments.at(-1).body).toMatch(/baseline established/i);
  },
  { tag: false },
);

scenario(
  "a release branch is compared with its own line's last release",
  async ({ repo, propose, run }) => {
    repo.commit('release/1.x', { [SPEC]: addHealth(RELEASED) }, { from: 'main' });
    for (const tag of ['v1.1.0', 'v1.2.0-rc.1', 'v1']) repo.tag(tag, 'release/1.x');
    repo.commit('main', { [SPEC]: tighten(RELEASED) });
    repo.tag('v2.0.0');
    const pull = propose(tighten(addHealth(RELEASED)), { base: 'release/1.x' });
    const outputs = { verdict: 'BLOCKED', baseline: 'v1.1.0', major: '1', minor: '0' };
    expect(await run(pull)).toMatchObject({ code: 1, outputs });
  },
);

scenario(
  "a release made after the payload's base commit counts",
  async ({ repo, propose, run }) => {
    const baseSha = repo.resolve('main');
    const pull = propose({ 'README.md': 'Hello' });
    repo.commit('main', { [SPEC]: tighten(RELEASED) });
    repo.tag('v2.0.0');
    const result = await run(pullRequestEvent(repo, pull, { baseSha }));
    expect(result).toMatchObject({ code: 0, outputs: { baseline: 'v2.0.0', major: '0' } });
  },
);

scenario(
  'a note that the release already had covers nothing',
  async ({ propose, run }) => {
    const result = await run(propose(addNote(tighten(RELEASED))));
    expect(result).toMatchObject({ code: 1, outputs: { verdict: 'BLOCKED' } });
  },
  { files: { [SPEC]: addNote(RELEASED) } },
);

scenario('a fork gets its result without a write', async ({ github, repo, propose, run }) => {
  const pull = propose(tighten(RELEASED), { fork: true });
  const result = await run(pull, { tests: '' }, { token: github.addToken(READ_ONLY) });
  expect(result).toMatchObject({ code: 1, outputs: { verdict: 'BLOCKED', 'commit-sha': '' } });
  expect(result.summary).toMatch(/BLOCKED[^]*not committed: the pull request comes from a fork/);
  expect(result.errors[0]).toMatchObject({ file: SPEC, line: '21' });
  expect(messages(result.warnings)).toEqual(containing('statuses: write', 'pull-requests: write'));
  expect(messages(result.notices)).toEqual(containing('comes from a fork'));
  expect([repo.statuses, pull.comments, repo.files('topic')]).toEqual([[], [], [SPEC]]);
});

scenario(
  "inline comments count lines as the pull request's diff does",
  async ({ repo, propose, run }) => {
    // The tag, the merge base, the head and the test merge each have the schema on other lines.
    const based = addHealth(RELEASED);
    repo.commit('main', { [SPEC]: based });
    const pull = propose(dropTotal(tighten(based)).replace('  /orders:', '  # One\n  # Two\n$&'));
    repo.commit('main', { [SPEC]: `# A\n# B\n# C\n${based.replace('[sku]', '[sku, note]')}` });

    expect(await run(pull)).toMatchObject({ code: 1, warnings: [], outputs: { major: '3' } });
    const places = pull.reviewComments.map(({ side, line, row }) => [
      side,
      line,
      row.replace(/ +/, ''),
    ]);
    expect(places.sort()).toEqual([
      ['LEFT', 38, '-total:'],
      ['RIGHT', 29, '+maxLength: 80'],
    ]);
    expect(pull.comments[0].body.match(/already on the base branch/gi)).toHaveLength(1);
  },
);

const manyOperations = (limit) => {
  const operation = (n) => [
    `/things-${n}`,
    {
      get: {
        operationId: `getThing${n}`,
        parameters: [{ name: `q${n}`, in: 'query', schema: { type: 'integer', maximum: limit } }],
        responses: { 204: { description: 'Done.' } },
      },
    },
  ];
  const paths = Object.fromEntries(Array.from({ length: 2000 }, (_, n) => operation(n)));
  const spec = { openapi: '3.0.3', info: { title: 'Things', version: '1.0.0' }, paths };
  // Few lines keep the diff small enough for GitHub to give its patch.
  return {
    'openapi.json': JSON.stringify(spec).replace(/"\/things|"maximum"|,"responses"/g, '\n$&'),
  };
};

scenario(
  'an oversized report is shortened for each limit',
  async ({ propose, run }) => {
    const pull = propose(manyOperations(5));
    const result = await run(pull);
    expect(result).toMatchObject({ code: 1, warnings: [], outputs: { major: '2000' } });
    expect(readFileSync(result.outputs['report-path']).length).toBeGreaterThan(1024 * 1024);
    expect(result.summary).toMatch(/shortened to fit[^]*BLOCKED/);
    expect(bodies(pull.comments)).toEqual(containing(`/actions/runs/${result.runId})`));
    expect(pull.comments[0].body).toMatch(/shortened to fit[^]*BLOCKED[^]*getThing/);
    expect(pull.comments[0].body.length).toBeGreaterThan(50_000);
    expect(result.commands.filter(({ name }) => name === 'error')).toHaveLength(10);
    expect(result.errors.at(-1).message).toContain('BLOCKED');
    expect(pull.reviewComments).toHaveLength(30);
  },
  { files: manyOperations(9) },
);

scenario('an error replaces an earlier comment', async ({ propose, push, run, statuses }) => {
  const pull = propose(widen(RELEASED));
  await run(pull);
  push(RELEASED.replace('type: number', "$ref: '#/components/schemas/Money'"));
  const failed = await run(pull, { 'fail-on': 'never' });
  expect(failed).toMatchObject({
    code: 1,
    stderr: '',
    outputs: { verdict: '', major: '', bump: '' },
  });
  expect(failed.errors).toMatchObject([{ file: SPEC, line: '33' }]);
  expect(bodies(pull.comments)).toEqual(containing('#/components/schemas/Money'));
  expect(pull.comments[0].body).not.toContain('APPROVED');
  expect(statuses()).toEqual({ 'contract-gate': 'error' });
});

scenario(
  "a mistake in the step's inputs, and its mending, keep to one comment",
  async ({ propose, run }) => {
    const pull = propose(widen(RELEASED));
    await run(pull);
    const typo = await run(pull, { spec: SPEC, 'fail-on': 'blokced' });
    expect(messages(typo.errors)).toEqual([
      'The input fail-on cannot be "blokced". Use one of: blocked, needs-revision, never. Did you mean "blocked"?',
    ]);
    expect(bodies(pull.comments)).toEqual(containing('blokced'));
    await run(pull, { spec: 'api/*.yaml' });
    expect(bodies(pull.comments)).toEqual(containing('APPROVED'));
  },
);

scenario(
  'neither a pasted marker nor a slow, older run takes the comment',
  async ({ repo, propose, push, run }) => {
    const pull = propose(widen(RELEASED));
    const older = pullRequestEvent(repo, pull);
    push(tighten(RELEASED));
    await run(pull, {}, { runId: 1002 });
    const [ours] = pull.comments;
    const pasted = { id: 'pasted', author: 'contributor', body: ours.body };
    pull.comments = [{ ...pasted }, ours, { ...ours, id: 'double' }];

    expect(await run(older, {}, { runId: 1001 })).toMatchObject({ code: 0, warnings: [] });
    expect(ours.body).toBe(pasted.body);

    await run(pull, {}, { runId: 1003 });
    expect(pull.comments).toEqual([
      pasted,
      { ...ours, body: expect.stringContaining('runs/1003') },
    ]);
  },
);

scenario(
  'the config decides what no input does',
  async ({ propose, run, statuses }) => {
    const pull = propose(tighten(RELEASED));
    const quiet = await run(pull);
    expect(quiet).toMatchObject({ code: 0, errors: [], outputs: { verdict: 'BLOCKED' } });
    expect([pull.comments, pull.reviews, statuses()]).toEqual([[], [], { api: 'success' }]);

    const loud = await run(pull, {
      'fail-on': 'blocked',
      comment: true,
      'report-path': 'out/api.md',
    });
    expect(loud).toMatchObject({
      code: 1,
      outputs: { 'json-path': join(loud.workspace, 'out/api.json') },
    });
    expect([pull.comments.length, pull.reviews, statuses()]).toEqual([1, [], { api: 'failure' }]);
  },
  {
    files: {
      [SPEC]: RELEASED,
      '.contract-gate.yml':
        'fail-on: never\ncomment: false\nreview-comments: false\nstatus-context: api\n',
    },
  },
);

scenario(
  'several specs give one comment and the worst verdict',
  async ({ propose, run }) => {
    const pull = propose({ 'specs/a.yaml': widen(RELEASED), 'specs/b.yaml': tighten(RELEASED) });
    const result = await run(pull, { spec: 'specs/a.yaml\n\n  specs/b*.yaml\n' });
    const outputs = {
      verdict: 'BLOCKED',
      major: '1',
      minor: '1',
      bump: 'major',
      baseline: 'v1.0.0',
    };
    expect(result).toMatchObject({ code: 1, outputs });
    expect(bodies(pull.comments)).toEqual([
      expect.stringMatching(/(?=[^]*a\.yaml)(?=[^]*b\.yaml)/),
    ]);
  },
  { files: { 'specs/a.yaml': RELEASED, 'specs/b.yaml': RELEASED }, objectFormat: 'sha256' },
);

const SDL =
  'type Query {\n  order(id: ID!): Order\n}\n\ntype Order {\n  id: ID!\n  total: Int\n}\n';

scenario(
  'a GraphQL schema',
  async ({ repo, propose, run, statuses }) => {
    const pull = propose({ 'schema.graphql': SDL.replace('  total: Int\n', '') });
    const result = await run(pull, { tests: '' });
    expect(result).toMatchObject({
      code: 1,
      warnings: [],
      outputs: { verdict: 'BLOCKED', major: '1' },
    });
    expect(bodies(pull.comments)).toEqual(containing('Order.total'));
    expect(pull.reviewComments).toMatchObject([{ side: 'LEFT', row: '-  total: Int' }]);
    expect(repo.read(result.outputs['commit-sha'], 'contract.test.ts')).toContain(
      "describe('order'",
    );
    expect(statuses()).toEqual({ 'contract-gate': 'failure' });
  },
  { files: { 'schema.graphql': SDL } },
);
