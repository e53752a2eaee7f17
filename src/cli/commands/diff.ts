import { diffSpecs } from '../../gate/diff-specs.ts';
import { verdictFailure } from '../../gate/verdict-failure.ts';
import { type ComparisonFlags, comparisonOptions } from '../comparison-flags.ts';
import { deliver, deliverError } from '../deliver.ts';
import { openSession } from '../open-session.ts';

/** `contract-gate diff`. */
export async function runDiff(old: string, now: string, flags: ComparisonFlags): Promise<number> {
  try {
    const { settings, environment } = await openSession(flags, comparisonOptions(flags));
    const result = await diffSpecs({ old, new: now, cwd: process.cwd() }, settings, environment);
    await deliver(result, flags);
    return verdictFailure(result.verdict, settings.failOn) === undefined ? 0 : 1;
  } catch (error) {
    return deliverError(error, flags);
  }
}
