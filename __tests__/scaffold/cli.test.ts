import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  GitRepo,
  removeTemporaryFolders,
  temporaryFolder,
  writeFiles,
} from '../support/git-repo.ts';
import { runCli } from '../support/run-cli.ts';

afterAll(removeTemporaryFolders);

const RELEASED = `openapi: 3.1.0
info: { title: Orders, version: 1.4.0 }
servers:
  - url: https://example.com/v1
paths:
  /export:
    get:
      operationId: exportOrders
      deprecated: true
      x-sunset: 2030-01-01
      x-migration: Page through listOrders.
      responses: { '200': { description: OK } }
  /orders:
    get:
      operationId: listOrders
      parameters:
        - { name: limit, in: query, schema: { type: integer } }
      responses: { '200': { description: OK } }
    post:
      operationId: importOrders
      deprecated: true
      x-sunset: 2030-01-02
      responses: { '200': { description: OK } }
`;
const CURRENT = RELEASED.replace(
  'in: query,',
  'in: query, required: true, x-migration: Send `limit=20`.,',
);

function repository(files = {}) {
  const repo = GitRepo.create();
  repo.release('v1.4.0', { 'api/openapi.yaml': RELEASED });
  repo.commit({ 'api/openapi.yaml': CURRENT, ...files });
  return repo;
}

const scaffold = (cwd, ...args) =>
  runCli(['scaffold', '--to', '2.0.0', '--today', '2030-01-01', ...args], { cwd });
const read = (...path) => readFileSync(join(...path), 'utf8');

test('writes the next spec and its guide', async () => {
  const repo = repository();
  expect(await scaffold(repo.path)).toEqual({
    code: 0,
    stderr: '',
    stdout: `Wrote api/openapi.v2.yaml (version 2.0.0)
  moved    https://example.com/v1 -> https://example.com/v2
  removed  GET /export
Wrote api/MIGRATION.md
`,
  });
  expect(repo.git('status', '--short')).toBe('?? api/MIGRATION.md\n?? api/openapi.v2.yaml');
  expect(read(repo.path, 'api/openapi.v2.yaml')).toBe(
    CURRENT.replace('1.4.0', '2.0.0')
      .replace('/v1', '/v2')
      .replace(/ {2}\/export:.*?(?= {2}\/orders)/s, ''),
  );
  expect(read(repo.path, 'api/MIGRATION.md').split('\n\n')).toEqual([
    '# Migrating `Orders` from `1.4.0` to `2.0.0`',
    'The new contract is `openapi.v2.yaml`. This guide covers the changes since `v1.4.0`.',
    '## New URLs',
    '| Before | After |\n| --- | --- |\n| `https://example.com/v1` | `https://example.com/v2` |',
    '## Removed operations',
    '### `GET /export` (`exportOrders`)',
    'Its sunset was 2030-01-01.',
    'What to do:',
    '```text\nPage through listOrders.\n```',
    '## Breaking changes',
    expect.stringMatching(/^### .*limit.*required/),
    expect.any(String),
    '- Affects `listOrders`.',
    'What to do:',
    '```text\nSend `limit=20`.\n```',
    '## Still deprecated',
    '- `POST /orders`, sunset 2030-01-02\n',
  ]);
});

test('works on a file that is in no repository', async () => {
  const folder = writeFiles(temporaryFolder(), {
    'orders.yaml': RELEASED.replace(/ +x-migration.*\n/, ''),
  });
  expect((await scaffold(folder, 'orders.yaml')).code).toBe(0);
  expect(read(folder, 'MIGRATION.md')).toContain('Its sunset was 2030-01-01.\n\n**TODO:**');
});

test('takes a spec whose version was raised ahead of its release', async () => {
  const repo = repository({ 'api/openapi.yaml': CURRENT.replace('1.4.0', '2.0.0') });
  expect((await scaffold(repo.path, '--out', 'next/api.yaml')).code).toBe(0);
  expect(read(repo.path, 'next/api.yaml')).toContain('https://example.com/v2');
  expect(readdirSync(join(repo.path, 'next'))).toEqual(['MIGRATION.md', 'api.yaml']);
});

test.each([
  ['api/openapi.v2.yaml: this file exists', { 'api/openapi.v2.yaml': 'mine' }, []],
  ['api/MIGRATION.md: this file exists', { 'api/MIGRATION.md': 'mine' }, []],
  ['api/MIGRATION.md: this file exists', { 'api/MIGRATION.md': { symlink: 'nowhere' } }, []],
  ['api/openapi.yaml: this file exists', {}, ['--out', 'api/openapi.yaml']],
  ['docs/guide.md: cannot write the file', { docs: 'a file' }, ['--migration', 'docs/guide.md']],
  ['the spec and the guide cannot be one file', {}, ['--out', 'x.yaml', '--migration', 'x.yaml']],
  ['leads outside the repository', {}, ['--migration', '../contract-gate-outside.md']],
  ['scaffold takes one spec, and there are several', { 'api/b.yaml': RELEASED }, ['api/*.yaml']],
])('writes nothing when %s', async (message, files, args) => {
  const repo = repository(files);
  const { code, stderr } = await scaffold(repo.path, ...args);
  expect(stderr).toContain(message);
  expect([code, repo.git('status', '--short')]).toEqual([2, '']);
});

test('a GraphQL root field goes on the day of its sunset', async () => {
  const field = (name, day) => `  ${name}: ID @deprecated @sunset(date: "2030-01-0${day}")\n`;
  const schema = (...fields) => `type Query {\n${fields.join('')}}\n`;
  const files = { 'schema.graphql': schema(field('due', 1), field('later', 2)) };
  const folder = writeFiles(temporaryFolder(), files);
  expect((await scaffold(folder, 'schema.graphql')).code).toBe(0);
  expect(read(folder, 'schema.v2.graphql')).toBe(schema(field('later', 2)));
});
