import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FORMATS } from '../../src/report/formats.ts';
import { orders } from '../gate/specs.ts';
import {
  GitRepo,
  removeTemporaryFolders,
  temporaryFolder,
  writeFiles,
} from '../support/git-repo.ts';
import { runCli } from '../support/run-cli.ts';

afterAll(removeTemporaryFolders);

const BROKEN = orders({ limit: 80 });
const pair = (more) =>
  writeFiles(temporaryFolder(), { 'old.yaml': orders(), 'new.yaml': BROKEN, ...more });
const diff = (cwd, ...flags) => runCli(['diff', 'old.yaml', 'new.yaml', ...flags], { cwd });

describe('diff', () => {
  test('with plain paths starts no git and writes no file', async () => {
    const cwd = pair({ '.git/HEAD': '', 'bin/git': '#!/bin/sh\n: > started\n' });
    chmodSync(join(cwd, 'bin/git'), 0o755);
    const env = { PATH: join(cwd, 'bin') };
    const { code, stdout, stderr } = await runCli(['diff', 'old.yaml', 'new.yaml'], { cwd, env });
    expect({ code, stderr }).toEqual({ code: 1, stderr: '' });
    expect(stdout).toMatch(/^MAJOR +Orders\.note is now limited to 80 characters/m);
    expect(readdirSync(cwd)).toEqual(['.git', 'bin', 'new.yaml', 'old.yaml']);
  });

  test.each(FORMATS)('gives %s on stdout', async (format) => {
    const run = await diff(pair(), '--format', format);
    expect(run).toEqual({ code: 1, stdout: expect.stringContaining('Orders.note'), stderr: '' });
  });

  test('reads a git ref from a subfolder, and standard input', async () => {
    const repo = GitRepo.create();
    repo.release('v1.0.0', { 'api/a.yaml': orders({ operation: 'deprecated: true' }) });
    const input = orders({ limit: 80, operation: 'deprecated: true' });
    const args = ['diff', 'v1.0.0:./a.yaml', '-', '--format', 'audit'];
    const { code, stdout } = await runCli(args, { cwd: join(repo.path, 'api'), input });
    expect([code, JSON.parse(stdout).deprecation_status[0].deprecated_since]).toEqual([
      1,
      'v1.0.0',
    ]);
  });

  test('compares folders of GraphQL files, and refuses two formats', async () => {
    const cwd = pair({
      'a/s.gql': 'type Query { a: Int, b: Int }',
      'b/s.gql': 'type Query { a: Int }',
    });
    expect((await runCli(['diff', 'a/', 'b/'], { cwd })).code).toBe(1);
    expect((await runCli(['diff', 'a', 'new.yaml'], { cwd })).stderr).toBe(
      'error: new.yaml: this is OpenAPI, but its baseline a is GraphQL. Name two specs of one format.\n',
    );
  });

  test('obeys the config, and a flag over it', async () => {
    const cwd = pair({ '.contract-gate.yml': 'fail-on: never' });
    expect((await diff(cwd)).code).toBe(0);
    expect((await diff(cwd, '--fail-on', 'blocked')).code).toBe(1);
  });

  test('--today decides whether a sunset has come', async () => {
    const cwd = pair({
      'old.yaml': orders({ operation: 'deprecated: true\n      x-sunset: 2030-06-01' }),
      'new.yaml': 'openapi: 3.1.0\ninfo: { title: Orders, version: 1.0.0 }\npaths: {}\n',
    });
    expect((await diff(cwd, '--today', '2030-05-31')).code).toBe(1);
    expect((await diff(cwd, '--today', '2030-06-01')).code).toBe(0);
  });

  test('names the consumers in a registry outside the repository', async () => {
    const registry = JSON.stringify({
      consumers: [{ name: 'shop', operations: ['createOrders'] }],
    });
    const file = join(writeFiles(temporaryFolder(), { 'c.json': registry }), 'c.json');
    expect((await diff(pair(), '--consumers', file)).stdout).toContain('shop');
  });

  test('--output holds the result, and after an error the error', async () => {
    const cwd = pair();
    const run = async () => {
      const { code, stdout } = await diff(cwd, '--format', 'json', '--output', 'out/r.json');
      return { code, stdout, result: JSON.parse(readFileSync(join(cwd, 'out/r.json'), 'utf8')) };
    };
    expect(await run()).toMatchObject({ code: 1, stdout: '', result: { verdict: 'BLOCKED' } });
    writeFiles(cwd, { 'new.yaml': null });
    const errors = [
      { message: 'new.yaml: there is no such file. Check the path.', file: 'new.yaml' },
    ];
    const result = { formatVersion: 1, verdict: null, specs: [], errors };
    expect(await run()).toEqual({ code: 2, stdout: '', result });
  });

  test('an --output that cannot be written is one error', async () => {
    const { code, stderr } = await diff(pair(), '--output', 'old.yaml/x');
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/^error: old\.yaml\/x: cannot write[^\n]*\n$/),
    ]);
  });
});

describe('a large result', () => {
  const COUNT = 3000;
  const spec = (paths) => JSON.stringify({ openapi: '3.1.0', info: {}, paths });
  const item = { get: { responses: { 200: { description: '' } } } };
  const paths = Array.from({ length: COUNT }, (_, n) => [`/${'a'.repeat(900)}${n}`, item]);
  const run = (onSpawn) =>
    runCli(['diff', 'old.json', 'new.json', '--format', 'json'], {
      cwd: pair({ 'old.json': spec(Object.fromEntries(paths)), 'new.json': spec({}) }),
      onSpawn,
    });

  test('reaches a slow reader whole', async () => {
    const { code, stdout } = await run(({ stdout: pipe }) =>
      pipe.once('data', () => {
        pipe.pause();
        setTimeout(() => pipe.resume(), 300);
      }),
    );
    expect(stdout.length).toBeGreaterThan(10e6);
    expect([code, JSON.parse(stdout).specs[0].counts.major]).toEqual([1, COUNT]);
  });

  test('ends quietly, with its verdict, when the reader leaves', async () => {
    const { code, stderr } = await run(({ stdout }) => stdout.once('data', () => stdout.destroy()));
    expect({ code, stderr }).toEqual({ code: 1, stderr: '' });
  });
});

describe('check', () => {
  test('in a shallow clone finds the release, and writes the two reports only', async () => {
    const repo = GitRepo.create();
    repo.release('v1.0.0', { 'api/openapi.yaml': orders() });
    repo.commit({ 'api/openapi.yaml': BROKEN });
    const clone = repo.checkout();
    const { code, stdout } = await runCli(['check', '--format', 'markdown'], { cwd: clone.path });
    expect(code).toBe(1);
    expect(stdout).toBe(readFileSync(join(clone.path, 'contract-report.md'), 'utf8'));
    expect(clone.git('status', '--short')).toBe('?? contract-report.json\n?? contract-report.md');
  });

  test('--current-tag is not its own baseline, and --no-report writes nothing', async () => {
    const repo = GitRepo.create();
    repo.release('v1.0.0', { 'openapi.yaml': orders() });
    repo.release('v1.1.0', { 'openapi.yaml': BROKEN });
    const check = (...flags) => runCli(['check', '--no-report', ...flags], { cwd: repo.path });
    expect((await check()).code).toBe(0);
    expect((await check('--current-tag', 'v1.1.0')).code).toBe(1);
    expect(repo.git('status', '--short')).toBe('');
  });
});

describe('validate', () => {
  test('passes a valid spec, wherever it is', async () => {
    const run = await runCli(['validate', join(pair(), 'new.yaml')], { cwd: temporaryFolder() });
    expect(run).toEqual({
      code: 0,
      stdout: 'new.yaml: valid (OpenAPI, 1 operation)\n',
      stderr: '',
    });
  });

  test('gives the line of each flaw, in both formats', async () => {
    const cwd = pair({
      'openapi.yaml': orders({ operation: 'sumary: x' }),
      's.graphql': 'interface N { id: ID }\ntype Query implements N { a: Int }\n',
    });
    const { code, stdout } = await runCli(['validate', '--format', 'json'], { cwd });
    const { valid, errors } = JSON.parse(stdout);
    expect([code, valid]).toEqual([2, false]);
    expect(errors).toMatchObject([{ file: 'openapi.yaml', line: 15 }, { file: 's.graphql' }]);
  });
});

test('rules lists the rules, and explains one', async () => {
  expect((await runCli(['rules'])).stdout).toMatch(/^request-constraint-tightened +MAJOR$/m);
  const { stdout } = await runCli(['rules', 'deprecated', '--format', 'json']);
  expect(JSON.parse(stdout)).toMatchObject({ id: 'deprecated', severity: 'MINOR' });
});

test('--help and --version go to stdout', async () => {
  const help = await runCli(['--help']);
  const commands = [...help.stdout.matchAll(/^ {2}([a-z]+) /gm)].map(([, name]) => name);
  expect([help.code, commands.join(' ')]).toEqual([
    0,
    'check diff tests validate rules scaffold sdk sign help',
  ]);
  const version = expect.stringMatching(/^\d+\.\d+\.\d+\n$/);
  expect(await runCli(['--version'])).toEqual({ code: 0, stdout: version, stderr: '' });
});
