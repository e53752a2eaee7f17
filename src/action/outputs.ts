import { setOutput } from '@actions/core';
import type { GateOutcome } from '../gate/outcome.ts';
import type { Bump, SpecResult } from '../result/result.ts';

const BUMPS: readonly Bump[] = ['major', 'minor', 'patch', 'none'];

export function setOutputs(outcome: GateOutcome, commit: string | undefined): void {
  const { verdict, specs } = outcome.result;
  // A run that could not finish has no counts: a 0 would read as "nothing broke".
  const finished = verdict === null ? [] : specs;
  const total = (severity: keyof SpecResult['counts']): number | undefined =>
    verdict === null ? undefined : specs.reduce((sum, spec) => sum + spec.counts[severity], 0);
  const outputs = {
    verdict,
    major: total('major'),
    minor: total('minor'),
    patch: total('patch'),
    bump: BUMPS.find((bump) => finished.some((spec) => spec.bump === bump)),
    baseline: [...new Set(specs.flatMap((spec) => spec.baseline ?? []))].join('\n'),
    'report-path': outcome.reportPath,
    'json-path': outcome.jsonPath,
    'commit-sha': commit,
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value ?? '');
}
