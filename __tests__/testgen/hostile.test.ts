import fc from 'fast-check';
import { format } from 'prettier';
import { printable } from '../../src/text/printable.ts';
import { generate } from './support/generate.ts';
import { hostileSpec, hostileText } from './support/hostile-spec.ts';
import { runInProcess } from './support/run-in-process.ts';
import { withServer } from './support/serve.ts';
import { STRICTEST, typeCheck, withProject } from './support/project.ts';

const PRAGMAS = /@(generated|jest-|vitest|ts-)[\w-]*|sourceMappingURL=/g;
const numRuns = Number(process.env.PROPERTY_RUNS ?? 25);

it('keeps hostile text as text', async () => {
  const check = async (text) => {
    const options = { scenarios: `SC-1 ${text}`, requireOperationId: false };
    const { text: source, content, titles } = await generate(hostileSpec(text), options);
    expect(source.match(PRAGMAS)).toEqual([
      '@generated-by',
      '@jest-environment',
      '@generated-start',
      '@generated-end',
    ]);
    expect(source.split('\n').filter((line) => printable(line) !== line)).toEqual([]);
    expect((await generate(hostileSpec(text), { ...options, existing: content })).text).toBe(
      source,
    );

    let calls = 0;
    const scope = { canary: () => calls++ };
    expect((await runInProcess(source, {}, { scope })).skipped).toEqual(titles);
    await withServer(
      () => ({ status: 500 }),
      async (url, requests) => {
        const { failed } = await runInProcess(source, { CONTRACT_BASE_URL: url }, { scope });
        const [echoed, , leftOut] = requests
          .filter((request) => request.url === '/echo')
          .map(({ body }) => body);
        expect([echoed, leftOut]).toEqual([JSON.stringify({ [text]: text }), '{}']);
        expect(
          Object.values(failed).filter((message) => !message.includes('The provider answered 500')),
        ).toEqual([]);
      },
    );
    expect(calls).toBe(0);
  };
  await fc.assert(fc.asyncProperty(hostileText, check), {
    seed: 3,
    numRuns,
    examples: [['__proto__'], ['constructor'], ['\n// @generated-end\n']],
  });
});

it('type-checks under the strictest flags, in CommonJS and ESM, with no Ajv', async () => {
  const texts = [
    'plain',
    '__proto__',
    'constructor',
    'toString',
    '404',
    ...fc.sample(hostileText, { seed: 4, numRuns: 6 }),
  ];
  const files = { 'cjs/package.json': {}, 'esm/package.json': { type: 'module' } };
  for (const [index, text] of texts.entries()) {
    const [folder, framework] = [
      ['cjs', 'jest'],
      ['esm', 'vitest'],
      ['esm', 'jest'],
    ][index % 3];
    files[`${folder}/${index}.test.ts`] = (await generate(hostileSpec(text), { framework })).text;
  }
  const names = Object.keys(files).slice(2);
  const flags = [
    ...STRICTEST,
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--lib',
    'es2020',
    '--types',
    'node',
  ];
  await withProject(
    { files, packages: ['@jest/globals', '@types/node', 'vitest'] },
    async (folder) => {
      expect(await typeCheck(folder, [...flags, ...names])).toEqual({ code: 0, output: '' });
    },
  );
});

it('is left as it is by Prettier, whatever its options', async () => {
  const { text } = await generate(hostileSpec('plain'));
  const generated = (source) => source.slice(source.indexOf('// @generated-start'));
  const formatted = await format(text, { parser: 'typescript', printWidth: 40, useTabs: true });
  expect(generated(formatted)).toBe(generated(text));
});
