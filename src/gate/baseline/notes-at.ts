import { isAbsolute } from 'node:path';
import { configCandidates } from '../../config/find-config.ts';
import { releasedNotes } from '../../config/released-notes.ts';
import type { Settings } from '../../config/settings.ts';
import { GateError } from '../../errors/gate-error.ts';
import type { ConfigNote } from '../../policy/policy.ts';
import type { Revision } from '../../source/git/repository.ts';

/** The config's migration notes at the baseline. Those that stand unchanged cover nothing new. */
export async function notesAt(
  { name, tree }: Revision,
  { config, directory, policy }: Settings,
): Promise<{ notes: readonly ConfigNote[]; warnings: string[] }> {
  const none = { notes: [], warnings: [] };
  if (config === undefined || isAbsolute(config) || policy.migrations.length === 0) return none;
  for (const file of [config, ...configCandidates(directory)]) {
    const bytes = await tree.read(file);
    if (!bytes) continue;
    try {
      return { notes: await releasedNotes(file, bytes), warnings: [] };
    } catch (error) {
      if (!(error instanceof GateError)) throw error;
      // A note is stale only if its target stood in that file, which its text still tells.
      const text = Buffer.from(bytes).toString();
      const notes = policy.migrations.filter(({ target }) => text.includes(target));
      const effect = 'The migration notes whose target it names count as old.';
      return { notes, warnings: [`${name}:${error.message} ${effect}`] };
    }
  }
  return none;
}
