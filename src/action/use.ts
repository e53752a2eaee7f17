import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { Variables } from '../gate/environment.ts';
import { input } from './inputs.ts';

/** Tells one use of the action from the others in a repository. Both fields are short hashes. */
export interface Use {
  /** What it checks. It comes from the inputs alone, so it is known when the config is broken. */
  readonly key: string;
  /** Where it stands in the workflows; the jobs of a matrix share it. */
  readonly step: string;
}

const SUBJECT_INPUTS = ['spec', 'config', 'baseline', 'tag-pattern', 'status-context'];

export function identifyUse(env: Variables): Use {
  const directory = posix.join(input(env, 'working-directory') ?? '.', '.');
  return {
    key: shortHash([directory, ...SUBJECT_INPUTS.map((name) => input(env, name))]),
    step: shortHash([env.GITHUB_WORKFLOW, env.GITHUB_JOB, env.GITHUB_ACTION]),
  };
}

export function shortHash(parts: readonly unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 12);
}
