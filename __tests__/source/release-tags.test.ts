import { CommitGraph } from '../../src/source/git/commit-graph.ts';
import { chooseReleases } from '../../src/source/releases/choose-series.ts';
import { tagsOnLine } from '../../src/source/releases/release-line.ts';
import { readTag, readTags } from '../../src/source/releases/tag.ts';

const DAY = 24 * 60 * 60;

/** `history` lists commits oldest first, a day apart; tags on one commit are joined by commas. */
function releasesOf(history, { pattern, trigger, path = 'openapi.yaml', files = [] } = {}) {
  const commits = history.split(' ');
  const graph = new CommitGraph();
  graph.add(commits.map((id, at) => `${at * DAY} ${id} ${commits[at - 1] ?? ''}`.trim()).reverse());
  const tags = new Map(commits.flatMap((id) => id.split(',').map((name) => [name, id])));
  const onLine = tagsOnLine(readTags(tags, pattern), {
    ...{ graph, head: commits.at(-1), trunks: [], branches: new Map() },
    trigger: trigger && readTag(trigger, tags.get(trigger), pattern),
  });
  const releases = chooseReleases(onLine, graph, { path, files, repository: 'shop' });
  return releases.map(({ name }) => name).join(' ');
}

test.each([
  ['v1.10.0 v1.9.0 1.2.0', {}, '1.2.0 v1.9.0 v1.10.0'],
  ['v1.0.0 v1.1.0-rc.1 v1,v1.1,latest deploy-7', {}, 'v1.0.0'],
  ['v1.0.0+build.5 V1.1.0', {}, 'v1.0.0+build.5 V1.1.0'],
  ['v1.0.0-rc.1 v1 nightly', {}, ''],
  ['release-b release-a latest', {}, 'release-b release-a'],
  ['v1.9 v1.10 v2.0-beta1', {}, 'v1.9 v1.10'],
  ['2029-01-15 2029.02.01', {}, '2029.02.01'],
  ['r9,r10', {}, 'r9 r10'],
  [
    'orders-v1.10.0 orders-v1.9.0 orders-v2.0.0-rc.1 orders-v2 v9.0.0',
    { pattern: 'orders-v*' },
    'orders-v1.9.0 orders-v1.10.0',
  ],
  ['@acme/s3@1.2.0 @acme/s3@1.1.0', { pattern: '*s3@*' }, '@acme/s3@1.1.0 @acme/s3@1.2.0'],
  ['v1.1.0-api v1.0.0-api v2.0.0', { pattern: 'v*-api' }, 'v1.0.0-api v1.1.0-api'],
  ['v1.0.0 v1.1.0,1.1.0,v1', { trigger: 'v1.1.0' }, 'v1.0.0'],
  ['v1.0.0,v1.0.1', { trigger: 'v1.0.1' }, 'v1.0.0'],
  ['v1.0.0,v1', { trigger: 'v1.0.0' }, ''],
  ['r1 r2,shipped', { trigger: 'r2' }, 'r1'],
  ['v1.0.0 v1.1.0.Final v1.2.0-SNAPSHOT v1.2.0-dev.1', {}, 'v1.0.0 v1.1.0.Final'],
  ['v1.0.0 audit-v4.0.0', { files: ['plugins/audit/index.js'] }, 'v1.0.0'],
  ['v1.0.0 build-1 build-2 build-3', {}, 'v1.0.0'],
  ['v9.0.0 v1.0.0 v1.1.0 v1.2.0', {}, 'v1.0.0 v1.1.0 v1.2.0'],
])('%s %j', (history, rules, expected) => {
  expect(releasesOf(history, rules)).toBe(expected);
});
