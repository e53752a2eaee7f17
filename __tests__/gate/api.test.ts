import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compare, gate, GateError, generateTests, render } from '../../src/index.ts';
import { removeTemporaryFolders, temporaryFolder, writeFiles } from '../support/git-repo.ts';
import { cleanEnvironment, withLoopbackGithub } from '../support/run-cli.ts';
import { orders } from './specs.ts';

afterAll(removeTemporaryFolders);

const inFolder = (use) =>
  withLoopbackGithub((url) => {
    const files = { 'old.yaml': orders(), 'openapi.yaml': orders({ limit: 80 }) };
    return use({ cwd: writeFiles(temporaryFolder(), files), env: cleanEnvironment(url) });
  });

test('compare gives the JSON result, and rejects bad input with its place', () =>
  inFolder(async (options) => {
    const result = await compare('old.yaml', 'openapi.yaml', options);
    expect(result.verdict).toBe('BLOCKED');
    expect(JSON.parse(await render(result, 'json'))).toEqual(result);
    const error = await compare('old.yaml', 'none.yaml', options).catch((thrown) => thrown);
    expect([error instanceof GateError, error.place]).toEqual([true, { file: 'none.yaml' }]);
  }));

test('gate does not reject, and writes no tests unasked', () =>
  inFolder(async (options) => {
    expect(await gate({ ...options, baseline: 'file:old.yaml' })).toMatchObject({
      exitCode: 1,
      written: [],
      reportPath: join(options.cwd, 'contract-report.md'),
    });
    expect(await gate({ ...options, config: 'none.yml' })).toMatchObject({
      exitCode: 2,
      result: { verdict: null, errors: [{ file: 'none.yml' }] },
    });
  }));

test('a caller without the types is told of a wrong option', () =>
  inFolder(async (options) => {
    const errorOf = async (more) => (await gate({ ...options, ...more })).result.errors[0].message;
    expect(await errorOf({ tests: 'chek' })).toMatch(/^tests cannot be "chek"/);
    expect(await errorOf({ failOn: 'always' })).toMatch(/^failOn cannot be "always"/);
    expect(await errorOf({ spec: 'openapi.yaml' })).toMatch(/^spec must be a list/);
  }));

test('generateTests tells what would change, writes it, and then has nothing to do', () =>
  inFolder(async (options) => {
    const file = join(options.cwd, 'contract.test.ts');
    const { changes } = await generateTests({ ...options, write: false });
    expect(existsSync(file)).toBe(false);
    await generateTests(options);
    expect(changes).toEqual([{ path: 'contract.test.ts', content: readFileSync(file, 'utf8') }]);
    expect((await generateTests(options)).changes).toEqual([]);
  }));
