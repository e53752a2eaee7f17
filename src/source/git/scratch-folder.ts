import { mkdtemp, realpath } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { GateError, messageOf } from '../../errors/gate-error.ts';
import type { Variables } from './git.ts';

/** A new, empty folder, which is the caller's to remove. */
export async function scratchFolder(purpose: string, env: Variables): Promise<string> {
  const prefix = join(env.RUNNER_TEMP || tmpdir(), `contract-gate-${purpose}-`);
  const folder = await mkdtemp(prefix).catch((error: unknown) => {
    throw new GateError(
      `cannot make a scratch folder: ${messageOf(error)}. Set TMPDIR to a folder that can be written.`,
    );
  });
  return realpath(folder);
}
