import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { render } from '../../src/report/render.ts';
import { GitRepo, removeTemporaryFolders } from '../support/git-repo.ts';
import { withLoopbackGithub } from '../support/run-cli.ts';
import { gateIn, gist } from './specs.ts';

afterAll(removeTemporaryFolders);

const REMOTE = { $ref: 'https://schemas.invalid/common.yaml#/Money' };
const TEXT = { type: 'string' };
const object = (properties) => ({ type: 'object', properties });
const content = (schema) => ({ content: { 'application/json': { schema } } });

function spec({ request = TEXT, response = TEXT, paths, components, ...operation }) {
  const responses = { 200: { description: 'Done', ...content(response) }, ...operation.responses };
  const post = { operationId: 'pay', requestBody: content(request), ...operation, responses };
  const get = { operationId: 'ping', responses: { 204: { description: 'Up' } } };
  const info = { title: 'Shop', version: '1.0.0' };
  const all = { '/pay': { post }, '/ping': { get }, ...paths };
  return {
    'openapi.json': JSON.stringify({ openapi: '3.1.0', info, paths: all, components }, null, 1),
  };
}

function changed(old, current) {
  const repo = GitRepo.create();
  repo.release('v1.0.0', old);
  return repo.write(current);
}
const gate = (old, current, options) => gateIn(changed(old, current).path, options);
const majors = ({ result }) =>
  result.errors ??
  result.specs[0].findings.filter((it) => it.severity === 'MAJOR').map((it) => it.rule);

const query = (name, required) => ({ name, in: 'query', required, schema: TEXT });
const short = { type: 'string', maxLength: 5 };

test.each([
  [
    'a property beside it',
    { response: object({ a: REMOTE, b: TEXT }) },
    { response: object({ a: REMOTE }) },
    ['response-property-removed'],
  ],
  [
    'a member of its allOf',
    { request: { allOf: [REMOTE, object({ a: TEXT })] } },
    { request: { allOf: [REMOTE, object({ a: short })] } },
    ['request-constraint-tightened'],
  ],
  [
    'a branch of its union',
    { request: { anyOf: [REMOTE, object({ a: TEXT })] } },
    { request: { anyOf: [REMOTE, object({ a: short })] } },
    ['request-constraint-tightened'],
  ],
  [
    'a branch of its union in a response',
    { response: { oneOf: [REMOTE, object({ a: TEXT, b: TEXT })] } },
    { response: { oneOf: [REMOTE, object({ a: TEXT })] } },
    ['response-property-removed'],
  ],
  [
    'a new branch of its oneOf',
    { request: { oneOf: [REMOTE, object({ a: TEXT })] } },
    { request: { oneOf: [REMOTE, object({ a: TEXT }), { type: 'array' }] } },
    [],
  ],
  [
    'a parameter beside it',
    { parameters: [REMOTE] },
    { parameters: [query('q', true), REMOTE] },
    ['request-required-parameter-added'],
  ],
  [
    'a response beside it',
    { responses: { 404: REMOTE } },
    { responses: { 404: REMOTE, 409: REMOTE }, request: short },
    ['request-constraint-tightened'],
  ],
  [
    'an operation beside its path',
    { paths: { '/x': REMOTE } },
    { paths: { '/x': REMOTE }, request: short },
    ['request-constraint-tightened'],
  ],
  [
    'a further use',
    { request: object({ a: REMOTE }), response: object({}) },
    { request: object({ a: REMOTE, b: REMOTE }), response: object({ c: REMOTE }) },
    [],
  ],
  [
    'its removal',
    { response: object({ a: REMOTE }) },
    { response: object({}) },
    ['response-property-removed'],
  ],
  [
    'a bound beside an unknown type',
    { request: { type: 'text' } },
    { request: { type: 'text', maxLength: 5 } },
    ['request-constraint-tightened'],
  ],
  ['a corrected type', { request: { type: 'text' } }, { request: TEXT }, []],
  [
    'a corrected pointer',
    { request: { $ref: '#/components/schemas/Nam' }, components: { schemas: { Name: short } } },
    { request: { $ref: '#/components/schemas/Name' }, components: { schemas: { Name: short } } },
    [],
  ],
])('with an inherited flaw, %s is judged', async (_, old, current, rules) => {
  const outcome = await gate(spec(old), spec(current), { tests: 'write' });
  expect(majors(outcome)).toEqual(rules);
  expect(outcome.result.specs[0].notChecked).toHaveLength(1);
});

test.each([
  [
    'a schema that it replaces',
    { request: object({ a: REMOTE, b: TEXT }) },
    { request: object({ a: REMOTE, b: REMOTE }) },
  ],
  [
    'an allOf that loses it',
    { response: { allOf: [REMOTE, object({ a: TEXT })] } },
    { response: { allOf: [object({ a: TEXT })] } },
  ],
  [
    'an enum beside it in a union',
    { request: { anyOf: [REMOTE, { enum: ['a', 'b'] }] } },
    { request: { anyOf: [REMOTE, { enum: ['a'] }] } },
  ],
  [
    'an operation that gains it as a parameter',
    { components: { parameters: { P: REMOTE } } },
    {
      components: { parameters: { P: REMOTE } },
      parameters: [{ $ref: '#/components/parameters/P' }],
    },
  ],
])('%s cannot be judged', async (_, old, current) => {
  expect(gist(await gate(spec(old), spec(current)))).toEqual([
    expect.stringMatching(/^openapi\.json:\d+: the edit to .* cannot be judged/),
  ]);
});

test('new flaws stop the run, and one error lists them all', async () => {
  const request = object({
    a: REMOTE,
    b: { $ref: '#/gone' },
    c: { type: 'text' },
    d: { $ref: 'no.yaml' },
  });
  const [message] = gist(await gate(spec({ request: object({ a: REMOTE }) }), spec({ request })));
  expect(message.match(/^openapi\.json:\d+: \S+ "[^"]*"/gm)).toHaveLength(3);
  expect(message).not.toContain('schemas.invalid');
});

test('every format lists what was not checked, and nothing is fetched', () =>
  withLoopbackGithub(async (url, requests) => {
    const files = spec({ request: { $ref: `${url}/money.yaml` } });
    const { result } = await gate(files, files);
    expect(result.specs[0].notChecked).toMatchObject([
      { side: 'both', operations: [{ id: 'pay' }] },
    ]);
    for (const format of ['text', 'markdown', 'sarif', 'junit']) {
      expect(await render(result, format, {})).toMatch(/Not checked: .*money\.yaml/);
    }
    expect(requests).toEqual([]);
  }));

test('vendoring a remote file gives a verdict on the rest', async () => {
  const local = { $ref: 'common.json#/Money' };
  const vendored = {
    'common.json': JSON.stringify({ Money: { ...object({ cents: TEXT }), required: ['cents'] } }),
  };
  const old = spec({ request: object({ a: REMOTE, b: TEXT }), response: { allOf: [REMOTE] } });
  const current = spec({ request: object({ a: local, b: short }), response: { allOf: [local] } });
  const outcome = await gate(old, { ...current, ...vendored });
  expect(majors(outcome)).toEqual(['request-constraint-tightened']);
  expect(outcome.result.specs[0].notChecked).toMatchObject([{ side: 'baseline' }]);
});

describe('a $ref into node_modules', () => {
  const files = {
    ...spec({ request: { $ref: 'node_modules/@shop/types/name.json' } }),
    '.gitignore': 'node_modules',
  };

  test('reads the installed package on both sides, and says so', async () => {
    const outcome = await gate(files, {
      'node_modules/@shop/types/name.json': JSON.stringify(TEXT),
    });
    expect(gist(outcome)).toEqual(['openapi.json, v1.0.0, APPROVED']);
    expect(outcome.result.specs[0].notices.join()).toContain(
      'the installed copy stands for both sides',
    );
  });

  test("follows a workspace's link to the package as it was released", async () => {
    const outcome = await gate(
      { ...files, 'packages/types/name.json': JSON.stringify(TEXT) },
      {
        'packages/types/name.json': JSON.stringify(short),
        'node_modules/@shop/types': { symlink: '../../packages/types' },
      },
    );
    expect(majors(outcome)).toEqual(['request-constraint-tightened']);
  });
});

describe('GraphQL', () => {
  const schema = (text) => ({
    'schema.graphql': `type Query { ping: Int, crates(where: _): [Crate] }\n${text}`,
  });
  const CRATE = 'type Crate implements Node { id: ID, size: Size, weight: Int }';

  test('unknown types that both sides have are listed, and the rest is judged', async () => {
    const outcome = await gate(schema(CRATE), schema(CRATE.replace(', weight: Int', '')));
    expect(majors(outcome)).toEqual(['graphql-field-removed']);
    expect(outcome.result.specs[0].notChecked).toHaveLength(3);
  });

  test('defining one is no break, and new ones stop the run together', async () => {
    expect(majors(await gate(schema(CRATE), schema(`${CRATE} type Size { cm: Int }`)))).toEqual([]);
    const [message] = gist(await gate(schema(CRATE), schema(`${CRATE} type Box { a: A, b: B }`)));
    expect(message.match(/unknown type "\w+"/g)).toEqual(['unknown type "A"', 'unknown type "B"']);
  });
});

test.each([
  [
    'through a component',
    spec({
      response: { $ref: '#/components/schemas/A' },
      components: { schemas: { A: object({ a: REMOTE }) } },
    }),
  ],
  [
    'through a subtype',
    spec({
      response: { $ref: '#/components/schemas/A' },
      components: {
        schemas: {
          A: { ...object({ kind: TEXT }), discriminator: { propertyName: 'kind' } },
          B: { allOf: [{ $ref: '#/components/schemas/A' }, object({ a: { type: 'text' } })] },
        },
      },
    }),
  ],
  ['in GraphQL', { 'schema.graphql': 'type Query { ping: Int, pay: A }\ntype A { a: Money }' }],
])('only an operation that reaches a flaw %s has its tests skipped', async (_, files) => {
  const repo = changed(files, {});
  await gateIn(repo.path, { tests: 'write' });
  const text = readFileSync(join(repo.path, 'contract.test.ts'), 'utf8');
  expect(text.match(/\.skip\(.*depends on a flaw/g)).toHaveLength(1);
  expect(text).toMatch(/describe\(.pay.*\n.*depends on a flaw/);
});
