import { code, type Prose } from '../../text/code.ts';
import { namesSpec } from '../releases/choose-series.ts';
import { notesOn, warningsOn } from '../releases/explain-search.ts';
import { type ReleaseQuery, searchTags } from '../releases/search-tags.ts';
import type { Tag } from '../releases/tag.ts';
import { commitIn } from './clone.ts';
import { type ChangeFacts, findBase } from './find-base.ts';
import type { Repository, Revision } from './repository.ts';

export interface BaselineQuery extends ReleaseQuery {
  /** `latest-tag`, `base-branch` or any git ref. */
  readonly baseline: string;
  /** Nobody asked for `latest-tag`, so without a release the base branch serves. */
  readonly isDefaultBaseline?: boolean | undefined;
}

export interface Baseline {
  /** Undefined where there is nothing to compare with. A fetch that fails throws instead. */
  readonly revision: Revision | undefined;
  /** What a reader should know about the choice. */
  readonly notes: readonly Prose[];
  readonly warnings: readonly string[];
  /** The names of the series that were chosen among. */
  readonly series?: readonly string[];
}

/** Gives the baseline of each spec. Paths that name the same series share one search. */
export function baselineFinder(
  repository: Repository,
  query: BaselineQuery,
): (path: string) => Promise<Baseline> {
  const found = new Map<string, Baseline>();
  let series: readonly string[] = [];
  return async (path) => {
    const key = (): string => series.filter((name) => namesSpec(name, { path })).join();
    const baseline = found.get(key()) ?? (await findBaseline(repository, { ...query, path }));
    series = baseline.series ?? [];
    found.set(key(), baseline);
    return baseline;
  };
}

export async function findBaseline(
  repository: Repository,
  query: BaselineQuery,
): Promise<Baseline> {
  const { baseline, event, tagPattern } = query;
  if (baseline !== 'latest-tag') {
    const revision =
      baseline === 'base-branch' ? findBase(repository, event) : repository.revision(baseline);
    return { revision: await revision, notes: [], warnings: [] };
  }
  const search = await searchTags(repository, query);
  const [notes, warnings] = [notesOn(search, query), warningsOn(search, query)];
  const series = [...new Set(search.matching.map((tag) => tag.series))];
  const last = search.releases.at(-1);
  if (last) return { revision: revisionOf(repository, last), notes, warnings, series };

  const base = query.isDefaultBaseline ? await baseOfChange(repository, event) : undefined;
  const cause = tagPattern
    ? `There is no release tag that matches ${code(tagPattern)}`
    : 'There is no release tag';
  const effect = base
    ? `, so this change is compared with its base branch, ${code(base.name)}.`
    : ' to compare with yet.';
  return { revision: base, notes: [cause + effect, ...notes], warnings, series };
}

/** The releases that the base branch follows, oldest first. Their trees load when read. */
export async function findReleases(
  repository: Repository,
  query: ReleaseQuery = {},
): Promise<Revision[]> {
  const { releases } = await searchTags(repository, query);
  return releases.map((tag) => revisionOf(repository, tag));
}

function revisionOf(repository: Repository, { name, commit }: Tag): Revision {
  return repository.revisionAt({ id: commit, ref: `refs/tags/${name}` }, name);
}

/** Of a pull request, or on the command line of a branch that is ahead of the default one. */
async function baseOfChange(
  repository: Repository,
  event: ChangeFacts = {},
): Promise<Revision | undefined> {
  if ((event.baseBranch ?? event.baseCommit) !== undefined) return findBase(repository, event);
  if ((event.name ?? event.tag) !== undefined) return undefined;
  const { clone, history } = await repository.parts();
  const [head, branch] = [await commitIn(clone.git, 'HEAD'), await history.defaultBranch()];
  if (!head || !branch || branch === (await history.currentBranch())) return undefined;
  const base = await findBase(repository, { baseBranch: branch });
  return base.commit === head ? undefined : base;
}
