import { readFileSync } from 'node:fs';
import { GateError, messageOf } from '../errors/gate-error.ts';
import type { EventFacts, Variables } from '../gate/environment.ts';

/** What the runner says about this run. */
export interface Workflow {
  readonly serverUrl: string;
  readonly apiUrl: string;
  readonly repository: string;
  readonly runId: number;
  readonly runUrl: string;
  readonly event: EventFacts;
  readonly pull: PullRequest | undefined;
  /** The head of the pull request or the merge group: never the test merge commit. */
  readonly statusCommit: string | undefined;
}

export interface PullRequest {
  readonly number: number;
  readonly head: string;
  readonly branch: string;
  readonly isFork: boolean;
  readonly isOpen: boolean;
}

interface Side {
  sha: string;
  ref: string;
  /** Null for a fork that was deleted. */
  repo?: { full_name: string } | null;
}

interface Payload {
  pull_request?: { number: number; state?: string; head: Side; base: Side };
  merge_group?: { head_sha: string; base_sha: string; base_ref: string };
  release?: { tag_name: string };
}

export function readWorkflow(env: Variables): Workflow {
  const name = env.GITHUB_EVENT_NAME;
  if (name === 'pull_request_target') {
    throw new GateError(
      'contract-gate does not run on pull_request_target: that event checks out the default branch, so the pull request would be ignored and would always pass. Use `on: pull_request`, which works for forks too.',
    );
  }
  const serverUrl = env.GITHUB_SERVER_URL || 'https://github.com';
  const repository = env.GITHUB_REPOSITORY ?? '';
  const runId = Number(env.GITHUB_RUN_ID) || 0;
  const payload = readPayload(env.GITHUB_EVENT_PATH);
  const pull = payload.pull_request;
  return {
    serverUrl,
    apiUrl: env.GITHUB_API_URL || 'https://api.github.com',
    repository,
    runId,
    runUrl: `${serverUrl}/${repository}/actions/runs/${runId}`,
    event: { name, ...changeOf(payload, env.GITHUB_REF ?? '') },
    pull: pull && {
      number: pull.number,
      head: pull.head.sha,
      branch: pull.head.ref,
      isFork: pull.head.repo?.full_name.toLowerCase() !== repository.toLowerCase(),
      isOpen: pull.state !== 'closed',
    },
    statusCommit: pull?.head.sha ?? payload.merge_group?.head_sha,
  };
}

function changeOf(
  { pull_request: pull, merge_group: group, release }: Payload,
  ref: string,
): EventFacts {
  if (pull) {
    return { baseBranch: pull.base.ref, baseCommit: pull.base.sha, headCommit: pull.head.sha };
  }
  if (group) {
    return { baseBranch: group.base_ref.replace(/^refs\/heads\//, ''), baseCommit: group.base_sha };
  }
  return { tag: release?.tag_name ?? /^refs\/tags\/(.+)/.exec(ref)?.[1] };
}

function readPayload(file: string | undefined): Payload {
  if (!file) return {};
  try {
    return JSON.parse(readFileSync(file, 'utf8')) as Payload;
  } catch (error) {
    const cause = `the event cannot be read (${messageOf(error)}). Check GITHUB_EVENT_PATH.`;
    throw new GateError(cause, { file });
  }
}
