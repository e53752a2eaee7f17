import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compare } from '../../src/index.ts';
import { RULES } from '../../src/policy/rules.ts';
import { ROOT } from '../support/product.ts';

const FIXTURES = join(ROOT, '__tests__/fixtures/rules');

async function findingsBetween(folder, from, to) {
  const file = (side) => readdirSync(folder).find((name) => name.startsWith(`${side}.`));
  const config = existsSync(join(folder, 'config.yml')) ? 'config.yml' : undefined;
  const options = { cwd: folder, config, today: '2030-01-01', env: {} };
  const { specs } = await compare(file(from), file(to), options);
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
});
