import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { DEFAULTS } from '../config/settings.ts';
import { GateError } from '../errors/gate-error.ts';
import { render } from '../report/render.ts';
import type { Result } from '../result/result.ts';
import { writeFileAtomically } from '../source/write-file.ts';
import { jsonPathOf } from './json-path-of.ts';
import type { GateOutcome } from './outcome.ts';

export type Reports = Pick<GateOutcome, 'report' | 'reportPath' | 'jsonPath'>;

/** Renders the report, and with a path writes it and the JSON result. */
export async function writeReports(
  result: Result,
  reportPath: string | undefined,
): Promise<Reports> {
  const report = render(result, 'markdown');
  if (reportPath === undefined) return { report, reportPath, jsonPath: undefined };
  const jsonPath = jsonPathOf(reportPath);
  if (basename(reportPath) !== DEFAULTS.reportPath && isSomethingElse(jsonPath)) {
    throw new GateError(
      'the JSON result would replace this file. Give `report-path` another name.',
      { file: jsonPath },
    );
  }
  await writeFileAtomically(reportPath, report);
  await writeFileAtomically(jsonPath, render(result, 'json'));
  return { report, reportPath, jsonPath };
}

/** `report-path: openapi.md` names no JSON file, and must not cost the user openapi.json. */
function isSomethingElse(path: string): boolean {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size === 0) return false;
    return !readFileSync(path).subarray(0, 100).includes('"formatVersion"');
  } catch {
    return false;
  }
}
