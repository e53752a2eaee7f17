import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { GateError, messageOf } from '../../errors/gate-error.ts';

/** Calls `use` with an empty temporary folder, where a program finds nothing of the checkout. */
export async function withScratchFolder<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'contract-gate-')).catch((error: unknown) => {
    const cure = 'Set TMPDIR to a folder that can be written to.';
    throw new GateError(`No temporary folder could be made (${messageOf(error)}). ${cure}`);
  });
  try {
    return await use(await realpath(folder));
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 2 }).catch(() => {});
  }
}
