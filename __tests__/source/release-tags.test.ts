import { chooseReleases, tagsMatching } from '../../src/source/git/release-tags.ts';

/** `history` lists commits oldest first; tags on one commit are joined by commas. */
function releasesOf(history, { pattern, trigger } = {}) {
  const commits = history.split(' ');
  const tags = new Map(
    commits.flatMap((commit) => commit.split(',').map((name) => [name, commit])),
  );
  const rules = { pattern, trigger: trigger && { name: trigger, commit: tags.get(trigger) } };
  const { releases, bySemver } = chooseReleases(
    tagsMatching(tags, pattern),
    commits.reverse(),
    rules,
  );
  return `${bySemver ? 'semver' : 'newest'}: ${releases.map(({ name }) => name).join(' ')}`;
}

test.each([
  ['v1.10.0 v1.9.0 1.2.0', {}, 'semver: 1.2.0 v1.9.0 v1.10.0'],
  ['v1.0.0 v1.1.0-rc.1 v1,v1.1,latest deploy-7', {}, 'semver: v1.0.0'],
  ['v1.0.0+build.5 V1.1.0', {}, 'semver: v1.0.0+build.5 V1.1.0'],
  ['v1.0.0-rc.1 v1 nightly', {}, 'newest: '],
  ['release-b release-a latest', {}, 'newest: release-b release-a'],
  ['v1.9 v1.10 v2.0-beta1', {}, 'newest: v1.9 v1.10'],
  ['2029-01-15 2029.02.01', {}, 'newest: 2029-01-15 2029.02.01'],
  ['r9,r10', {}, 'newest: r9 r10'],
  [
    'orders-v1.10.0 orders-v1.9.0 orders-v2.0.0-rc.1 orders-v2 v9.0.0',
    { pattern: 'orders-v*' },
    'semver: orders-v1.9.0 orders-v1.10.0',
  ],
  ['@acme/s3@1.2.0 @acme/s3@1.1.0', { pattern: '*s3@*' }, 'semver: @acme/s3@1.1.0 @acme/s3@1.2.0'],
  ['v1.1.0-api v1.0.0-api v2.0.0', { pattern: 'v*-api' }, 'semver: v1.0.0-api v1.1.0-api'],
  ['v1.0.0 v1.1.0,1.1.0,v1', { trigger: 'v1.1.0' }, 'semver: v1.0.0'],
  ['v1.0.0,v1.0.1', { trigger: 'v1.0.1' }, 'semver: v1.0.0'],
  ['v1.0.0,v1', { trigger: 'v1.0.0' }, 'newest: '],
  ['r1 r2,shipped', { trigger: 'r2' }, 'newest: r1'],
])('%s %j', (history, rules, expected) => {
  expect(releasesOf(history, rules)).toBe(expected);
});
