import { createClient } from '../../src/github/client.ts';
import { createComment } from '../../src/github/comment.ts';
import { explainFailure } from '../../src/github/explain-failure.ts';
import { openPullRequest } from '../../src/github/open-pull-request.ts';
import { ownComments } from '../../src/github/own-comments.ts';
import { createReview } from '../../src/github/review.ts';
import { latestStatuses, postStatus } from '../../src/github/status.ts';
import { TimeBudget } from '../../src/github/time-budget.ts';
import { startFakeGithub } from '../support/fake-github/server.ts';

let github, repo, pull, head;

beforeEach(async () => {
  github = await startFakeGithub();
  repo = github.addRepository('acme/shop');
  repo.commit('main', { 'a.txt': 'one\n' });
  head = repo.commit('topic', { 'a.txt': 'two\n' }, { from: 'main' });
  pull = repo.openPull({ head: 'topic' });
});
afterEach(() => github.close());

function connect(limits = {}, token = github.addToken()) {
  const budget = new TimeBudget({ pausesMs: [1, 1], ...limits });
  return createClient({ apiUrl: github.apiUrl, repository: 'acme/shop', token, budget });
}
const read = (client) => latestStatuses(client, head);
const why = (promise) => promise.then(undefined, (error) => explainFailure(error, 'x: write'));

describe('retries', () => {
  test.each([
    ['502', { status: 502, body: '<html>Bad Gateway</html>' }],
    ['429', { status: 429, headers: { 'retry-after': '0' } }],
    ['403 with retry-after', { status: 403, headers: { 'retry-after': '0' } }],
    [
      '403 with a reset time',
      { status: 403, headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' } },
    ],
    ['a dropped connection', { drop: 'before' }],
    ['a reply that breaks off', { drop: 'midway' }],
    ["a proxy's page with status 200", { status: 200, body: '<html>Sign in</html>' }],
  ])('%s is tried three times in all', async (_, fault) => {
    github.fail(/status/, { ...fault, times: 5 });
    const client = connect();
    await expect(read(client)).rejects.toThrow();
    expect(github.requests).toHaveLength(3);
    expect(await read(client)).toEqual([]);
  });

  test.each([
    [{ type: 'RATE_LIMITED', message: 'API rate limit exceeded' }, 2],
    [{ message: 'Something went wrong while executing your query.' }, 2],
    [{ type: 'FORBIDDEN', message: 'Resource not accessible by integration' }, 1],
  ])('the GraphQL error %j, with HTTP 200, takes %i requests', async (error, count) => {
    const headers = { 'retry-after': '0' };
    github.fail(/query/, { status: 200, body: { errors: [error] }, headers, times: 1 });
    await why(ownComments(connect(), 1));
    expect(github.requests).toHaveLength(count);
  });

  test('retry-after is waited for, and beats x-ratelimit-reset', async () => {
    const headers = {
      'retry-after': '1',
      'x-ratelimit-remaining': '0',
      'x-ratelimit-reset': '9e9',
    };
    const times = [];
    const before = () => times.push(Date.now());
    github.fail(/status/, { status: 429, headers, before, times: 1 });
    github.fail(/status/, { before });
    await read(connect());
    expect(times[1] - times[0]).toBeGreaterThanOrEqual(990);
  });

  test('a rate limit that outlasts the budget stops all further calls', async () => {
    github.fail(/status/, { status: 403, headers: { 'retry-after': '3600' }, times: 1 });
    const client = connect();
    const cause = "GitHub's rate limit holds for another 3600 s (HTTP 403: Failed)";
    expect([await why(read(client)), await why(ownComments(client, 1))]).toEqual([cause, cause]);
    expect(github.requests).toHaveLength(1);
  });

  test('calls that hang use up one budget between them', async () => {
    github.fail(/./, { hang: true });
    const client = connect({ requestMs: 200, lostMs: 300 });
    expect(await why(read(client))).toBe("GitHub's API is not available (no reply within 1 s)");
    for (let call = 0; call < 5; call++) await why(read(client));
    expect(await why(read(client))).toMatch(/earlier calls timed out or failed/);
    expect(github.requests.length).toBeLessThanOrEqual(3);
  });
});

describe('a refusal is not retried, and is explained', () => {
  test.each([
    [
      { permissions: {} },
      'the token needs "x: write" (HTTP 403: Resource not accessible by integration)',
    ],
    [
      { repositories: [] },
      'it does not exist, or the token lacks "x: write" on the repository (HTTP 404: Not Found)',
    ],
    [undefined, 'the token is wrong or has expired (HTTP 401: Bad credentials)'],
  ])('%j', async (grant, cause) => {
    expect(await why(read(connect({}, grant ? github.addToken(grant) : 'expired')))).toBe(cause);
    expect(github.requests).toHaveLength(1);
  });
});

describe.each([
  ['dropped before it was read', { drop: 'before' }],
  ['whose reply was dropped', { drop: 'after' }],
  ['whose reply broke off', { drop: 'midway' }],
  ['that took effect behind a 502', { status: 502, after: true }],
  ['that took effect and timed out', { hang: true, after: true }],
])('a POST %s', (_, fault) => {
  beforeAll(async () => {
    // The fake reads GitHub's schema at its first query, which must not count as a timeout.
    const warm = await startFakeGithub();
    const client = createClient({ apiUrl: warm.apiUrl, repository: 'a/b', token: warm.addToken() });
    await why(ownComments(client, 1));
    await warm.close();
  });

  test('happens once', async () => {
    for (const pattern of [/POST.*comments$/, /POST.*reviews$/, /POST.*pulls$/]) {
      github.fail(pattern, { ...fault, times: 1 });
    }
    repo.commit('other', { 'b.txt': '' }, { from: 'main' });
    const client = connect(fault.hang ? { requestMs: 1000, pausesMs: [1, 1, 1, 1] } : {});
    const comments = [{ path: 'a.txt', side: 'RIGHT', line: 1, body: '<!-- a -->\nHere' }];
    await Promise.all([
      createComment(client, 1, '<!-- b -->\nReport'),
      createReview(client, 1, { commit: head, body: 'Review', comments }),
      openPullRequest(client, { head: 'other', base: 'main', title: 'Other', body: '' }),
    ]);
    expect([pull.comments.length, pull.reviews.length, repo.pulls.length]).toEqual([1, 1, 2]);
  });
});

test('our own comments are found by their author, on any page', async () => {
  const others = Array.from({ length: 250 }, (_, n) => ({ id: `${n}`, author: 'x', body: 'Ours' }));
  pull.comments.push(...others, { id: 'own', author: 'github-actions', body: 'Ours' });
  expect(await ownComments(connect(), 1)).toEqual([{ id: 'own', body: 'Ours' }]);
});

test("a status's description is cut to what GitHub takes", async () => {
  const status = { context: 'c', state: 'failure', url: github.url };
  await postStatus(connect(), head, { ...status, description: `🚫 ${'é'.repeat(200)}` });
  expect(await read(connect())).toEqual([{ ...status, description: `? ${'é'.repeat(137)}…` }]);
});

test('the fake refuses what GitHub refuses', async () => {
  const client = connect();
  const comments = [1, 2].map((line) => ({ path: 'a.txt', side: 'RIGHT', line, body: 'Here' }));
  expect([
    await why(createComment(client, 1, 'x'.repeat(65_537))),
    await why(createReview(client, 1, { commit: head, body: 'Review', comments })),
    await why(client.call(({ graphql }) => graphql('query { viewer { nickname } }'))),
  ]).toEqual([
    'GitHub refused it (HTTP 422: Body is too long (maximum is 65536 characters))',
    'GitHub refused it (HTTP 422: Line could not be resolved)',
    expect.stringContaining('Cannot query field "nickname" on type "User"'),
  ]);
  expect([...pull.comments, ...pull.reviewComments]).toEqual([]);
});
