// Runs every labelled old/new pair of the corpus through the built CLI.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CORPUS } from './real-pairs.ts';
import { runDiff } from './run-diff.ts';
import { Tally } from './tally.ts';

const tally = new Tally();
const names = ['cases', 'field'].flatMap((set) =>
  readdirSync(join(CORPUS, set)).map((name) => join(set, name)),
);
for (const name of names) {
  const folder = join(CORPUS, name);
  const label = JSON.parse(readFileSync(join(folder, 'case.json'), 'utf8'));
  const root = (side: string): string => {
    const file = readdirSync(join(folder, side)).find((f) => /^(openapi|swagger|schema)\./.test(f));
    return join(side, file ?? '');
  };
  const { findings, counts } = runDiff(root('old'), root('new'), folder);
  const cautioned = findings.some(({ caution }) => caution);
  const right = counts.major > 0 === label.breaking && (cautioned || !label.caution);
  tally.check(name, right, `${label.why} Found: ${findings.map(({ rule }) => rule).join(', ')}`);
}
tally.close('cases');
