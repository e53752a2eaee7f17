import { appendFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { messageOf } from '../errors/gate-error.ts';
import type { GateOutcome } from '../gate/outcome.ts';
import { code, type Prose } from '../text/code.ts';
import { framedReport } from './framed-report.ts';
import type { StepLog } from './step-log.ts';

// GitHub drops the whole of a larger summary.
const SUMMARY_LIMIT = 1024 * 1024;

export function writeSummary(
  file: string,
  outcome: GateOutcome,
  notes: readonly Prose[],
  log: StepLog,
): void {
  const name = code(basename(outcome.reportPath ?? 'contract-report.md'));
  try {
    const report = framedReport(outcome, {
      limit: SUMMARY_LIMIT - (statSync(file, { throwIfNoEntry: false })?.size ?? 0),
      wholeReport: `The whole report is in the step's log, and in ${name} (the \`report-path\` output).`,
      notes,
    });
    appendFileSync(file, log.redact(report));
  } catch (error) {
    log.warning(`The step summary was not written: ${messageOf(error)}.`);
  }
}
