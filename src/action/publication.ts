import type { GateOutcome } from '../gate/outcome.ts';
import type { GithubClient } from '../github/client.ts';
import type { StepLog } from './step-log.ts';
import type { Use } from './use.ts';
import type { Workflow } from './workflow.ts';

/** What each step that writes to GitHub works from. */
export interface Publication {
  readonly client: GithubClient;
  readonly workflow: Workflow;
  readonly use: Use;
  readonly outcome: GateOutcome;
  readonly log: StepLog;
}
