import type { Settings } from '../../config/settings.ts';
import { GateError } from '../../errors/gate-error.ts';
import { findBaseline } from '../../source/git/find-baseline.ts';
import type { Repository } from '../../source/git/repository.ts';
import type { EventFacts } from '../environment.ts';
import { deletedError } from '../specs/deleted-error.ts';
import { findSpecs } from '../specs/find-specs.ts';
import { baselineFileOf } from './baseline-file-of.ts';

/** When the work tree shows no spec: the error that names the one at the baseline, if there is one. */
export async function lostSinceBaseline(
  repository: Repository,
  settings: Settings,
  event: EventFacts | undefined,
): Promise<GateError | undefined> {
  if (baselineFileOf(settings) !== undefined) return undefined;
  try {
    const { revision } = await findBaseline(repository, {
      ...settings,
      event,
      path: settings.directory,
    });
    const [lost] = revision ? (await findSpecs(revision.tree, settings)).sources : [];
    const cure = 'remove this check. If it has moved, name its new place as `spec`';
    return revision && lost && deletedError(lost.spec, revision.name, cure);
  } catch (error) {
    // The run fails either way, and the missing spec is the first thing to fix.
    if (error instanceof GateError) return undefined;
    throw error;
  }
}
