import { code, type Prose } from '../../text/code.ts';
import { commitIn } from './clone.ts';
import { baseTip, type ChangeFacts, findBase } from './find-base.ts';
import { chooseReleases, type Tag, type TagChoice, tagsMatching } from './release-tags.ts';
import type { Repository, Revision } from './repository.ts';

export interface ReleaseQuery {
  readonly tagPattern?: string | undefined;
  readonly event?: ChangeFacts | undefined;
}

export interface Baseline {
  /** Undefined where there is no release yet. A fetch that fails throws instead. */
  readonly revision: Revision | undefined;
  /** What a reader should know about the choice. */
  readonly notes: readonly Prose[];
}

interface Search extends TagChoice {
  readonly allTags: number;
  readonly matching: readonly Tag[];
}

/** `baseline` is `latest-tag`, `base-branch` or any git ref. */
export async function findBaseline(
  repository: Repository,
  query: ReleaseQuery & { baseline: string },
): Promise<Baseline> {
  const { baseline, event } = query;
  if (baseline === 'base-branch') return { revision: await findBase(repository, event), notes: [] };
  if (baseline !== 'latest-tag')
    return { revision: await repository.revision(baseline), notes: [] };
  const search = await searchTags(repository, query);
  const latest = search.releases.at(-1);
  return { revision: latest && revisionOf(repository, latest), notes: notesOn(search, query) };
}

/** The releases that the base branch descends from, oldest first. Their trees load when read. */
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

async function searchTags(repository: Repository, query: ReleaseQuery): Promise<Search> {
  const { clone, access, history } = await repository.parts();
  if (!clone.isShallow && access?.followsTags !== false) {
    const local = await searchAmong(await history.localTags(), repository, query);
    // A full clone can still have been fetched without tags, so only the remote can say "none".
    if (local.releases.length > 0 || !access) return local;
  }
  return searchAmong(await history.remoteTags(), repository, query);
}

async function searchAmong(
  tags: ReadonlyMap<string, string>,
  repository: Repository,
  { tagPattern, event = {} }: ReleaseQuery,
): Promise<Search> {
  const { clone, history } = await repository.parts();
  const matching = tagsMatching(tags, tagPattern);
  const none = { allTags: tags.size, matching, releases: [], bySemver: true };
  if (matching.every((tag) => tag.name === event.tag)) return none;
  const head = await commitIn(clone.git, 'HEAD');
  const isMerged = event.tag !== undefined || event.name === 'push';
  const start = (isMerged ? undefined : await baseTip(repository, event)) ?? (head && { id: head });
  if (!start) return none;
  const trigger =
    event.tag === undefined
      ? undefined
      : { name: event.tag, commit: tags.get(event.tag) ?? start.id };
  const ancestors = await history.ancestorsOf(start);
  return { ...none, ...chooseReleases(matching, ancestors, { pattern: tagPattern, trigger }) };
}

function notesOn(
  { releases, bySemver, allTags, matching }: Search,
  { tagPattern, event }: ReleaseQuery,
): Prose[] {
  const latest = releases.at(-1);
  if (latest) {
    if (bySemver) return [];
    const hint = tagPattern ? '' : ' Set `tag-pattern` if only some tags are releases.';
    return [
      `No reachable release tag is a semantic version, so the newest one, ${code(latest.name)}, is the baseline.${hint}`,
    ];
  }
  if (tagPattern && allTags > 0 && matching.length === 0) {
    return [`The repository has tags, but none matches the \`tag-pattern\` ${code(tagPattern)}.`];
  }
  const example = matching.findLast((tag) => tag.name !== event?.tag);
  if (!example) return [];
  return [
    `Tags such as ${code(example.name)} were passed over: each is a prerelease, a floating tag, or not in this branch's history.`,
  ];
}
