// Runs the published OpenAPI pairs through the built CLI, against what is known of them.
import type { Finding, SpecResult } from '../../src/result/result.ts';
import { OPENAPI_PAIRS, realPair } from './real-pairs.ts';
import { runDiff } from './run-diff.ts';
import { Tally } from './tally.ts';

/** The rules whose change is to the set of values that a schema accepts. */
const ON_VALUES =
  /^(request|response)-(type|became-nullable|no-longer|format|enum|constraint|condition|change|(required-)?property|object|union)/;
const LEAST_WITNESSED = 0.9;

const tally = new Tally();
const by = ({ findings }: SpecResult, rule: string): Finding[] =>
  findings.filter((finding) => finding.rule === rule);
const operationCounts = ({ operations }: SpecResult): number[] => [
  operations.evaluated - operations.added.length,
  operations.evaluated - operations.removed.length,
];

const FACTS: Record<string, (result: SpecResult) => void> = {
  twilio(result) {
    tally.equal('twilio operations', operationCounts(result), [197, 197]);
    const categories = result.findings.filter(({ subject }) => /\.(Usage)?Category$/.test(subject));
    const graded = categories.filter(({ severity }) => severity !== 'PATCH');
    tally.equal(
      'twilio categories',
      [...new Set(graded.map((f) => f.rule))],
      ['request-enum-dropped'],
    );
  },
  stripe(result) {
    tally.equal('stripe operations', operationCounts(result), [452, 455]);
    tally.equal('stripe removed', result.operations.removed, []);
  },
  'github-rest'(result) {
    // Under `paths`, and under `x-webhooks`.
    tally.equal('github operations', operationCounts(result), [1108 + 261, 1223 + 270]);
    // An operation that kept its id on a new path is gone by path, and one finding here.
    const moved = by(result, 'operation-moved').length;
    const { added, removed } = result.operations;
    tally.equal(
      'github gone and new',
      [removed.length + moved, added.length + moved],
      [40, 155 + 9],
    );
    const announced = by(result, 'deprecated-element-removed').filter((f) =>
      /^[A-Z]+ \S+$/.test(f.subject),
    );
    tally.equal('github deprecated and gone', announced.length, 17);
  },
  digitalocean(result) {
    tally.equal('digitalocean operations', operationCounts(result), [544, 659]);
    tally.equal('digitalocean removed', result.operations.removed, []);
  },
  docker(result) {
    const removed = by(result, 'response-property-removed').map(({ subject }) => subject);
    tally.check('docker BridgeNfIptables', removed.includes('SystemInfo.BridgeNfIptables'));
  },
  adyen(result) {
    tally.equal('adyen operations', operationCounts(result), [28, 28]);
  },
};

const onValues: Finding[] = [];
for (const name of OPENAPI_PAIRS) {
  const pair = realPair(name);
  const result = runDiff(pair.old, pair.new, pair.folder);
  FACTS[name]?.(result);
  for (const side of [pair.old, pair.new]) {
    tally.equal(`${name} against itself`, runDiff(side, side, pair.folder).findings, []);
  }
  const own = result.findings.filter((f) => f.severity === 'MAJOR' && ON_VALUES.test(f.rule));
  onValues.push(...own);
  const { major, minor, patch } = result.counts;
  const witnessed = own.filter(({ witness }) => witness).length;
  console.log(
    `${name}: ${major} MAJOR, ${minor} MINOR, ${patch} PATCH; witnesses ${witnessed} of ${own.length}`,
  );
}
const witnessed = onValues.filter(({ witness }) => witness).length;
console.log(`witnesses in all: ${witnessed} of ${onValues.length}`);
tally.check('share with a witness', witnessed >= LEAST_WITNESSED * onValues.length);
tally.close('real');
