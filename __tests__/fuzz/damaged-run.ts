import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { GateError } from '../../src/errors/gate-error.ts';
import { judgePair } from '../../src/gate/judge-pair.ts';
import { loadContract } from '../../src/gate/load-contract.ts';
import { validateStructure } from '../../src/openapi/validate-structure.ts';
import { DEFAULT_POLICY } from '../../src/policy/policy.ts';
import { FORMATS } from '../../src/report/formats.ts';
import { render } from '../../src/report/render.ts';
import { resultOf } from '../../src/result/result-of.ts';
import { generateTests } from '../../src/testgen/generate-tests.ts';
import { memoryTree } from '../support/memory-tree.ts';
import { ROOT } from '../support/product.ts';
import { chooser, damage } from './damage.ts';

const SAMPLES = ['__tests__/fixtures/rules', 'examples'].map((folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter(
      (name) =>
        /(?:new|openapi|schema)\.(?:yaml|graphql)$/.test(name) && !name.includes('node_modules'),
    )
    .sort()
    .map((name) => ({
      file: `spec${extname(name)}`,
      text: readFileSync(join(ROOT, folder, name), 'utf8'),
    })),
);

/** One of the rules' fixtures or of the examples, as it is and damaged. */
export function damagedPair(seed) {
  const choose = chooser(seed);
  const sample = choose.pick(SAMPLES[choose.below(4) === 0 ? 1 : 0]);
  return { file: sample.file, sound: sample.text, damaged: damage(sample, choose) };
}

/**
 * Puts a damaged spec through all that the commands do with it, as the baseline and as the new
 * version. Each step ends in `done` or `refused`; any other error is thrown.
 */
export async function runDamaged(seed) {
  const { file, sound, damaged } = damagedPair(seed);
  const load = (content, baseline) =>
    loadContract(memoryTree({ [file]: content }), { spec: file }, { baseline });
  const diff = async (old, current) => {
    const terms = { baseline: 'old', policy: DEFAULT_POLICY, today: '2030-01-01' };
    const { result } = await judgePair(await load(old, true), await load(current, false), terms);
    for (const format of FORMATS)
      await render(resultOf([result]), format, { toolVersion: '1.0.0' });
  };
  const steps = [
    () => diff(sound, damaged),
    () => diff(damaged, sound),
    async () => {
      const contract = await load(damaged, false);
      await generateTests(contract, {
        file: 'contract.test.ts',
        framework: 'jest',
        requireOperationId: false,
      });
      if (contract.format === 'openapi' && seed % 8 === 0)
        await validateStructure(memoryTree({ [file]: damaged }), file);
    },
  ];
  const endings = [];
  for (const step of steps) endings.push(await step().then(() => 'done', refused));
  return endings;
}

function refused(error) {
  if (error instanceof GateError && error.message.includes('spec.')) return 'refused';
  throw error;
}
