// Times `diff --format json` beside the floor and oasdiff:
// [folder of pairs] [--only name]... [--runs count] [--cap seconds].
// A pair is a folder with old/ and new/. With no folder, the corpus's published pairs are used.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { OPENAPI_PAIRS, realPair } from '../corpus/real-pairs.ts';
import { CLI } from '../corpus/run-diff.ts';
import { measure, printHeader, printRow, ratio, shown, type Contender } from './measure.ts';

const FLOOR = fileURLToPath(new URL('floor.js', import.meta.url));
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', multiple: true },
    runs: { type: 'string', default: '5' },
    cap: { type: 'string', default: '150' },
  },
});

function pairsIn(top: string): { name: string; folder: string; rootFile: string }[] {
  const folders = readdirSync(top).map((name) => resolve(top, name));
  return folders
    .filter((folder) => existsSync(join(folder, 'old')))
    .flatMap((folder) => {
      const files = readdirSync(join(folder, 'old')).filter((name) => /\.(ya?ml|json)$/.test(name));
      const rootFile = files.find((name) => /openapi|swagger/.test(name)) ?? files[0];
      return rootFile === undefined ? [] : [{ name: basename(folder), folder, rootFile }];
    });
}

const all = positionals[0] ? pairsIn(positionals[0]) : OPENAPI_PAIRS.map(realPair);
const pairs = all.filter(({ name }) => values.only?.includes(name) ?? true);
if (pairs.length === 0) throw new Error('There is no such pair.');
const hasOasdiff = spawnSync('oasdiff', ['--version']).status === 0;

printHeader('Pair', 'Floor', 'contract-gate', 'Times the floor', 'oasdiff', 'Times contract-gate');
for (const { name, folder: cwd, rootFile } of pairs) {
  const files = ['old', 'new'].map((side) => join(side, rootFile));
  const contenders: Contender[] = [
    { cwd, command: [process.execPath, FLOOR, 'old', 'new'] },
    {
      cwd,
      command: [process.execPath, CLI, 'diff', ...files, '--format', 'json'],
      finishes: [0, 1],
    },
  ];
  if (hasOasdiff) {
    const flags = ['--allow-external-refs=false', '--format', 'json'];
    contenders.push({ cwd, command: ['oasdiff', 'breaking', ...files, ...flags] });
  }
  const [floor, ours, theirs] = measure(contenders, Number(values.cap), Number(values.runs));
  printRow(name, shown(floor), shown(ours), ratio(ours, floor), shown(theirs), ratio(theirs, ours));
  if (typeof ours !== 'object') process.exitCode = 1;
}
