import type { CommitGraph } from '../git/commit-graph.ts';
import { compareNames, compareVersions, type Tag } from './tag.ts';

export const YEAR_SECONDS = 365 * 24 * 60 * 60;

const AUTOMATIC = /(?<![a-z])(?:dev|snapshot|nightly|canary|build|test)(?![a-z])/i;
const STAGE = /^[-._]?(?:alpha|beta|rc|pre|preview|[abm])(?![a-z])/i;
/** So many prereleases in a row are the project's releases, however fast they came. */
const MANY_PRERELEASES = 20;
/** So many lower versions after a higher one are a new numbering, and no slip. */
const MANY_LOWER_VERSIONS = 3;

/** The releases among the tags of one series, the one that clients have last. */
export function releasesOfSeries(tags: readonly Tag[], graph: CommitGraph): Tag[] {
  const byAge = (a: Tag, b: Tag): number => graph.compare(a.commit, b.commit) || compareNames(a, b);
  const finals = tags.filter(({ prerelease }) => !prerelease);
  if (tags.some(({ kind }) => kind !== 'version')) return finals.sort(byAge);

  const byVersion = (a: Tag, b: Tag): number => compareVersions(a, b) || byAge(a, b);
  const releases = withoutOldNumbering(finals.sort(byVersion), graph);
  const [highest, newest] = [releases.at(-1), releases.toSorted(byAge).at(-1)];
  const since = tags
    .filter(({ prerelease }) => prerelease && !AUTOMATIC.test(prerelease))
    .filter((tag) => !highest || !newest || (byVersion(tag, highest) > 0 && byAge(tag, newest) > 0))
    .sort(byAge);
  if (!areReleases(since, newest, graph)) return releases;
  return [...releases, ...withoutOldNumbering(since.sort(byVersion), graph)];
}

/** Whether the project has long shipped nothing but these prereleases. */
function areReleases(since: readonly Tag[], final: Tag | undefined, graph: CommitGraph): boolean {
  const last = since.at(-1);
  if (!last || since.length < 2) return false;
  if (!final || graph.timeOf(last.commit) - graph.timeOf(final.commit) > YEAR_SECONDS) return true;
  return since.filter(({ prerelease }) => STAGE.test(prerelease)).length >= MANY_PRERELEASES;
}

/** Drops the highest version, and all before it, while lower ones of a new scheme descend from it. */
function withoutOldNumbering(ascending: Tag[], graph: CommitGraph): Tag[] {
  const highest = ascending.at(-1);
  if (!highest) return ascending;
  const later = graph.descendantsOf([highest.commit]);
  const lower = ascending.filter(
    (tag) =>
      later.has(tag.commit) && tag.commit !== highest.commit && compareVersions(tag, highest) < 0,
  );
  const isRenumbered =
    lower.length >= MANY_LOWER_VERSIONS || lower.some((tag) => isOtherScheme(tag, highest));
  if (!isRenumbered) return ascending;
  const earlier = graph.ancestorsOf([highest.commit]);
  const isOld = (tag: Tag): boolean =>
    earlier.has(tag.commit) || (!later.has(tag.commit) && tag.numbers[0] === highest.numbers[0]);
  return withoutOldNumbering(
    ascending.filter((tag) => !isOld(tag)),
    graph,
  );
}

function isOtherScheme(a: Tag, b: Tag): boolean {
  const isYear = ({ numbers: [major = 0] }: Tag): boolean => major >= 1990;
  const prefixOf = ({ name }: Tag): string => name.replace(/\d+[._]\d.*/s, '');
  return (
    a.numbers.length !== b.numbers.length ||
    isYear(a) !== isYear(b) ||
    (a.numbers[0] !== b.numbers[0] && prefixOf(a) !== prefixOf(b))
  );
}
