import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseChoice } from '../../config/parse-choice.ts';
import { DEFAULTS, SDK_LANGUAGES, type TestMode } from '../../config/settings.ts';
import { failedOutcome } from '../../gate/failed-outcome.ts';
import type { GateOutcome } from '../../gate/outcome.ts';
import { runGate } from '../../gate/run-gate.ts';
import { verdictFailure } from '../../gate/verdict-failure.ts';
import { withoutCommitting } from '../../gate/without-committing.ts';
import { type ComparisonFlags, comparisonOptions } from '../comparison-flags.ts';
import { deliver } from '../deliver.ts';
import { openSession } from '../open-session.ts';
import { printError, printNote } from '../print.ts';

export interface CheckFlags extends ComparisonFlags {
  readonly specCommand?: string;
  readonly baseline?: string;
  readonly tagPattern?: string;
  readonly baseBranch?: string;
  readonly currentTag?: string;
  readonly updateBaseline?: boolean;
  readonly tests?: TestMode;
  readonly reportPath?: string;
  /** False with `--no-report`. */
  readonly report: boolean;
  readonly sdk?: string | true;
  readonly sign?: boolean;
}

/** `contract-gate check`. */
export async function runCheck(specs: readonly string[], flags: CheckFlags): Promise<number> {
  const outcome = await outcomeOf(specs, flags).catch((error: unknown) =>
    failedOutcome(error, earlierReport(flags), { env: process.env }),
  );
  await deliver(outcome.result, flags);
  for (const path of outcome.written) printNote(`Updated ${path}`);
  // The result says BLOCKED itself.
  const told = verdictFailure('BLOCKED', 'blocked');
  for (const failure of outcome.failures) if (failure !== told) printError(failure);
  return outcome.exitCode;
}

async function outcomeOf(spec: readonly string[], flags: CheckFlags): Promise<GateOutcome> {
  const { specCommand, baseline, tagPattern, updateBaseline, tests, sdk, sign } = flags;
  const { settings, environment } = await openSession(flags, {
    ...comparisonOptions(flags),
    ...{ spec, specCommand, baseline, tagPattern, updateBaseline, tests, sign },
    reportPath: flags.report && flags.reportPath,
    sdk:
      typeof sdk === 'string'
        ? sdk.split(',').map((language) => parseChoice('--sdk', language.trim(), SDK_LANGUAGES))
        : sdk,
  });
  const event = { baseBranch: flags.baseBranch, tag: flags.currentTag };
  return runGate(withoutCommitting(settings), { ...environment, event });
}

/** When the settings cannot be read, a report that may say APPROVED must still not stay. */
function earlierReport({ report, reportPath }: CheckFlags): string | undefined {
  const path = resolve(reportPath ?? DEFAULTS.reportPath);
  return report && (reportPath !== undefined || existsSync(path)) ? path : undefined;
}
