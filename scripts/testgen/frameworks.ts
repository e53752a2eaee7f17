// Runs the example's suite under each framework and transformer, and each seeded fault under jest and vitest.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../__tests__/support/product.ts';
import { FAULTS, withFaultyProvider } from '../../__tests__/testgen/support/faults.ts';
import { runFramework, withProject } from '../../__tests__/testgen/support/project.ts';
import { generateSuite } from './generate-suite.ts';

const EXAMPLE = join(ROOT, 'examples/orders');
const AJV = ['ajv', 'ajv-formats'];
const ESM = {
  type: 'module',
  nodeFlags: ['--experimental-vm-modules'],
  jest: { extensionsToTreatAsEsm: ['.ts'] },
};

const transform = (...transformer: unknown[]): object => ({
  transform: { '\\.ts$': transformer.length > 1 ? transformer : transformer[0] },
});
const tsJest = (module: string, options: object = {}, more: object = {}): object =>
  transform('ts-jest', {
    tsconfig: { strict: true, target: 'es2020', skipLibCheck: true, module, ...more },
    ...options,
  });
const babel = transform('babel-jest', {
  presets: [['@babel/preset-env', { targets: { node: 'current' } }], '@babel/preset-typescript'],
});

interface SetUp {
  name: string;
  framework?: string;
  /** The folder whose node_modules has its packages. */
  from?: string;
  packages: string[];
  type?: string;
  nodeFlags?: string[];
  jest?: object;
  files?: object;
  devDependencies?: object;
  withFaults?: boolean;
}

const here = import.meta.dirname;
const TS_JEST = { from: here, packages: ['ts-jest', 'typescript', '@jest/globals', '@types/node'] };
const SET_UPS: SetUp[] = [
  {
    name: 'vitest, ESM',
    framework: 'vitest',
    packages: ['vitest'],
    type: 'module',
    withFaults: true,
  },
  { name: 'vitest, CommonJS', framework: 'vitest', packages: ['vitest'] },
  {
    name: 'jest 30, swc, CommonJS',
    packages: ['@swc/jest'],
    jest: transform('@swc/jest'),
    withFaults: true,
  },
  {
    name: 'jest 30, swc, ESM',
    packages: ['@swc/jest'],
    ...ESM,
    jest: { ...ESM.jest, ...transform('@swc/jest') },
  },
  {
    name: 'jest 29, Babel',
    from: here,
    packages: ['babel-jest', '@babel/preset-env', '@babel/preset-typescript'],
    jest: babel,
  },
  { name: 'jest 29, ts-jest, CommonJS', ...TS_JEST, jest: tsJest('commonjs') },
  {
    name: 'jest 29, ts-jest, ESM',
    ...TS_JEST,
    ...ESM,
    jest: { ...ESM.jest, ...tsJest('esnext', { useESM: true }, { moduleResolution: 'bundler' }) },
  },
  {
    name: 'jest 29, ts-jest, only @types/jest',
    from: here,
    packages: ['ts-jest', 'typescript', '@types/jest', '@types/node'],
    jest: tsJest('commonjs', {}, { types: ['jest', 'node'] }),
    devDependencies: { jest: '*', '@types/jest': '*' },
    files: { 'pnpm-lock.yaml': '' },
  },
];

function report(holds: boolean, what: string, detail: string): void {
  console.log(`${holds ? 'ok' : 'FAILED'}  ${what}${holds ? '' : `\n${detail}`}`);
  if (!holds) process.exitCode = 1;
}

/** Calls `use` while a provider with each fault is up. */
function withProviders<T>(faults: unknown[], use: (urls: string[]) => Promise<T>): Promise<T> {
  if (faults.length === 0) return use([]);
  return withFaultyProvider(faults[0], (url: string) =>
    withProviders(faults.slice(1), (urls) => use([url, ...urls])),
  );
}

for (const {
  name,
  framework = 'jest',
  from,
  packages,
  nodeFlags,
  withFaults,
  files,
  ...manifest
} of SET_UPS) {
  const base = { 'package.json': manifest, ...files };
  const example = Object.fromEntries(
    ['openapi.yaml', 'contract.test.ts'].map((file) => [file, readFileSync(join(EXAMPLE, file))]),
  );
  const { text } = await withProject({ files: { ...base, ...example } }, (folder: string) =>
    generateSuite('openapi.yaml', folder, framework),
  );
  const run = (suites: object, more: string[], env?: object): ReturnType<typeof runFramework> =>
    withProject(
      { files: { ...base, ...suites }, packages: [...packages, ...more], from },
      (folder: string) => runFramework(framework, folder, { from, nodeFlags, env }),
    );
  const suite = { 'contract.test.ts': text };

  const idle = await run(suite, []);
  report(
    idle.code === 0 && idle.counts.skipped > 0,
    `${name}: skips with no base URL and no Ajv`,
    idle.output,
  );
  const sound = await withProviders([undefined], ([url]) =>
    run(suite, AJV, { CONTRACT_BASE_URL: url }),
  );
  report(
    sound.code === 0 && sound.counts.passed === idle.counts.skipped,
    `${name}: passes ${sound.counts.passed} tests`,
    sound.output,
  );
  if (!withFaults) continue;

  const faults = Object.entries(FAULTS);
  const { tests } = await withProviders(Object.values(FAULTS), (urls) => {
    const suites = urls.map((url, i) => [
      `${i}.test.ts`,
      `process.env.CONTRACT_BASE_URL = '${url}';\n${text}`,
    ]);
    return run(Object.fromEntries(suites), AJV);
  });
  const missed = faults.filter(
    ([, { caughtBy }], i) =>
      !tests.some(
        ({ file, title, status }) =>
          file === `${i}.test.ts` && title === caughtBy && status === 'failed',
      ),
  );
  const caught = `${name}: catches ${faults.length - missed.length} of ${faults.length} faults`;
  report(missed.length === 0, caught, missed.map(([fault]) => fault).join('\n'));
}
