import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { parse } from 'yaml';
import { cleanEnvironment } from '../../__tests__/support/run-cli.ts';
import { expectExit, git, ROOT, run } from './programs.ts';

/** A repository with two released specs and a config, whose OpenAPI spec now has a break. */
async function brokenRepository(beside: string): Promise<string> {
  const cwd = mkdtempSync(join(dirname(beside), 'api-'));
  const example = (from: string, to: string): void =>
    cpSync(join(ROOT, 'examples', from), join(cwd, to));
  example('orders/openapi.yaml', 'api/openapi.yaml');
  example('graphql/schema.graphql', 'graphql/schema.graphql');
  writeFileSync(join(cwd, '.contract-gate.yml'), 'tag-pattern: v*\n');
  await git(cwd, 'init');
  await git(cwd, 'add', '--all');
  await git(cwd, 'commit', '--message', 'Release');
  await git(cwd, 'tag', 'v2.0.0');
  example('orders/proposed.yaml', 'api/openapi.yaml');
  await git(cwd, 'commit', '--all', '--message', 'Shorten the note');
  return cwd;
}

/** Between them the commands load each large part of the bundle. */
export async function tryCli(project: string, node: string, url: string): Promise<void> {
  const cwd = await brokenRepository(project);
  const env = { ...cleanEnvironment(url), PATH: dirname(node) + delimiter + process.env.PATH };
  const bin = join(project, 'node_modules/.bin/contract-gate');
  const cli = (code: number, line: string): Promise<string> =>
    expectExit(code, run(bin, line.split(' '), { cwd, env }));

  const { specs } = JSON.parse(await cli(1, 'check --format json'));
  const verdicts = specs.map((spec: { verdict: string }) => spec.verdict);
  assert.deepEqual(verdicts, ['BLOCKED', 'APPROVED']);
  assert.equal(specs[0].findings[0].witness.acceptedBy, 'old');
  assert.match(await cli(1, 'diff v2.0.0:api/openapi.yaml api/openapi.yaml'), /^MAJOR/m);
  const graphql = join(ROOT, 'examples/graphql');
  assert.match(await cli(0, `diff ${graphql}/baseline.graphql graphql`), /NEEDS_REVISION/);
  assert.match(await cli(0, 'validate'), /: valid .*: valid /s);
  await cli(1, 'tests --check');
  await cli(0, 'tests');
  await cli(0, 'tests --check');
  assert.match(await cli(0, 'scaffold api/openapi.yaml --to 3.0.0'), /MIGRATION\.md/);
  assert.match(await cli(0, 'rules'), /MAJOR/);
  await cli(2, 'diff api/openapi.yaml missing.yaml');
}

const USE = `
import { compare, gate, GateError, generateTests, render, type Verdict } from 'contract-gate';

export async function use(cwd: string): Promise<unknown[]> {
  const result = await compare('v2.0.0:api/openapi.yaml', 'api/openapi.yaml', { cwd });
  const verdict: Verdict | null = result.verdict;
  const { exitCode } = await gate({ cwd, reportPath: false });
  const { changes } = await generateTests({ cwd, testFramework: 'vitest', write: false });
  const error: unknown = await compare('a', 'b', { cwd }).catch((thrown: unknown) => thrown);
  const title = (await render(result, 'markdown')).split('\\n')[0];
  return [verdict, exitCode, changes.map(({ path }) => path), error instanceof GateError, title];
}

// @ts-expect-error The types are not \`any\`.
export const mistake = () => gate({ failOn: 'sometimes' });
`;

/** Compiles use.ts, with no types but the package's own. */
export async function tryTypes(project: string): Promise<void> {
  writeFileSync(join(project, 'use.ts'), USE);
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const flags = '--strict --exactOptionalPropertyTypes --module nodenext --lib es2023'.split(' ');
  await expectExit(0, run(process.execPath, [tsc, ...flags, 'use.ts'], { cwd: project }));
}

export async function tryApi(project: string, node: string, url: string): Promise<void> {
  const cwd = await brokenRepository(project);
  const options = { cwd: project, env: cleanEnvironment(url) };
  const script = `import('./use.js').then(async ({ use }) => console.log(JSON.stringify(await use(process.argv[1]))))`;
  assert.deepEqual(JSON.parse(await expectExit(0, run(node, ['-e', script, cwd], options))), [
    'BLOCKED',
    1,
    ['api/contract.test.ts', 'graphql/contract.test.ts'],
    true,
    '# Contract Diff Report',
  ]);
  const required = "typeof require('contract-gate').compare";
  assert.equal(await expectExit(0, run(node, ['-p', required], options)), 'function\n');
}

/** On a push. The server refuses the commit status, which must not change the verdict. */
export async function tryAction(action: string, url: string): Promise<void> {
  const workspace = await brokenRepository(action);
  const runner = mkdtempSync(join(dirname(action), 'runner-'));
  const file = (name: string, text = ''): string => {
    writeFileSync(join(runner, name), text);
    return join(runner, name);
  };
  const sha = (await git(workspace, 'rev-parse', 'HEAD')).trim();
  const env = {
    ...cleanEnvironment(url),
    GITHUB_WORKSPACE: workspace,
    GITHUB_REPOSITORY: 'acme/orders',
    GITHUB_EVENT_NAME: 'push',
    GITHUB_EVENT_PATH: file('event', JSON.stringify({ ref: 'refs/heads/main', after: sha })),
    GITHUB_REF: 'refs/heads/main',
    GITHUB_SHA: sha,
    GITHUB_OUTPUT: file('output'),
    GITHUB_STEP_SUMMARY: file('summary'),
    'INPUT_GITHUB-TOKEN': 'not-a-real-token',
  };
  const { main } = parse(readFileSync(join(action, 'action.yml'), 'utf8')).runs;
  await expectExit(1, run(process.execPath, [join(action, main)], { cwd: workspace, env }));
  assert.match(readFileSync(env.GITHUB_OUTPUT, 'utf8'), /^verdict<<.*\nBLOCKED$/m);
  assert.match(readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8'), /Contract Diff Report/);
}
