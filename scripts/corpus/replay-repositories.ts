// Runs the built CLI with no set-up in a clone of each repository of a table, and scores its choices.
// Usage: replay-repositories.ts <table.tsv> <folder of clones> [least share that must be right]
import { execFileSync, spawnSync } from 'node:child_process';
import type { Result } from '../../src/result/result.ts';
import { findClone, readTable } from './clones.ts';
import { CLI } from './run-diff.ts';

type Row = Record<'repo' | 'head' | 'must' | 'may' | 'baseline', string>;

const [table, folder, least = '0.9'] = process.argv.slice(2);
if (table === undefined || folder === undefined) {
  console.error('Usage: npm run corpus:repositories -- <table.tsv> <folder of clones> [share]');
  process.exit(2);
}

const rows = readTable<keyof Row>(table);
let right = 0;
for (const row of rows) {
  const start = performance.now();
  const faults = replay(row, folder);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(`${faults.length > 0 ? 'WRONG' : 'right'} ${row.repo} (${seconds} s)`);
  for (const fault of faults) console.log(`      ${fault}`);
  if (faults.length === 0) right++;
}
console.log(`${right} of ${rows.length} are right`);
if (!(right / rows.length >= Number(least))) process.exitCode = 1;

function replay(row: Row, clones: string): string[] {
  const cwd = findClone(clones, row.repo);
  if (cwd === undefined) return [`there is no clone of it in ${clones}`];
  const head = execFileSync('git', ['rev-parse', 'HEAD'], { cwd, encoding: 'utf8' }).trim();
  if (head !== row.head) return [`the clone is at ${head}. Check out ${row.head}`];

  // `--tests check` generates the tests as `write` does, and leaves the clone as it is.
  const command = [CLI, 'check', '--tests', 'check', '--format', 'json'];
  const { stdout, stderr } = spawnSync(process.execPath, command, {
    ...{ cwd, encoding: 'utf8', maxBuffer: 2 ** 28 },
    env: { PATH: process.env.PATH },
  });
  return stdout ? faultsIn(JSON.parse(stdout), row) : [stderr.trim()];
}

function faultsIn({ specs, errors = [], warnings = [] }: Result, row: Row): string[] {
  if (errors.length > 0) return errors.map(({ message }) => message.slice(0, 300));
  const listOf = (cell: string): string[][] =>
    cell === '-' ? [] : cell.split(' ').map((entry) => entry.split('|'));
  const [must, may] = [listOf(row.must), listOf(row.may).flat()];
  const faults: string[] = [];
  for (const either of must) {
    const count = specs.filter(({ spec }) => either.includes(spec)).length;
    if (count !== 1) faults.push(`${either.join('|')} is checked ${count} times`);
  }
  for (const { spec, baseline, tests, notices } of specs) {
    if (![...must.flat(), ...may].includes(spec))
      faults.push(`${spec} is checked, and should not be`);
    const isNamed = (tag: string): boolean =>
      baseline === null ? notices.includes(`This spec is not in \`${tag}\`.`) : baseline === tag;
    if (!row.baseline.split('|').some(isNamed)) {
      faults.push(`${spec} is compared with ${baseline}, not ${row.baseline}`);
    }
    const isWarned = warnings.some((it) => it.startsWith(`${spec}: no tests are generated`));
    if (!tests && !isWarned) faults.push(`${spec} has no tests, and no warning says so`);
  }
  return faults;
}
