import type { CommitGraph } from '../git/commit-graph.ts';
import { compareVersions, type Tag } from './tag.ts';

/** Where the checkout stands in the repository's history. */
export interface Position {
  readonly graph: CommitGraph;
  /** The commit that is checked out. */
  readonly head: string;
  /** The tip of the base branch, for a change that has one. */
  readonly base: string | undefined;
  /** The name of the base branch, or else of the one that is checked out. */
  readonly branch: string | undefined;
  /** The tips of the branches on which development may go on, the likeliest first. */
  readonly trunks: readonly string[];
  /** From each branch's name to its tip. */
  readonly branches: ReadonlyMap<string, string>;
  /** The tag that started the run. */
  readonly trigger: Tag | undefined;
}

export const TRUNK_NAMES = ['main', 'master', 'trunk', 'develop', 'development', 'dev'];

const VERSION_BRANCH =
  /^(?:(?:releases?|rel|stable|maint\w*|support|lts|version|branch)[-_/]?)?v?(\d+)(?:[._](\d+))?(?:\.(?:x|\d+))*(?:-(?:stable|lts|maint\w*))?$/i;
const TOPIC_BRANCH = /^(?:feat|feature|fix|bugfix|wip|exp|experiment|poc|spike|test|tmp|topic)\b/i;

/**
 * The tags that the checkout follows: those in its history, and those on branches that left its
 * history and never came back, as release branches do.
 */
export function tagsOnLine(tags: readonly Tag[], position: Position): Tag[] {
  const { graph, head, base, trigger } = position;
  const start = base === undefined ? head : graph.mergeBase(head, base);
  if (start === undefined) return [];
  const history = graph.ancestorsOf([start]);
  const candidates = tags.filter((tag) => !tag.isFloating && !isTrigger(tag, trigger));
  const merged = candidates.filter(({ commit }) => history.has(commit));
  const tests = [
    branchesOffHistory(position, start, history),
    notOnTopicBranch(position),
    notOfLaterVersion(position, merged),
  ];
  const unmerged = candidates.filter(({ commit, kind }) => kind !== 'word' && !history.has(commit));
  return [...merged, ...unmerged.filter((tag) => tests.every((passes) => passes(tag)))];
}

/** Another name for the triggering release would have the spec compared with itself. */
export function isTrigger(tag: Tag, trigger: Tag | undefined): boolean {
  if (tag.commit !== trigger?.commit) return false;
  return tag.kind !== 'version' || trigger.kind !== 'version' || compareVersions(tag, trigger) >= 0;
}

/** All that the tag shares with the trunk, the base branch and the change is in the history. */
function branchesOffHistory(
  position: Position,
  start: string,
  history: ReadonlySet<string>,
): (tag: Tag) => boolean {
  const { graph, head, base, branch = '', branches, trigger } = position;
  const trunk = nearestTrunk(position, start) ?? start;
  const ownTip = base ?? (VERSION_BRANCH.test(branch) ? branches.get(branch) : undefined) ?? trunk;
  const ahead = [...graph.ancestorsOf([trunk, ownTip, head])].filter((id) => !history.has(id));
  const later = graph.descendantsOf(trigger ? [...ahead, start] : ahead);
  const related = graph.descendantsOf(history);
  // Where the branch has moved on, a patch release may hold what was merged to it since.
  const isBehind = !trigger && !history.has(ownTip);
  const lastTime = isBehind ? graph.timeOf(graph.mergeBase(start, ownTip) ?? start) : Infinity;
  return ({ commit }) =>
    related.has(commit) && !later.has(commit) && graph.timeOf(commit) <= lastTime;
}

/** The one that the commit left last. So `develop` beats `master`, unless it is abandoned. */
function nearestTrunk({ graph, trunks }: Position, start: string): string | undefined {
  const forks = trunks.flatMap((tip) => {
    const fork = graph.mergeBase(start, tip);
    return fork === undefined ? [] : { tip, fork };
  });
  return forks.sort((a, b) => graph.compare(b.fork, a.fork))[0]?.tip;
}

function notOnTopicBranch({ branches }: Position): (tag: Tag) => boolean {
  const topicTips = new Set(
    [...branches].flatMap(([name, id]) => (TOPIC_BRANCH.test(name) ? id : [])),
  );
  for (const [name, id] of branches) if (!TOPIC_BRANCH.test(name)) topicTips.delete(id);
  return ({ commit }) => !topicTips.has(commit);
}

/** For two lines that left the trunk at one commit, or a next major that is developed beside it. */
function notOfLaterVersion(
  { graph, branch = '', trigger }: Position,
  merged: readonly Tag[],
): (tag: Tag) => boolean {
  const [, branchMajor = Infinity, branchMinor = Infinity] = VERSION_BRANCH.exec(branch) ?? [];
  const newest = merged
    .filter(({ kind, prerelease }) => kind === 'version' && !prerelease)
    .sort((a, b) => graph.compare(a.commit, b.commit));
  const lastOfSeries = new Map(newest.map((tag) => [tag.series, tag]));
  const successors = new Map<Tag, Set<string>>();
  return (tag) => {
    if (tag.kind !== 'version') return true;
    const [major = 0, minor = 0] = tag.numbers;
    if ((major - Number(branchMajor) || minor - Number(branchMinor)) > 0) return false;
    if (trigger?.series === tag.series && compareVersions(tag, trigger) >= 0) return false;
    const last = lastOfSeries.get(tag.series);
    if (!last || major <= (last.numbers[0] ?? 0)) return true;
    const following = successors.get(last) ?? graph.descendantsOf([last.commit]);
    successors.set(last, following);
    return following.has(tag.commit);
  };
}
