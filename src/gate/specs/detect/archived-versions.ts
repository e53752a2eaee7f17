import type { SkippedSpec } from '../../../result/result.ts';
import { groupBy } from '../../../text/group-by.ts';
import { RELEASE_NUMBER, signsOf } from './path-signs.ts';

const CURRENT_NAMES = ['master', 'main', 'latest', 'current', 'next', 'nightly', 'unstable', 'dev'];
/** Two such files may both be served, as `v1.0/` and `v1.1/` are. More are an archive. */
const MIN_ARCHIVE = 3;
const byNumber = new Intl.Collator('en', { numeric: true }).compare;

/**
 * The paths that differ from another only by an earlier release number, told without parsing
 * them. The highest of each major version stays, unless a folder such as `latest/` stands beside it.
 */
export function archivedVersions(paths: readonly string[]): SkippedSpec[] {
  const families = groupBy(
    paths.filter((path) => RELEASE_NUMBER.test(path)),
    (path) => path.replace(RELEASE_NUMBER, '\0'),
  );
  const majorOf = (path: string): string | undefined => RELEASE_NUMBER.exec(path)?.[1];
  return [...families].flatMap(([pattern, members]) => {
    const current = CURRENT_NAMES.map((name) => pattern.replace('\0', name)).find((path) =>
      paths.includes(path),
    );
    const isArchive =
      current !== undefined ||
      members.length >= MIN_ARCHIVE ||
      members.every((path) => signsOf(path).includes('archived'));
    if (!isArchive) return [];
    const ascending = members.toSorted(byNumber);
    return members.flatMap((spec) => {
      const instead = current ?? ascending.findLast((path) => majorOf(path) === majorOf(spec));
      return instead === spec ? [] : { spec, reason: 'archived' as const, instead };
    });
  });
}
