import { GateError } from '../../errors/gate-error.ts';
import { code } from '../../text/code.ts';
import { commitIn, isObjectId, parentsOf } from './clone.ts';
import type { Commit } from './history.ts';
import type { Repository, Revision } from './repository.ts';

/** What is known about the change that is being gated. */
export interface ChangeFacts {
  /** The event, as GitHub names it. */
  readonly name?: string | undefined;
  readonly baseBranch?: string | undefined;
  readonly baseCommit?: string | undefined;
  readonly headCommit?: string | undefined;
  /** The tag that was pushed or released. */
  readonly tag?: string | undefined;
}

/**
 * What the change started from on its base branch (by default the repository's default branch).
 * That is the fork point, so that what the base branch has gained since does not look like a
 * removal.
 */
export async function findBase(repository: Repository, event: ChangeFacts = {}): Promise<Revision> {
  const { history } = await repository.parts();
  const isKnown = event.baseBranch !== undefined || usableId(event.baseCommit);
  const baseBranch = isKnown ? event.baseBranch : await history.defaultBranch();
  const tip = await baseTip(repository, { ...event, baseBranch });
  if (!tip) {
    throw new GateError(
      'cannot tell which branch is the base. Set `baseline` to its name, such as `origin/main`.',
    );
  }
  const commit = await forkPoint(repository, tip);
  return repository.revisionAt(commit, baseBranch ?? commit.id.slice(0, 7));
}

async function forkPoint(repository: Repository, tip: Commit): Promise<Commit> {
  const { clone, history } = await repository.parts();
  const head = await commitIn(clone.git, 'HEAD');
  if (head === undefined || (await parentsOf(clone, head)).includes(tip.id)) return tip;
  const local = await clone.git.attempt(['merge-base', tip.id, head]);
  if (local.ok) return { id: local.stdout.trim() };
  const id = (await history.graphOf([{ id: head }, tip])).mergeBase(head, tip.id);
  return id === undefined || id === tip.id ? tip : { id };
}

/** The commit that the change is to be merged onto; undefined where nothing names one. */
export async function baseTip(
  repository: Repository,
  event: ChangeFacts,
): Promise<Commit | undefined> {
  const { clone, history } = await repository.parts();
  const given = usableId(event.baseCommit);
  if (event.name?.startsWith('pull_request')) {
    // The event's own base commit can be stale; the test merge commit's first parent is not.
    const head = await commitIn(clone.git, 'HEAD');
    const [first, second] = head && head !== event.headCommit ? await parentsOf(clone, head) : [];
    if (first && second) return { id: first };
  } else if (given) return given;
  if (event.baseBranch === undefined) return given;
  const tip = (await history.branch(event.baseBranch)) ?? given;
  if (tip) return tip;
  throw new GateError(
    `the base branch ${code(event.baseBranch)} does not exist. Check its spelling.`,
  );
}

/** GitHub gives all zeros for the commit before a new branch. */
function usableId(id: string | undefined): Commit | undefined {
  return id !== undefined && isObjectId(id) && /[^0]/.test(id) ? { id } : undefined;
}
