import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import {
  GitRepo,
  removeTemporaryFolders,
  temporaryFolder,
  writeFiles,
} from '../support/git-repo.ts';
import { gateIn, gist, orders } from './specs.ts';

afterAll(removeTemporaryFolders);

const BROKEN = orders({ limit: 80 });
const USERS = orders({ title: 'Users' }).replaceAll('note', 'nickname');
const QUERY = 'type Query { user: User }\n';
const USER = 'type User { name: String, email: String }\n';

function released(files, changes = {}) {
  const repo = GitRepo.create();
  repo.release('v1.0.0', files);
  repo.commit(changes);
  return repo;
}

describe('baseline established', () => {
  test('with no release', async () => {
    const repo = GitRepo.create();
    repo.commit({ 'openapi.yaml': orders() });
    const outcome = await gateIn(repo.path);
    expect(gist(outcome)).toEqual(['openapi.yaml, null, APPROVED']);
    expect(outcome.report).toMatch(/baseline established/i);
    expect(outcome.result.warnings).toBeUndefined();
  });

  test('for a new spec alone, and the worst verdict counts', async () => {
    const repo = released(
      { 'a/api.yaml': orders() },
      { 'a/api.yaml': BROKEN, 'b/api.yaml': USERS },
    );
    const outcome = await gateIn(repo.path, { spec: ['*/api.yaml'] });
    expect(gist(outcome)).toEqual(['a/api.yaml, v1.0.0, BLOCKED', 'b/api.yaml, null, APPROVED']);
    expect([outcome.result.verdict, outcome.exitCode]).toEqual(['BLOCKED', 1]);
  });

  test('warns of a spec that no release can hold', async () => {
    const repo = released({ README: '' }).write({ 'openapi.yaml': orders() });
    expect((await gateIn(repo.path)).result.warnings).toEqual([
      expect.stringMatching(/^openapi\.yaml: git does not track this spec/),
    ]);
  });

  test('is never the answer to a failed fetch', async () => {
    const origin = join(temporaryFolder(), 'gone');
    const clone = released({ 'openapi.yaml': orders() }).checkout('refs/heads/main', { origin });
    const { result, exitCode } = await gateIn(clone.path);
    expect([result.verdict, exitCode]).toEqual([null, 2]);
  });
});

describe('a spec that moved', () => {
  test('is followed to another folder and format', async () => {
    const json = JSON.stringify(parse(BROKEN));
    const repo = released(
      { 'swagger.yaml': orders() },
      { 'swagger.yaml': null, 'x/api.json': json },
    );
    const outcome = await gateIn(repo.path);
    expect(gist(outcome)).toEqual(['x/api.json, v1.0.0, BLOCKED']);
    expect(outcome.result.specs[0].notices).toContain('At `v1.0.0` it was `swagger.yaml`.');
  });

  test('is followed from one SDL file into a folder', async () => {
    const split = { 'gql/query.graphql': QUERY, 'gql/user.graphql': 'type User { name: String }' };
    const repo = released({ 'schema.graphql': QUERY + USER }, { 'schema.graphql': null, ...split });
    expect(gist(await gateIn(repo.path))).toEqual(['gql, v1.0.0, BLOCKED']);
    expect(gist(await gateIn(repo.path, { spec: ['gql'] }))).toEqual(['gql, v1.0.0, BLOCKED']);
  });

  test('is still checked when a new file takes its place in detection', async () => {
    const changes = { 'swagger.yaml': BROKEN, 'api/openapi.yaml': USERS };
    expect(gist(await gateIn(released({ 'swagger.yaml': orders() }, changes).path))).toEqual([
      'api/openapi.yaml, null, APPROVED',
      'swagger.yaml, v1.0.0, BLOCKED',
    ]);
  });
});

describe('a deleted spec', () => {
  const both = { 'a/openapi.yaml': orders(), 'b/openapi.yaml': USERS };
  const deleted =
    'b/openapi.yaml: this spec is in v1.0.0 and has been deleted, which breaks all its clients. Restore it, or if the API is retired, add "!b/openapi.yaml" to `spec`.';

  test.each([[[]], [['*/openapi.yaml']]])('stops the run, until left out of %j', async (spec) => {
    const { path } = released(both, { b: null });
    expect(gist(await gateIn(path, { spec }))).toEqual([deleted]);
    expect(gist(await gateIn(path, { spec: [...spec, '!b/openapi.yaml'] }))).toEqual([
      'a/openapi.yaml, v1.0.0, APPROVED',
    ]);
  });

  test('is not excused by another that detection finds instead', async () => {
    const repo = released(
      { 'openapi.yaml': orders(), 'swagger.yaml': USERS },
      { 'openapi.yaml': null },
    );
    expect(gist(await gateIn(repo.path))[0]).toMatch(/^openapi\.yaml: this spec is in v1\.0\.0/);
  });

  test('may be a GraphQL schema beside an OpenAPI spec', async () => {
    const repo = released({ 'openapi.yaml': orders(), 's.gql': QUERY + USER }, { 's.gql': null });
    expect(gist(await gateIn(repo.path))[0]).toMatch(/^s\.gql: this spec is in v1\.0\.0/);
  });

  test('may be one that no longer says that it is a spec', async () => {
    const repo = released(both, { 'b/openapi.yaml': '# moved\n' });
    const [error] = gist(await gateIn(repo.path, { spec: ['*/openapi.yaml'] }));
    expect(error).toMatch(/^b\/openapi\.yaml:1: .*not an API spec/);
  });

  test('is not one file of a GraphQL schema, which is a change', async () => {
    const files = { 'g/a.graphql': QUERY + USER, 'g/b.graphql': 'extend type User { age: Int }' };
    const { path } = released(files, { 'g/b.graphql': null });
    for (const spec of [[], ['g'], ['g/*.graphql']]) {
      const { findings } = (await gateIn(path, { spec })).result.specs[0];
      expect(findings.map(({ subject }) => subject)).toEqual(['User.age']);
    }
  });
});

test('a flaw in the baseline is placed at its tag', async () => {
  const repo = released(
    { 'openapi.yaml': 'openapi: 3.1.0\npaths: [\n' },
    { 'openapi.yaml': orders() },
  );
  const { errors } = (await gateIn(repo.path)).result;
  expect(errors).toEqual([
    { message: expect.stringMatching(/^v1\.0\.0:openapi\.yaml:\d+: .*set `baseline` to a later/s) },
  ]);
});

test('a note in the config counts once: not after the release that had it', async () => {
  const config = { '.contract-gate.yml': 'migrations: [{ target: Orders.note, note: Cut it. }]' };
  const repo = released({ 'openapi.yaml': orders() }, { 'openapi.yaml': BROKEN, ...config });
  expect(gist(await gateIn(repo.path))).toEqual(['openapi.yaml, v1.0.0, NEEDS_REVISION']);
  repo.tag('v2.0.0').commit({ 'openapi.yaml': orders({ limit: 10 }) });
  expect(gist(await gateIn(repo.path))).toEqual(['openapi.yaml, v2.0.0, BLOCKED']);
});

test('deprecatedSince is the first release with the mark, across a rename', async () => {
  const marked = orders({ operation: 'deprecated: true' });
  const repo = released({ 'swagger.yaml': orders() });
  repo.release('v1.1.0');
  repo.release('v1.2.0', { 'swagger.yaml': marked });
  repo.release('v1.3.0', { 'swagger.yaml': null, 'openapi.yaml': marked });
  repo.commit({ 'openapi.yaml': marked.replace('maxLength', 'deprecated: true, maxLength') });
  const { result } = await gateIn(repo.checkout().path, { deprecatedSince: true });
  const since = result.specs[0].deprecations.map((it) => [it.subject, it.deprecatedSince]);
  expect(Object.fromEntries(since)).toEqual({ 'POST /orders': 'v1.2.0', 'Orders.note': null });
});

describe('a file as the baseline', () => {
  const update = (file) => ({ baseline: `file:${file}`, updateBaseline: true });
  const read = (folder, file) => readFileSync(join(folder, file), 'utf8');

  test('is created, kept on a break and refreshed on APPROVED, with no git', async () => {
    const folder = writeFiles(temporaryFolder(), { 'openapi.yaml': orders() });
    const run = async (spec) => {
      writeFiles(folder, { 'openapi.yaml': spec });
      return [...gist(await gateIn(folder, update('old.yaml'))), read(folder, 'old.yaml')];
    };
    const noted = orders({ limit: 80, operation: 'x-migration: Send a shorter note.' });
    const wider = orders({ limit: 900 });
    expect(await run(orders())).toEqual(['openapi.yaml, null, APPROVED', orders()]);
    expect(await run(BROKEN)).toEqual(['openapi.yaml, file:old.yaml, BLOCKED', orders()]);
    expect(await run(noted)).toEqual(['openapi.yaml, file:old.yaml, NEEDS_REVISION', orders()]);
    expect(await run(wider)).toEqual(['openapi.yaml, file:old.yaml, APPROVED', wider]);
  });

  test.each(['old/spec.yaml', 'old/spec.json', 'old'])('holds a split spec in %s', async (file) => {
    const part = 'type: integer\nmaximum: 9223372036854775807\n';
    const spec = orders({ more: '        part: { $ref: part.yaml }\n' });
    const folder = writeFiles(temporaryFolder(), { 'openapi.yaml': spec, 'part.yaml': part });
    await gateIn(folder, update(file));
    const counts = async () =>
      (await gateIn(folder, { baseline: `file:${file}` })).result.specs[0].counts;
    expect(await counts()).toMatchObject({ major: 0, minor: 0 });
    writeFiles(folder, { 'part.yaml': part.replace('807', '806') });
    expect(await counts()).toMatchObject({ major: 1, minor: 0 });
  });

  test('keeps a note of a split spec, which then covers nothing new', async () => {
    const part = (limit) =>
      `type: object\nproperties:\n  tag: { type: string, maxLength: ${limit}, x-migration: Cut it. }\n`;
    const spec = orders({ more: '        part: { $ref: parts/part.yaml }\n' });
    const files = { 'openapi.yaml': spec, 'parts/part.yaml': part(9) };
    const folder = writeFiles(temporaryFolder(), files);
    await gateIn(folder, update('old.yaml'));
    writeFiles(folder, { 'parts/part.yaml': part(3) });
    expect((await gateIn(folder, update('old.yaml'))).result.verdict).toBe('BLOCKED');
  });

  test('holds several specs in a folder', async () => {
    const files = { 'a/api.yaml': orders(), 'g/query.graphql': QUERY, 'g/user.graphql': USER };
    const folder = writeFiles(temporaryFolder(), files);
    expect(gist(await gateIn(folder, update('old.yaml')))[0]).toMatch(/baseline of 2 specs/);
    await gateIn(folder, update('old'));
    writeFiles(folder, { 'g/user.graphql': 'type User { name: String }' });
    expect(gist(await gateIn(folder, { baseline: 'file:old' }))).toEqual([
      'a/api.yaml, file:old/a/api.yaml, APPROVED',
      'g, file:old/g/schema.graphql, BLOCKED',
    ]);
    writeFiles(folder, { a: null });
    expect(gist(await gateIn(folder, { baseline: 'file:old' }))[0]).toMatch(
      /^a\/api\.yaml: this spec is in old and has been deleted/,
    );
  });

  test('may lie outside the repository when a flag names it', async () => {
    const old = join(writeFiles(temporaryFolder(), { 'old.yaml': orders() }), 'old.yaml');
    const folder = writeFiles(temporaryFolder(), { 'openapi.yaml': BROKEN });
    expect((await gateIn(folder, { baseline: `file:${old}` })).result.verdict).toBe('BLOCKED');
  });

  test.each([
    [{ baseline: 'file:typo.yaml' }, /^typo\.yaml: there is no such baseline file/],
    [{ baseline: 'file:' }, /^the baseline names no file/],
    [{ updateBaseline: true }, /^only a file can be updated/],
    [{ baseline: 'file:openapi.yaml', spec: ['openapi.yaml'] }, /cannot be its own baseline/],
  ])('%j is an error', async (options, message) => {
    const folder = writeFiles(temporaryFolder(), { 'openapi.yaml': orders() });
    expect(gist(await gateIn(folder, options))).toEqual([expect.stringMatching(message)]);
    expect(existsSync(join(folder, 'typo.yaml'))).toBe(false);
  });
});
