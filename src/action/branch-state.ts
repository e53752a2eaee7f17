import type { GithubClient } from '../github/client.ts';
import { headCommits } from '../github/head-commits.ts';
import type { PullRequest } from './workflow.ts';

/** Where the pull request's branch is now, as against the head that this run checks. */
export interface BranchState {
  /** Someone has pushed since, and that push has its own run. */
  readonly isSuperseded: boolean;
  /** The newest commit that this run's verdict holds for: only generated tests differ. */
  readonly tip: string;
  /** The commits of generated tests with which the branch ends, newest first. */
  readonly generated: readonly GeneratedCommit[];
}

export interface GeneratedCommit {
  readonly id: string;
  /** Of the files that it changes. */
  readonly digest: string;
  readonly isAfterHead: boolean;
}

export const DIGEST_TRAILER = 'Contract-Gate-Files';
export const MOST_COMMITS_IN_A_ROW = 30;

const DIGEST = new RegExp(`^${DIGEST_TRAILER}: (\\w+)$`, 'm');

/** Where that cannot be told, the branch is taken to be where the event left it. */
export async function readBranchState(
  client: GithubClient,
  pull: PullRequest,
): Promise<BranchState> {
  const commits = pull.isFork
    ? []
    : await headCommits(client, pull.branch, MOST_COMMITS_IN_A_ROW + 1).catch(() => []);
  const position = commits.findIndex(({ id }) => id === pull.head);
  const generated: GeneratedCommit[] = [];
  for (const { id, message, signedByGithub } of commits) {
    // An amended commit keeps its message, but not GitHub's signature.
    const digest = signedByGithub ? DIGEST.exec(message)?.[1] : undefined;
    if (digest === undefined) break;
    generated.push({ id, digest, isAfterHead: generated.length < position });
  }
  const isSuperseded = commits.length > 0 && (position === -1 || position > generated.length);
  return { isSuperseded, tip: (!isSuperseded && commits[0]?.id) || pull.head, generated };
}
