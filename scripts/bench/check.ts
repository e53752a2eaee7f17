// Times the whole `check` on DigitalOcean's split spec, in a depth-1 clone, beside `diff`.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { realPair } from '../corpus/real-pairs.ts';
import { CLI } from '../corpus/run-diff.ts';
import { measure, printHeader, printRow, ratio, shown, type Contender } from './measure.ts';

const TAGS = 2_500;
const pair = realPair('digitalocean');
const scratch = mkdtempSync(join(tmpdir(), 'contract-gate-check-'));
const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull };
const identity = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com'];
const git = (cwd: string, args: string[], input?: string): string =>
  execFileSync('git', [...identity, ...args], { cwd, env, input, encoding: 'utf8' });

function cloneWith(tags: number): string {
  const [origin, clone] = [join(scratch, `origin-${tags}`), join(scratch, `clone-${tags}`)];
  git(scratch, ['init', '--quiet', '--initial-branch=main', origin]);
  git(origin, ['config', 'uploadpack.allowFilter', 'true']);
  git(origin, ['config', 'uploadpack.allowAnySHA1InWant', 'true']);
  for (const side of ['old', 'new']) {
    rmSync(join(origin, 'api'), { recursive: true, force: true });
    cpSync(join(pair.folder, side), join(origin, 'api'), { recursive: true });
    git(origin, ['add', '--all']);
    git(origin, ['commit', '--quiet', '--message', side]);
  }
  const release = git(origin, ['rev-parse', 'HEAD~']).trim();
  const refs = Array.from({ length: tags }, (_, n) => `create refs/tags/v1.${n}.0 ${release}\n`);
  git(origin, ['update-ref', '--stdin'], refs.join(''));
  git(origin, ['gc', '--quiet']);
  git(scratch, ['clone', '--quiet', '--depth=1', '--no-tags', pathToFileURL(origin).href, clone]);
  return clone;
}

const run = (cwd: string, ...args: string[]): Contender => ({
  cwd,
  command: [process.execPath, CLI, ...args, '--format', 'json'],
  finishes: [1],
});
const check = ['check', `api/${pair.rootFile}`];
const rows = {
  '`diff`': run(pair.folder, 'diff', pair.old, pair.new),
  '`check`, 1 tag': run(cloneWith(1), ...check),
  [`\`check\`, ${TAGS} tags`]: run(cloneWith(TAGS), ...check),
};
const outcomes = measure(Object.values(rows));
printHeader('Command', 'Time, memory', 'Times `diff`');
for (const [index, name] of Object.keys(rows).entries()) {
  printRow(name, shown(outcomes[index]), ratio(outcomes[index], outcomes[0]));
}
rmSync(scratch, { recursive: true });
if (outcomes.some((outcome) => typeof outcome !== 'object')) process.exitCode = 1;
