// Compares our findings with those of the oasdiff on the PATH, on the real pairs and the cases.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { RULES } from '../../src/policy/rules.ts';
import { readTable } from './clones.ts';
import { CHECK_FAMILIES } from './oasdiff-checks.ts';
import { CORPUS, OPENAPI_PAIRS, realPair } from './real-pairs.ts';
import { runDiff } from './run-diff.ts';
import { Tally } from './tally.ts';

const ERR = 3;
const LONGEST_RUN_MS = 150_000;
/** The pairs that oasdiff is known not to load. */
const FAILURES: Record<string, RegExp> = { digitalocean: /failed to load base spec/ };

/** Each operation and check that is ERR there and not MAJOR here. docs/comparison.md has the reasons in full. */
const differences = readTable<'pair' | 'operation' | 'check' | 'why'>(
  join(import.meta.dirname, 'oasdiff-differences.tsv'),
);

interface Reported {
  id: string;
  level: number | string;
  operation?: string;
  path?: string;
}

function oasdiff(args: string[]): Reported[] | string {
  const { status, stdout, stderr, error } = spawnSync('oasdiff', [...args, '--format', 'json'], {
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
    timeout: LONGEST_RUN_MS,
  });
  return status === 0 ? JSON.parse(stdout) : (error?.message ?? stderr.slice(0, 200).trim());
}

const breaking = (old: string, current: string): Reported[] | string =>
  oasdiff(['breaking', old, current, '--allow-external-refs=false']);
const route = (verb = '', path = ''): string => `${verb} ${path.replace(/\{[^}]*\}/g, '{}')}`;

const tally = new Tally();
const checks = oasdiff(['checks', 'changelog']);
if (typeof checks === 'string') throw new Error(`oasdiff did not run: ${checks}`);
const errorChecks = checks.filter(({ level }) => level === 'error');
for (const { id } of errorChecks) {
  const rules = CHECK_FAMILIES.find(([family]) => family.test(id))?.[1];
  tally.check(`a counterpart of ${id}`, rules?.every((rule) => RULES.has(rule)) === true);
}
console.log(`${errorChecks.length} ERR checks`);

for (const name of OPENAPI_PAIRS) {
  const pair = realPair(name);
  const theirs = breaking(pair.old, pair.new);
  const failure = typeof theirs === 'string' ? theirs : '';
  tally.check(`what oasdiff does with ${name}`, (FAILURES[name] ?? /^$/).test(failure), failure);
  if (typeof theirs === 'string') {
    console.log(`${name}: oasdiff did not finish (${theirs})`);
    continue;
  }
  // A new base path is MAJOR for every operation, which would make any comparison pass.
  const majors = runDiff(pair.old, pair.new, pair.folder).findings.filter(
    ({ severity, rule }) => severity === 'MAJOR' && rule !== 'base-path-changed',
  );
  const ours = new Set(
    majors.flatMap(({ rule, subject, operations }) => [
      ...operations.map(({ verb, path }) => route(verb, path)),
      ...(rule === 'operation-moved' ? [route(...subject.split(' '))] : []),
    ]),
  );
  const errors = theirs.filter(({ level }) => level === ERR);
  const marked = new Set(errors.map(({ operation, path }) => route(operation, path)));
  const found = errors
    .filter(({ operation, path }) => !ours.has(route(operation, path)))
    .map(({ id, operation, path }) => `${route(operation, path)} ${id}`);
  const rows = differences.filter((row) => row.pair === name);
  const expected = rows.map(({ operation, check }) => `${operation} ${check}`);
  for (const one of new Set([...found, ...expected])) {
    const cause = found.includes(one) ? 'is not explained' : 'is explained, and no longer differs';
    tally.check(`${name} ${one}`, found.includes(one) && expected.includes(one), cause);
  }
  const agreed = [...marked].filter((key) => ours.has(key)).length;
  console.log(
    `${name}: ${errors.length} ERR on ${marked.size} operations, ${agreed} of them MAJOR here`,
  );
  for (const [why, group] of Map.groupBy(rows, (row) => row.why))
    console.log(`  ${new Set(group.map(({ operation }) => operation)).size}: ${why}`);
}

const cases = readdirSync(join(CORPUS, 'cases')).filter((name) => !name.startsWith('gql-'));
const right = cases.filter((name) => {
  const at = (...path: string[]): string => join(CORPUS, 'cases', name, ...path);
  const theirs = breaking(at('old', 'openapi.yaml'), at('new', 'openapi.yaml'));
  const label = JSON.parse(readFileSync(at('case.json'), 'utf8'));
  return typeof theirs !== 'string' && theirs.some(({ level }) => level === ERR) === label.breaking;
});
console.log(`oasdiff agrees with the label on ${right.length} of ${cases.length} OpenAPI cases`);
tally.close('oasdiff');
