import {
  dispatchEvent,
  mergeGroupEvent,
  pullRequestEvent,
  pushEvent,
  releaseEvent,
} from '../support/workflow-events.ts';
import { containing, messages, RELEASED, scenario, SPEC, tighten } from './shop.ts';

const BLOCKED = { code: 1, warnings: [], outputs: { verdict: 'BLOCKED', baseline: 'v1.0.0' } };

const EVENTS = {
  'a tag push': (repo) => pushEvent(repo, 'refs/tags/v2.0.0'),
  'a release': (repo) => releaseEvent(repo, 'v2.0.0'),
  'a manual run on a tag': (repo) => dispatchEvent(repo, 'refs/tags/v2.0.0'),
};
for (const [name, eventOf] of Object.entries(EVENTS)) {
  scenario(`${name} is compared with the release before it`, async ({ github, repo, run }) => {
    repo.commit('main', { [SPEC]: tighten(RELEASED) });
    repo.tag('v2.0.0');
    const result = await run(eventOf(repo));
    expect(result).toMatchObject({ ...BLOCKED, summary: expect.stringContaining('BLOCKED') });
    expect(github.writes).toEqual([]);
  });
}

scenario('a branch push and a manual run commit nothing', async ({ github, repo, run }) => {
  repo.commit('main', { [SPEC]: tighten(RELEASED) });
  for (const eventOf of [pushEvent, dispatchEvent]) {
    const result = await run(eventOf(repo, 'refs/heads/main'), { tests: '' });
    expect(result).toMatchObject(BLOCKED);
    expect(messages(result.notices)).toEqual(containing('only a pull request gets that commit'));
  }
  expect(github.writes).toEqual([]);
});

scenario(
  'a merge group gets a status on its head, and nothing else',
  async ({ github, repo, propose, run }) => {
    const event = mergeGroupEvent(repo, propose(tighten(RELEASED)));
    expect(await run(event, { tests: '' })).toMatchObject(BLOCKED);
    expect(repo.statuses).toMatchObject([{ sha: event.sha, state: 'failure' }]);
    expect(github.writes).toHaveLength(1);
  },
);

scenario('pull_request_target is refused', async ({ github, repo, propose, run }) => {
  const pull = propose(tighten(RELEASED));
  const result = await run(pullRequestEvent(repo, pull, { name: 'pull_request_target' }));
  expect(result).toMatchObject({ code: 1, outputs: { verdict: '' } });
  expect(messages(result.errors)).toEqual(containing('checks out the default branch'));
  expect(result.summary).toContain('pull_request_target');
  expect(github.requests).toEqual([]);
});
