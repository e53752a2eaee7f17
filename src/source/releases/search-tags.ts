import { basename } from 'node:path';
import { commitIn } from '../git/clone.ts';
import { baseTip, type ChangeFacts } from '../git/find-base.ts';
import type { Commit, Refs } from '../git/history.ts';
import type { Repository } from '../git/repository.ts';
import { chooseReleases } from './choose-series.ts';
import { isTrigger, type Position, tagsOnLine, TRUNK_NAMES } from './release-line.ts';
import { compareVersions, readTag, readTags, type Tag } from './tag.ts';

export interface ReleaseQuery {
  readonly tagPattern?: string | undefined;
  readonly event?: ChangeFacts | undefined;
  /** The path of the spec whose releases are wanted. */
  readonly path?: string | undefined;
}

export interface TagSearch {
  /** The one that clients have last. */
  readonly releases: readonly Tag[];
  /** Tags that are newer than the last release, and no backports. The newest first. */
  readonly passedOver: readonly Tag[];
  readonly allTags: ReadonlyMap<string, string>;
  readonly matching: readonly Tag[];
}

/** Finds the releases among the clone's tags, or the remote's where the clone cannot tell. */
export async function searchTags(repository: Repository, query: ReleaseQuery): Promise<TagSearch> {
  const { clone, access, history } = await repository.parts();
  if (clone.isShallow || access?.followsTags === false) {
    return searchAmong(await history.remoteRefs(), repository, query);
  }
  const local = await searchAmong(await history.localRefs(), repository, query);
  // A full clone can still have been fetched without tags, so only the remote can say "none".
  if (local.releases.length > 0 || !access) return local;
  const remote = await history.remoteRefs();
  const hasMore = [...remote.tags.keys()].some((name) => !local.allTags.has(name));
  return hasMore ? searchAmong(remote, repository, query) : local;
}

async function searchAmong(
  refs: Refs,
  repository: Repository,
  query: ReleaseQuery,
): Promise<TagSearch> {
  const matching = readTags(refs.tags, query.tagPattern);
  const none = { allTags: refs.tags, matching, releases: [], passedOver: [] };
  if (matching.every(({ name }) => name === query.event?.tag)) return none;
  const position = await positionOf(refs, repository, query);
  if (!position) return none;

  const { graph, trigger } = position;
  const product = {
    path: query.path ?? '.',
    repository: basename(repository.top),
    files: await repository.trackedFiles(),
  };
  const releases = chooseReleases(tagsOnLine(matching, position), graph, product);
  const last = releases.at(-1);
  const following = graph.descendantsOf(last ? [last.commit] : []);
  const isBackport = (tag: Tag): boolean =>
    tag.series === last?.series && compareVersions(tag, last) < 0 && !following.has(tag.commit);
  const passedOver = matching
    .filter((tag) => graph.has(tag.commit) && !isTrigger(tag, trigger) && !isBackport(tag))
    .filter(({ commit }) => !last || graph.compare(commit, last.commit) > 0)
    .sort((a, b) => graph.compare(b.commit, a.commit));
  return { ...none, releases, passedOver };
}

async function positionOf(
  refs: Refs,
  repository: Repository,
  { tagPattern, event = {} }: ReleaseQuery,
): Promise<Position | undefined> {
  const { clone, history } = await repository.parts();
  const head = await commitIn(clone.git, 'HEAD');
  if (head === undefined) return undefined;
  const isMerged = event.tag !== undefined || event.name === 'push';
  const base = isMerged ? undefined : await baseTip(repository, event);
  const branch = event.baseBranch ?? (await history.currentBranch());
  const own = TRUNK_NAMES.filter((name) => name === branch);
  const names = new Set([...own, (await history.defaultBranch()) ?? [], ...TRUNK_NAMES].flat());
  const tipOf = (name: string | undefined): Commit[] => {
    const id = refs.branches.get(name ?? '');
    return id === undefined ? [] : [{ id, ref: `refs/heads/${name}` }];
  };
  const trunks = [...names].flatMap(tipOf);
  const tips = [{ id: head }, ...(base ? [base] : tipOf(branch)), ...trunks];
  const { tag } = event;
  return {
    graph: await history.graphOf(tips, refs),
    ...{ head, base: base?.id, branch, branches: refs.branches },
    trunks: trunks.map(({ id }) => id),
    trigger: tag === undefined ? undefined : readTag(tag, refs.tags.get(tag) ?? head, tagPattern),
  };
}
