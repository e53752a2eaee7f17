import { failedResult } from '../result/result-of.ts';
import type { Result } from '../result/result.ts';
import type { Variables } from './environment.ts';
import type { GateOutcome } from './outcome.ts';
import { problemOf } from './problem-of.ts';
import { writeReports } from './write-reports.ts';

/**
 * The outcome of a run that could not finish. It replaces the reports of an earlier run, and keeps
 * what this one had found, which is `soFar`.
 */
export async function failedOutcome(
  error: unknown,
  reportPath?: string,
  { soFar, env }: { soFar?: Result | undefined; env?: Variables } = {},
): Promise<GateOutcome> {
  const result = { ...soFar, ...failedResult([problemOf(error, env)], soFar?.specs) };
  // Where the report cannot be written either, the first error is still the one to tell.
  const reports = await writeReports(result, reportPath).catch(() =>
    writeReports(result, undefined),
  );
  const nothing = { failures: [], written: [], commit: [], sdks: [], baselineFiles: new Map() };
  return { result, ...reports, exitCode: 2, ...nothing };
}
