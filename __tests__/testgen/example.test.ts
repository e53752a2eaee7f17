import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TOKEN } from '../../examples/orders/provider.js';
import { ROOT } from '../support/product.ts';
import { runCli } from '../support/run-cli.ts';
import { FAULTS, withFaultyProvider } from './support/faults.ts';
import { generate } from './support/generate.ts';
import { runInProcess } from './support/run-in-process.ts';

const read = (name) => readFileSync(join(ROOT, 'examples/orders', name), 'utf8');
const shipped = read('contract.test.ts');
const run = (text, fault, env) =>
  withFaultyProvider(fault, (url) =>
    runInProcess(text, { CONTRACT_BASE_URL: url, ...env }, { only: fault?.caughtBy }),
  );

it('ships a suite that is up to date', async () => {
  expect(await runCli(['tests', 'examples/orders/openapi.yaml', '--check'], { cwd: ROOT })).toEqual(
    {
      code: 0,
      stdout: 'Up to date: examples/orders/contract.test.ts (39 vitest tests for 7 operations)\n',
      stderr: '',
    },
  );
});

it('passes against the provider, with nothing skipped', async () => {
  const { passed, ...others } = await run(shipped);
  expect(others).toEqual({ failed: {}, skipped: [], stderr: '' });
  expect(passed).toHaveLength(40);
});

it('passes with no edit, and shows which tests await a provider state', async () => {
  const { text } = await generate(read('openapi.yaml'));
  const { failed, skipped } = await run(text, undefined, {
    CONTRACT_CREDENTIALS_BEARER_AUTH: TOKEN,
  });
  expect({ failed, skipped }).toEqual({
    failed: {},
    skipped: [
      'getOrder: responds 404 with Problem',
      'updateOrder: responds 404 with Problem',
      'updateOrder: responds 409 with Problem',
      'payOrder: responds 404 with Problem',
      'cancelOrder: responds 404 with Problem',
      'cancelOrder: responds 409 with Problem',
    ].map((title) => `${title} (awaiting provider state)`),
  });
});

it.each(Object.entries(FAULTS))('catches %s', async (_, fault) => {
  const { failed } = await run(shipped, fault);
  expect(Object.keys(failed)).toEqual([fault.caughtBy]);
});
