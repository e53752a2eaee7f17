import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { judgePair } from '../../src/gate/judge-pair.ts';
import { loadContract } from '../../src/gate/load-contract.ts';
import { compare } from '../../src/index.ts';
import { DEFAULT_POLICY } from '../../src/policy/policy.ts';
import { RULES } from '../../src/policy/rules.ts';
import { workTree } from '../../src/source/work-tree.ts';
import { ROOT } from '../support/product.ts';

const FIXTURES = join(ROOT, '__tests__/fixtures/rules');

const fileOf = (folder, side) => readdirSync(folder).find((name) => name.startsWith(`${side}.`));

async function findingsBetween(folder, from, to) {
  const config = existsSync(join(folder, 'config.yml')) ? 'config.yml' : undefined;
  const options = { cwd: folder, config, today: '2030-01-01', env: {} };
  const { specs } = await compare(fileOf(folder, from), fileOf(folder, to), options);
  return specs[0].findings.map(({ rule, severity, caution, finding, operations, witness }) => ({
    rule,
    severity,
    caution,
    finding,
    operations: operations.map(({ verb, path }) => `${verb} ${path}`),
    ...(witness && { witness: witness.value }),
  }));
}

test('every fixture belongs to a rule, and every rule has one', () => {
  expect(readdirSync(FIXTURES).sort()).toEqual([...RULES.keys()].sort());
});

describe.each(readdirSync(FIXTURES))('%s', (rule) => {
  const folder = join(FIXTURES, rule);

  test('gives its exact findings', async () => {
    const findings = await findingsBetween(folder, 'old', 'new');
    const path = join(folder, 'findings.json');
    if (process.env.UPDATE_FIXTURES) writeFileSync(path, `${JSON.stringify(findings, null, 2)}\n`);
    expect(findings).toEqual(JSON.parse(readFileSync(path, 'utf8')));
    expect(findings.map((finding) => finding.rule)).toContain(rule);
  });

  test.each(['old', 'new'])('gives nothing for the %s side against itself', async (side) => {
    expect(await findingsBetween(folder, side, side)).toEqual([]);
  });

  test.each(['old', 'new'])('nor when identical schemas of %s are compared too', async (side) => {
    const load = (options) =>
      loadContract(workTree(folder), { spec: fileOf(folder, side) }, options);
    const { result } = await judgePair(
      await load({ baseline: true }),
      await load({ skipIdentical: false }),
      { baseline: 'old', policy: DEFAULT_POLICY, today: '2030-01-01' },
    );
    expect(result.findings).toEqual([]);
  });
});
