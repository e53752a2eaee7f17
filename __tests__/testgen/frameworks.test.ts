import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/product.ts';
import { FAULTS, withFaultyProvider } from './support/faults.ts';
import { generate } from './support/generate.ts';
import { runFramework, withProject } from './support/project.ts';

const read = (name) => readFileSync(join(ROOT, 'examples/orders', name));
const AJV = ['ajv', 'ajv-formats'];
const PROJECTS = {
  jest: { manifest: { jest: { transform: { '\\.ts$': '@swc/jest' } } }, packages: ['@swc/jest'] },
  vitest: { manifest: { type: 'module' }, packages: ['vitest'] },
};

describe.each(Object.entries(PROJECTS))(
  'under the real %s',
  (framework, { manifest, packages }) => {
    const suite = async () =>
      (await generate(read('openapi.yaml'), { framework, existing: read('contract.test.ts') }))
        .text;
    const against = (url, text) => `process.env.CONTRACT_BASE_URL = '${url}';\n${text}`;
    const run = (files, more) =>
      withProject(
        { files: { 'package.json': manifest, ...files }, packages: [...packages, ...more] },
        (folder) => runFramework(framework, folder),
      );

    it('passes against the provider, and fails against a faulty one with its answer', async () => {
      const text = await suite();
      const fault = FAULTS['a server error'];
      const { tests, counts } = await withFaultyProvider(undefined, (sound) =>
        withFaultyProvider(fault, (faulty) =>
          run(
            { 'sound.test.ts': against(sound, text), 'faulty.test.ts': against(faulty, text) },
            AJV,
          ),
        ),
      );
      expect(counts).toEqual({ passed: 79, failed: 1, skipped: 0 });
      expect(tests.find(({ status }) => status === 'failed')).toMatchObject({
        file: 'faulty.test.ts',
        title: fault.caughtBy,
        message: expect.stringContaining('The provider answered 500 {"id":"ord_1001"'),
      });
    });

    it('skips with one line where there is no base URL, and needs no Ajv for that', async () => {
      const { code, counts, output } = await run({ 'contract.test.ts': await suite() }, []);
      expect({ code, counts }).toEqual({ code: 0, counts: { passed: 0, failed: 0, skipped: 40 } });
      expect(output.match(/.*CONTRACT_BASE_URL.*/g)).toEqual([
        'Contract tests are skipped. Set CONTRACT_BASE_URL to run them.',
      ]);
    });
  },
);
