import type { GateOutcome } from '../gate/outcome.ts';
import { headline } from '../report/headline.ts';
import { findingDetails } from '../report/text-finding.ts';
import type { Finding } from '../result/result.ts';
import type { Annotation, StepLog } from './step-log.ts';

/** On a fork these, the summary and the exit code are all that carries the result. */
export function annotate({ result, failures, exitCode }: GateOutcome, log: StepLog): void {
  for (const problem of result.errors ?? []) log.error(problem.message, problem);
  for (const failure of failures) log.error(failure);
  if (exitCode === 0 && result.verdict !== 'APPROVED') log.warning(headline(result));
  for (const warning of result.warnings ?? []) log.warning(warning);
  if (result.configChanged !== undefined) {
    log.notice(`This change edits ${result.configChanged}, which sets what the gate allows.`);
  }

  for (const { spec, baseline, findings } of result.specs) {
    if (baseline === null) {
      log.notice(`Baseline established: no release has ${spec}, so it was compared with nothing.`);
    }
    for (const finding of findings) {
      const level = levelOf(finding, exitCode);
      if (level === undefined) continue;
      log.finding({
        level,
        title: `${finding.caution ? 'Caution' : finding.severity}: ${finding.rule}`,
        message: [finding.finding, ...findingDetails(finding)].join('\n'),
        file: finding.evidence.new.file,
        line: finding.evidence.new.line,
      });
    }
  }
}

function levelOf(finding: Finding, exitCode: number): Annotation['level'] | undefined {
  if (finding.severity !== 'MAJOR') return finding.caution ? 'notice' : undefined;
  return finding.migrationNote === null && exitCode !== 0 ? 'error' : 'warning';
}
