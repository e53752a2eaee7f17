import { bodies, containing, messages, RELEASED, scenario, tighten, widen } from './shop.ts';

const API = /^(query|mutation|\w+ \/repos\/)/;
const apiCalls = (github) => github.requests.filter((request) => API.test(request));

scenario(
  'an API that is down costs the comment, and not the verdict',
  async ({ github, propose, run }) => {
    github.fail(API, { status: 503, body: '<html>Unicorn!</html>' });
    const result = await run(propose(widen(RELEASED)));
    expect(result).toMatchObject({ code: 0, errors: [], outputs: { verdict: 'APPROVED' } });
    expect(result.summary).toContain('APPROVED');
    expect(messages(result.warnings)).toEqual(
      containing('The commit status', 'The comment', 'The review'),
    );
    expect(result.warnings[1].message).toContain("GitHub's API is not available (HTTP 503)");
    expect(apiCalls(github).length).toBeLessThanOrEqual(15);
  },
);

scenario('a long rate limit is obeyed, and not waited for', async ({ github, propose, run }) => {
  const reset = String(Math.ceil(Date.now() / 1000) + 3000);
  const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset };
  github.fail(API, { status: 403, headers, body: { message: 'API rate limit exceeded' } });
  const result = await run(propose(tighten(RELEASED)), { tests: '' });
  expect(result).toMatchObject({ code: 1, outputs: { verdict: 'BLOCKED', 'commit-sha': '' } });
  expect(messages(result.warnings)).toEqual(containing('rate limit', 'rate limit', 'rate limit'));
  expect(apiCalls(github)).toHaveLength(1);
});

scenario(
  'passing faults cost nothing and double nothing',
  async ({ github, propose, run, statuses }) => {
    github.fail(/POST.*comments$/, { drop: 'after', times: 1 });
    github.fail(/POST.*reviews$/, { status: 502, after: true, times: 1 });
    github.fail(/POST.*statuses/, { status: 429, headers: { 'retry-after': '0' }, times: 1 });
    github.fail(/GET.*files$/, { drop: 'midway', times: 1 });
    const pull = propose(tighten(RELEASED));
    expect(await run(pull)).toMatchObject({ code: 1, warnings: [] });
    expect(bodies(pull.comments)).toEqual(containing('BLOCKED'));
    expect([pull.reviews.length, statuses()]).toEqual([1, { 'contract-gate': 'failure' }]);
  },
);

scenario(
  'a baseline that cannot be fetched is an error, not a first release',
  async ({ github, propose, run, statuses }) => {
    github.fail(/\/info\/refs$/, { status: 403, body: 'Forbidden' });
    const result = await run(propose(tighten(RELEASED)));
    expect(result).toMatchObject({ code: 1, notices: [], outputs: { verdict: '' } });
    expect(messages(result.errors)).toEqual(containing('403'));
    expect(statuses()).toEqual({ 'contract-gate': 'error' });
  },
);
