// node scripts/graphql/github-pair.ts
// Accounts for each change that graphql-js finds between two versions of GitHub's schema.
import { readFileSync } from 'node:fs';
import { buildSchema, findBreakingChanges, findDangerousChanges, parse, validate } from 'graphql';
import { findingsFor } from '../../__tests__/graphql/support/account.ts';
import { diff, load } from '../../__tests__/graphql/support/diff.ts';
import { graphqlSuite } from '../../src/testgen/graphql/graphql-suite.ts';
import { realPair } from '../corpus/real-pairs.ts';

const pair = realPair('github-graphql');
const [oldText, newText] = [pair.old, pair.new].map((path) => readFileSync(path, 'utf8'));
const [old, current] = [oldText, newText].map((sdl) => buildSchema(sdl, { assumeValidSDL: true }));
const judged = await diff(oldText, newText);
const majors = judged.result.findings.filter(({ severity }) => severity === 'MAJOR');
const [breaking, dangerous] = [findBreakingChanges, findDangerousChanges].map((find) =>
  find(old, current),
);

let [passed, failed] = [0, 0];
function check(isRight: boolean, what: string): void {
  if (isRight) passed++;
  else console.error(`FAILED (${++failed}): ${what}`);
}

console.log('| graphql-js | Finding |\n|---|---|');
const explained = new Set();
for (const change of breaking) {
  const findings = findingsFor(change, judged);
  for (const finding of findings) explained.add(finding);
  const words = findings.map(({ severity, finding }) => `${severity}: ${finding}`);
  console.log(`| ${change.description} | ${words.join('; ')} |`);
  check(findings.length > 0, `no finding for "${change.description}"`);
}
check(breaking.length === 14 && dangerous.length === 80, 'this is not the expected pair');
for (const change of dangerous) {
  const isWarned = findingsFor(change, judged).some(({ caution }) => caution);
  check(isWarned, `no caution for "${change.description}"`);
}
for (const finding of majors) {
  const { subject, witness } = finding;
  check(explained.has(finding), `${subject} is MAJOR here alone`);
  const accepts = (schema) => witness && validate(schema, parse(witness.value)).length === 0;
  const isProven = accepts(old) && accepts(current) === (witness.acceptedBy === 'both');
  check(isProven, `${subject} has no sound witness`);
}
for (const text of [oldText, newText]) {
  check((await diff(text, text)).result.findings.length === 0, 'a schema differs from itself');
}
const { groups } = graphqlSuite(await load(newText));
const snapshots = groups.flatMap(({ snapshot }) => snapshot ?? []);
for (const { document } of snapshots) {
  check(validate(current, parse(document)).length === 0, `invalid: ${document.split('\n')[0]}`);
}

const proven = majors.filter(({ witness }) => witness?.acceptedBy === 'old').length;
console.log(`\n${majors.length} MAJOR, ${proven} with a query that the new schema rejects.`);
console.log(`${snapshots.length} of ${groups.length} root fields have a happy path.`);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
