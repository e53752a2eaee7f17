import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { orders } from '../gate/specs.ts';
import {
  GitRepo,
  removeTemporaryFolders,
  temporaryFolder,
  writeFiles,
} from '../support/git-repo.ts';
import { runCli, withLoopbackGithub } from '../support/run-cli.ts';

afterAll(removeTemporaryFolders);

const SECRET = 'description: outside-secret\n';
const withRef = (ref) => ({ 'openapi.yaml': orders({ more: `        a: { $ref: '${ref}' }\n` }) });

/** Runs `check` after an edit, in a repository that has a neighbour, secret.yaml. */
async function checkAfter(changes, ...args) {
  const folder = writeFiles(temporaryFolder(), { 'secret.yaml': SECRET });
  const repo = GitRepo.create({ path: join(folder, 'repo') });
  repo.release('v1.0.0', { 'openapi.yaml': orders() });
  repo.commit(changes);
  const run = await runCli(['check', '--tests', 'write', ...args], { cwd: repo.path });
  const json = readFileSync(join(repo.path, 'contract-report.json'), 'utf8');
  return { ...run, result: JSON.parse(json), status: repo.git('status', '--short') };
}

test.each([
  [
    'malformed YAML',
    { 'openapi.yaml': 'openapi: 3.1.0\npaths:\n  a: "b\n' },
    /^openapi\.yaml:[34]: /,
  ],
  [
    'malformed JSON',
    { 'openapi.yaml': null, 'openapi.json': '{\n"openapi": "3.1.0"\n"paths": {}}' },
    /^openapi\.json:3: /,
  ],
  [
    'a dangling $ref',
    withRef('#/components/schemas/Ordres'),
    /^openapi\.yaml:23: .*does not resolve\. Did you mean "Orders"\?/,
  ],
  ['a $ref to a missing file', withRef('gone.yaml'), /^openapi\.yaml:23: .*gone\.yaml/],
  ['AsyncAPI', { 'openapi.yaml': 'asyncapi: 3.0.0\n' }, /^openapi\.yaml:1: .*not supported/],
  ['OpenAPI 4', { 'openapi.yaml': 'openapi: 4.0.0\n' }, /^openapi\.yaml:1: .*not supported/],
  ['an empty spec', { 'openapi.yaml': '' }, /^openapi\.yaml:1: .*not an API spec/],
  [
    'a deleted spec',
    { 'openapi.yaml': null },
    /^openapi\.yaml: this spec is in v1\.0\.0 and has been deleted/,
  ],
  ['a $ref that leaves', withRef('../secret.yaml'), /^openapi\.yaml:23: .*outside the repository/],
  [
    'a $ref through a symlink that leaves',
    { ...withRef('link.yaml'), 'link.yaml': { symlink: '../secret.yaml' } },
    /^openapi\.yaml:23: .*outside the repository/,
  ],
  [
    'a spec that is a symlink that leaves',
    { 'openapi.yaml': { symlink: '../secret.yaml' } },
    /^openapi\.yaml: a symlink .*outside the repository/,
  ],
  ['a GraphQL syntax error', { 's.graphql': 'type Query {\n  a: !\n}' }, /^s\.graphql:2: /],
])('%s stops the run with one message', async (_, changes, message) => {
  const { code, stdout, stderr, result, status } = await checkAfter(changes);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(result).toMatchObject({
    verdict: null,
    errors: [{ message: expect.stringMatching(message) }],
  });
  expect(stderr).toBe(`error: ${result.errors[0].message}\n`);
  expect(stderr).not.toMatch(/outside-secret|\n\s+at |fault of its own/);
  expect(status).toBe('?? contract-report.json\n?? contract-report.md');
});

test('a missing spec gets a suggestion', async () => {
  const { code, stderr } = await checkAfter({}, 'openapi.yml');
  expect(code).toBe(2);
  expect(stderr).toMatch(/^error: openapi\.yml: there is no such file\..* "openapi\.yaml"\?\n$/);
});

test('a remote $ref, or a URL for a spec, is never fetched', () =>
  withLoopbackGithub(async (url, requests) => {
    const { code, result } = await checkAfter(withRef(`${url}/a.yaml`));
    expect([code, result.errors[0].file, result.errors[0].line]).toEqual([2, 'openapi.yaml', 23]);
    expect((await runCli(['diff', `${url}/a.yaml`, `${url}/b.yaml`])).code).toBe(2);
    expect(requests).toEqual([]);
  }));

test('a bad config replaces the report of an earlier run', async () => {
  const changes = { 'contract-report.md': 'APPROVED', '.contract-gate.yml': 'bseline: x' };
  const { code, result } = await checkAfter(changes);
  expect([code, result.errors]).toEqual([
    2,
    [
      {
        message: '.contract-gate.yml:1: unknown key "bseline". Did you mean "baseline"?',
        file: '.contract-gate.yml',
        line: 1,
      },
    ],
  ]);
});

test('text from a file steers neither the terminal nor a CI runner', async () => {
  const hostile = '\\e[2J\\n::error::x ##[error]y';
  const files = { '.contract-gate.yml': `consumers: { provider: { "${hostile}": 1 } }` };
  const { stderr } = await runCli(['check'], { cwd: writeFiles(temporaryFolder(), files) });
  expect(stderr).toContain('error::x');
  expect(stderr).not.toMatch(/^\s*::|##\[/m);
  expect(stderr).not.toContain('\x1b');
});

test.each([
  [[], /^Usage: contract-gate/],
  [['chek'], /unknown command 'chek'\n\(Did you mean check\?\)/],
  [['diff', 'a'], /missing required argument 'new'/],
  [['diff', 'a', 'b', '--formt', 'json'], /unknown option '--formt'/],
  [['diff', 'a', 'b', '--format', 'jsno'], /--format cannot be "jsno"\..* Did you mean "json"\?/],
  [['diff', 'a', 'b', '--today', '2030-02-30'], /today cannot be "2030-02-30"/],
  [['check', '--baseline', ''], /--baseline is empty/],
  [['check', '--tests', 'commit'], /Use one of: check, write, off\./],
  [['rules', 'depreceted'], /Did you mean "deprecated"\?/],
])('the command line %j exits with 2', async (args, message) => {
  expect(await runCli(args, { cwd: temporaryFolder() })).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
