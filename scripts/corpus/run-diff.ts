import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import type { SpecResult } from '../../src/result/result.ts';

const entry = process.env.CONTRACT_GATE_FROM_SOURCE ? 'src/cli/main.ts' : 'dist/cli.js';
export const CLI = fileURLToPath(new URL(`../../${entry}`, import.meta.url));

/** What the built CLI finds between two files. Throws unless its exit code fits its verdict. */
export function runDiff(old: string, current: string, cwd = tmpdir()): SpecResult {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=1024', CLI, 'diff', old, current, '--format', 'json'],
    { cwd, encoding: 'utf8', maxBuffer: 2 ** 28, env: { PATH: process.env.PATH } },
  );
  const spec: SpecResult | undefined = stdout ? JSON.parse(stdout).specs[0] : undefined;
  if (!spec || status !== (spec.verdict === 'BLOCKED' ? 1 : 0)) {
    throw new Error(`diff ${old} ${current} ended with ${status}: ${stderr}`);
  }
  return spec;
}
