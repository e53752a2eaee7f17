// Times `check` with and without detection, in a repository of 100,000 files.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI } from '../corpus/run-diff.ts';
import { measure, printHeader, printRow, shown } from './measure.ts';

const FILES = 100_000;
const EXTENSIONS = ['ts', 'go', 'md', 'json', 'yaml'];
const cwd = mkdtempSync(join(tmpdir(), 'contract-gate-detect-'));
const identity = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', '-c', 'gc.auto=0'];
const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull };
const git = (...args: string[]): unknown =>
  execFileSync('git', [...identity, ...args], { cwd, env });

for (let index = 0; index < FILES; index++) {
  const folder = join(cwd, `packages/p${Math.floor(index / 100)}`);
  if (index % 100 === 0) mkdirSync(folder, { recursive: true });
  const text = JSON.stringify({ index, text: 'word '.repeat(400) });
  writeFileSync(join(folder, `f${index}.${EXTENSIONS[index % EXTENSIONS.length]}`), text);
}
copyFileSync(
  new URL('../../examples/orders/openapi.yaml', import.meta.url),
  join(cwd, 'orders.yaml'),
);
git('init', '--quiet', '--initial-branch=main');
git('add', '--all');
git('commit', '--quiet', '--message', 'Release');
git('tag', 'v1.0.0');
git('commit', '--quiet', '--allow-empty', '--message', 'Change');
git('gc', '--quiet');

const check = [process.execPath, CLI, 'check', '--no-report'];
const [named, detected] = measure([
  { cwd, command: [...check, 'orders.yaml'] },
  { cwd, command: check },
]);
printHeader('Spec named', 'Spec detected');
printRow(shown(named), shown(detected));
rmSync(cwd, { recursive: true });
if (typeof named !== 'object' || typeof detected !== 'object') process.exitCode = 1;
