import type { FileChange } from '../gate/outcome.ts';
import { blobId } from '../github/blob-id.ts';
import type { GithubClient } from '../github/client.ts';
import { commitOnBranch } from '../github/commit-on-branch.ts';
import { explainFailure } from '../github/explain-failure.ts';
import { GithubError } from '../github/github-error.ts';
import { code, type Prose } from '../text/code.ts';
import { DIGEST_TRAILER, MOST_COMMITS_IN_A_ROW, readBranchState } from './branch-state.ts';
import type { Publication } from './publication.ts';
import { shortHash } from './use.ts';
import type { PullRequest } from './workflow.ts';

export interface MadeCommit {
  readonly id: string;
  readonly parent: string;
}

export interface TestsCommit {
  readonly commit?: MadeCommit | undefined;
  /** What became of the generated files, unless they were fresh. */
  readonly note?: Prose | undefined;
}

type Landing = { id: string; parent?: string | undefined } | { reason: Prose };

const MOST_ATTEMPTS = 5;
const MOST_NAMED_FILES = 3;
const SUPERSEDED = { reason: 'the branch has moved on, and the newer push has its own run' };
const LOOPING = {
  reason:
    'the last commits are all of generated tests, which looks like a loop. Check that no two uses of the action write one file',
};

/** `committer` is the client of `commit-token`, whose commits start workflows. */
export async function commitTests(
  to: Publication,
  pull: PullRequest,
  committer: GithubClient | undefined,
): Promise<TestsCommit> {
  const paths = to.outcome.commit.map(({ path }) => path);
  if (paths.length === 0 || !pull.isOpen) return {};
  let landing: Landing = { reason: 'the pull request comes from a fork' };
  try {
    if (!pull.isFork) landing = await land(to, pull, committer ?? to.client);
  } catch (error) {
    landing = { reason: refusalOf(error) };
  }
  const note =
    'reason' in landing
      ? uncommitted(paths, landing.reason)
      : committed(paths, landing.id, committer !== undefined);
  to.log.notice(note);
  if ('reason' in landing || landing.parent === undefined) return { note };
  return { note, commit: { id: landing.id, parent: landing.parent } };
}

export function uncommitted(paths: readonly string[], reason: Prose): Prose {
  const cure = 'Run `contract-gate tests` and commit the result.';
  return `The generated tests (${named(paths)}) are out of date and were not committed: ${reason}. ${cure}`;
}

function committed(paths: readonly string[], id: string, startsWorkflows: boolean): Prose {
  const fact = `The generated tests (${named(paths)}) were committed as ${id.slice(0, 7)}. Pull before your next push.`;
  if (startsWorkflows) return fact;
  return `${fact} A commit by the workflow's token starts no checks by itself, so other required checks will wait: approve their runs or push again. With \`commit-token\` they start.`;
}

function named(paths: readonly string[]): Prose {
  const rest = paths.length - MOST_NAMED_FILES;
  const names = paths.slice(0, MOST_NAMED_FILES).map((path) => code(path));
  return names.join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/**
 * A push by anyone else wins the race. A commit by another use of the action does not, since it
 * starts no run that could make up for this one. `parent` is left out for an earlier run's commit.
 */
async function land(to: Publication, pull: PullRequest, committer: GithubClient): Promise<Landing> {
  const files = to.outcome.commit;
  const digest = digestOf(files);
  let tried: string | undefined;
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const { isSuperseded, tip, generated } = await readBranchState(to.client, pull);
    const same = generated.find((commit) => commit.digest === digest);
    if (same?.isAfterHead && !isSuperseded) return { id: same.id, parent: tried };
    if (isSuperseded || tip === tried) return SUPERSEDED;
    if (same || generated.length >= MOST_COMMITS_IN_A_ROW) return LOOPING;
    tried = tip;
    try {
      const id = await commitOnBranch(committer, {
        branch: pull.branch,
        expectedHead: tip,
        headline: 'Update the generated contract tests',
        body: `${DIGEST_TRAILER}: ${digest}`,
        files,
      });
      return { id, parent: tip };
    } catch (error) {
      // A retry after a lost reply ends here too, and then finds its own commit.
      if (!(error instanceof GithubError && error.details.type === 'STALE_DATA')) throw error;
    }
  }
  return SUPERSEDED;
}

function digestOf(files: readonly FileChange[]): string {
  return shortHash(files.map(({ path, content }) => [path, content && blobId(content, '')]));
}

function refusalOf(error: unknown): Prose {
  if (!(error instanceof GithubError)) throw error;
  if (/RULE_VIOLATION$/.test(error.details.type ?? '') || /rule violation/i.test(error.message)) {
    return 'the branch is protected';
  }
  if (error.kind === 'forbidden') return 'the token needs `contents: write`';
  return code(explainFailure(error, 'contents: write'), 400);
}
