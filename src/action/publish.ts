import { DEFAULTS, type Settings } from '../config/settings.ts';
import type { GateEnvironment, Variables } from '../gate/environment.ts';
import type { GateOutcome } from '../gate/outcome.ts';
import { createClient, type GithubClient } from '../github/client.ts';
import { explainFailure } from '../github/explain-failure.ts';
import { GithubError } from '../github/github-error.ts';
import { TimeBudget } from '../github/time-budget.ts';
import type { Prose } from '../text/code.ts';
import { readBranchState } from './branch-state.ts';
import { commitTests, uncommitted } from './commit-tests.ts';
import { input } from './inputs.ts';
import { postComment } from './post-comment.ts';
import { postReview } from './post-review.ts';
import { carryStatuses, postVerdict } from './post-verdict.ts';
import type { Publication } from './publication.ts';
import type { StepLog } from './step-log.ts';
import { identifyUse } from './use.ts';
import type { Workflow } from './workflow.ts';

interface Run {
  readonly env: Variables;
  readonly workflow: Workflow;
  readonly environment: GateEnvironment;
  /** Undefined when the inputs or the config are broken. */
  readonly settings: Settings | undefined;
  readonly outcome: GateOutcome;
  readonly log: StepLog;
}

export interface Published {
  /** The commit that this run made. */
  readonly commit?: string | undefined;
  /** To be shown under the report. */
  readonly notes: readonly Prose[];
}

/** Commits the tests and posts the status and the comments. A failure costs a warning, no more. */
export async function publish(run: Run): Promise<Published> {
  const { env, workflow, environment, settings, outcome, log } = run;
  const { pull, statusCommit } = workflow;
  const { token, commitToken } = environment.github ?? {};
  if (!pull && settings?.tests.mode === 'commit' && outcome.written.length > 0) {
    log.notice(uncommitted(outcome.written, 'only a pull request gets that commit'));
  }
  if (statusCommit === undefined) return { notes: [] };
  if (token === undefined) {
    log.warning('Nothing was posted or committed: the input github-token is empty.');
    return { notes: [] };
  }

  const budget = new TimeBudget();
  const clientOf = (token: string): GithubClient =>
    createClient({ ...workflow, token, budget, fetch: environment.fetch });
  const to: Publication = {
    client: clientOf(token),
    workflow,
    use: identifyUse(env),
    outcome,
    log,
  };
  const attempt = attempter(workflow, log);

  const committer = commitToken && commitToken !== token ? clientOf(commitToken) : undefined;
  const { commit, note } = pull ? await commitTests(to, pull, committer) : {};
  const notes = note === undefined ? [] : [note];

  const context = settings?.statusContext ?? input(env, 'status-context') ?? DEFAULTS.statusContext;
  const postOn = (id: string): Promise<void> =>
    attempt('The commit status', 'statuses: write', () => postVerdict(to, id, context));
  if (commit) {
    await attempt('The commit status', 'statuses: write', () => carryStatuses(to, commit));
  }
  await postOn(statusCommit);
  if (!pull) return { notes };
  // Read after posting: a use that commits meanwhile either is seen here or carries that status.
  const branch = await readBranchState(to.client, pull);
  const newest = branch.tip === pull.head ? commit?.id : branch.tip;
  if (newest !== undefined) await postOn(newest);

  // With a broken config it is not known whether a comment is wanted, so one is only corrected.
  if (settings?.comment !== false) {
    await attempt('The comment', 'pull-requests: write', () =>
      postComment(to, pull, { notes, mayCreate: settings !== undefined }),
    );
  }
  if (settings?.reviewComments && !branch.isSuperseded) {
    await attempt('The review', 'pull-requests: write', () => postReview(to, pull, settings.root));
  }
  return { commit: commit?.id, notes };
}

type Attempt = (what: string, permission: string, step: () => Promise<void>) => Promise<void>;

/** Turns a failure into a warning, and does not ask twice for a permission that was refused. */
function attempter({ pull }: Workflow, log: StepLog): Attempt {
  const refused = new Set<string>();
  return async (what, permission, step) => {
    if (refused.has(permission)) return;
    try {
      await step();
    } catch (error) {
      const isRefused = error instanceof GithubError && error.kind === 'forbidden';
      if (isRefused) refused.add(permission);
      const cure = pull?.isFork
        ? " A fork's pull request gets a read-only token."
        : " Grant it under the workflow's `permissions`.";
      const cause = `${explainFailure(error, permission)}.${isRefused ? cure : ''}`;
      log.warning(`${what} was not posted: ${cause} The step summary has the report.`);
    }
  };
}
