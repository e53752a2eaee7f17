import type { Finding } from './result.ts';

/** Whether a finding makes the verdict BLOCKED. */
export function blocks(finding: Finding): boolean {
  return finding.severity === 'MAJOR' && finding.migrationNote === null;
}
