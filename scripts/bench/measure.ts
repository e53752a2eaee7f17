import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Measurement {
  seconds: number;
  megabytes: number;
}

export interface Contender {
  command: readonly string[];
  cwd?: string;
  /** The exit codes of a run that finished its work. */
  finishes?: readonly number[];
}

export type Outcome = Measurement | 'timed out' | 'failed';

const GNU_TIME = '/usr/bin/time';
const TIMED_OUT = 124;

/** The median wall time and peak memory of each whole process. Runs take turns, to share any noise. */
export function measure(contenders: readonly Contender[], capSeconds = 150, rounds = 5): Outcome[] {
  if (!existsSync(GNU_TIME))
    throw new Error('Peak memory needs GNU time: install the package "time".');
  const runs = contenders.map((): Outcome[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, contender] of contenders.entries()) {
      const earlier = runs[index] ?? [];
      if (earlier.every((run) => typeof run === 'object'))
        earlier.push(runOnce(contender, capSeconds));
    }
  }
  return runs.map((outcomes) => {
    const done = outcomes.filter((outcome) => typeof outcome === 'object');
    const median = (key: keyof Measurement): number =>
      done.map((run) => run[key]).sort((a, b) => a - b)[Math.floor(rounds / 2)] ?? NaN;
    const failure = outcomes.find((outcome) => typeof outcome === 'string');
    return failure ?? { seconds: median('seconds'), megabytes: median('megabytes') };
  });
}

function runOnce({ command, cwd, finishes = [0] }: Contender, capSeconds: number): Outcome {
  const scratch = mkdtempSync(join(tmpdir(), 'contract-gate-bench-'));
  const [usage, output] = [join(scratch, 'usage'), openSync(join(scratch, 'output'), 'w')];
  try {
    const start = performance.now();
    const { status } = spawnSync(
      GNU_TIME,
      ['--quiet', '-f', '%M', '-o', usage, 'timeout', String(capSeconds), ...command],
      { cwd, stdio: ['ignore', output, 'ignore'], env: { PATH: process.env.PATH } },
    );
    const seconds = (performance.now() - start) / 1000;
    if (status === TIMED_OUT) return 'timed out';
    if (status === null || !finishes.includes(status)) return 'failed';
    return { seconds, megabytes: Number(readFileSync(usage, 'utf8')) / 1024 };
  } finally {
    closeSync(output);
    rmSync(scratch, { recursive: true });
  }
}

export function shown(outcome: Outcome | undefined): string {
  if (typeof outcome !== 'object') return outcome ?? 'not installed';
  return `${outcome.seconds.toFixed(2)} s, ${Math.round(outcome.megabytes)} MB`;
}

export function ratio(
  a: Outcome | undefined,
  b: Outcome | undefined,
  key: keyof Measurement = 'seconds',
): string {
  return typeof a === 'object' && typeof b === 'object' ? (a[key] / b[key]).toFixed(1) : '';
}

export function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printHeader(...cells: string[]): void {
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}
