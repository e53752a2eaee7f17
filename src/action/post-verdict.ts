import { latestStatuses, postStatus, type Status } from '../github/status.ts';
import { headline } from '../report/headline.ts';
import type { MadeCommit } from './commit-tests.ts';
import type { Publication } from './publication.ts';

// The link's fragment tells which use of the action posted a status.
const FRAGMENT = '#contract-gate-';
const STATES = ['success', 'failure', 'error'] as const;

/** The status passes or fails as the step does. */
export async function postVerdict(to: Publication, commit: string, context: string): Promise<void> {
  const { client, workflow, use, outcome, log } = to;
  const earlier = await latestStatuses(client, commit).catch(() => []);
  const rival = earlier.find((status) => status.context === context && isOfAnotherUse(status, to));
  if (rival && commit === workflow.statusCommit) {
    log.warning(
      `Another use of contract-gate also posts the status "${context}". Give each its own status-context.`,
    );
  }
  const hasFailed = rival?.state !== 'success' && rival?.url.startsWith(workflow.runUrl + FRAGMENT);
  if (hasFailed && outcome.exitCode === 0) return;

  const isStale = outcome.exitCode === 1 && outcome.result.verdict === 'APPROVED';
  await postStatus(client, commit, {
    context,
    state: STATES[outcome.exitCode],
    description: isStale ? 'The generated tests are out of date' : headline(outcome.result),
    url: workflow.runUrl + FRAGMENT + use.key,
  });
}

/** Required checks count on the newest commit, so the verdicts of other uses move on to ours. */
export async function carryStatuses(to: Publication, { id, parent }: MadeCommit): Promise<void> {
  for (const status of await latestStatuses(to.client, parent)) {
    if (isOfAnotherUse(status, to)) await postStatus(to.client, id, status);
  }
}

function isOfAnotherUse({ url }: Status, { use }: Publication): boolean {
  return url.includes(FRAGMENT) && !url.endsWith(FRAGMENT + use.key);
}
