import { planTestFiles } from '../../src/gate/test-files.ts';
import { loadOpenApi } from '../../src/openapi/load-openapi.ts';
import { safeName } from '../../src/testgen/safe-name.ts';
import { scenariosIn } from '../../src/testgen/scenarios.ts';
import { memoryTree } from '../support/memory-tree.ts';
import { json, OK, oneOperation, openApi } from './support/generate.ts';

const SPEC = oneOperation({});

/** Plans for these specs, and applies the changes to `files`. */
async function sync(files, specs, options) {
  const tree = memoryTree(files);
  const plan = await planTestFiles(
    tree,
    await Promise.all(specs.map((spec) => loadOpenApi(tree, spec))),
    options,
  );
  for (const { path, content } of plan.changes) {
    if (content) files[path] = Buffer.from(content).toString();
    else Reflect.deleteProperty(files, path);
  }
  return plan;
}

describe('the test file', () => {
  it('is next to the spec, and no change once it is written', async () => {
    const files = { 'api/openapi.yaml': SPEC };
    expect((await sync(files, ['api/openapi.yaml'])).files).toEqual(['api/contract.test.ts']);
    expect((await sync(files, ['api/openapi.yaml'])).changes).toEqual([]);
  });

  it('has a name of its own where a folder has several specs, also when one is given alone', async () => {
    const files = { 'a.yaml': SPEC, 'a.json': SPEC, 'b.yaml': SPEC };
    const names = ['a.contract.test.ts', 'a.json.contract.test.ts', 'b.contract.test.ts'];
    expect((await sync(files, ['a.yaml', 'a.json', 'b.yaml'])).files).toEqual(names);
    expect(await sync(files, ['a.json'])).toMatchObject({ files: [names[1]], changes: [] });
  });

  it('stays with its spec when another comes, and follows a rename', async () => {
    const files = { 'b.yaml': SPEC };
    await sync(files, ['b.yaml']);
    files['a.yaml'] = SPEC;
    expect((await sync({ ...files }, ['a.yaml'])).files).toEqual(['a.contract.test.ts']);
    expect((await sync(files, ['a.yaml', 'b.yaml'])).files).toEqual([
      'a.contract.test.ts',
      'contract.test.ts',
    ]);
    delete files['b.yaml'];
    files['c.yaml'] = SPEC;
    expect((await sync(files, ['a.yaml', 'c.yaml'])).files).toEqual([
      'a.contract.test.ts',
      'contract.test.ts',
    ]);
  });

  it('cannot be one for several specs', async () => {
    await expect(
      sync({ 'a.yaml': SPEC, 'b.yaml': SPEC }, ['a.yaml', 'b.yaml'], { file: 'x.ts' }),
    ).rejects.toThrow('x.ts: 2 specs cannot share one test file.');
  });
});

const needs = (...names) => ({
  devDependencies: Object.fromEntries(names.map((name) => [name, '*'])),
});

it.each([
  [{}, undefined, '@jest/globals'],
  [{ 'package.json': '{ broken' }, undefined, '@jest/globals'],
  [{ 'package.json': needs('vitest') }, undefined, 'vitest'],
  [{ 'package.json': needs('vitest') }, 'jest', '@jest/globals'],
  [
    { 'package.json': needs('vitest'), 'api/package.json': needs('jest') },
    undefined,
    '@jest/globals',
  ],
  [{ 'package.json': needs('vitest'), 'api/package.json': needs('express') }, undefined, 'vitest'],
  [
    { 'package.json': { ...needs('vitest', 'jest'), scripts: { test: 'jest --ci' } } },
    undefined,
    '@jest/globals',
  ],
  [{ 'package.json': needs('jest', '@types/jest'), 'pnpm-lock.yaml': '' }, undefined, undefined],
])('in %j, with the choice %s, imports %s', async (packages, framework, module) => {
  const files = { 'api/openapi.yaml': SPEC, ...packages };
  await sync(files, ['api/openapi.yaml'], { framework });
  expect(/^import .* from '(.*)'/m.exec(files['api/contract.test.ts'])?.[1]).toBe(module);
});

it('warns once where jest could not read the file', async () => {
  const warnings = async (files) => (await sync(files, ['a.yaml'])).warnings;
  const files = { 'a.yaml': SPEC, 'package.json': needs('jest') };
  expect(await warnings({ ...files, 'package.json': needs('jest', '@swc/jest') })).toEqual([]);
  expect(await warnings(files)).toEqual([
    expect.stringContaining('contract.test.ts: jest cannot read TypeScript'),
  ]);
  expect(await warnings(files)).toEqual([]);
});

describe('scenarios', () => {
  it.each([
    ['SC-112: getUser returns the user', { getUser: ['SC-112'] }],
    [
      '- **SC-1**, SC-2 -> `getUser`, `repos/get`.',
      { getUser: ['SC-1', 'SC-2'], 'repos/get': ['SC-1', 'SC-2'] },
    ],
    ['| SC-3 | A search finds nobody, as in SC-9 | getUser |', { getUser: ['SC-3'] }],
    ['| Get one | SC-4 |\r\n| getUser | SC-5 |', { 'Get one': ['SC-4'], getUser: ['SC-5'] }],
    [
      '## SC-6 Sign in\nA search.\n- operationId: getUser\n## Notes\noperationId: search',
      { getUser: ['SC-6'] },
    ],
    ['1. UAT-7 getUser\ngetUser takes ISO-8601 dates', { getUser: ['UAT-7'] }],
    ['SC-8 getUserById', {}],
  ])('are read from %j', (markdown, expected) => {
    const names = new Set(['getUser', 'search', 'repos/get', 'Get one']);
    expect(Object.fromEntries(scenariosIn(markdown, names))).toEqual(expected);
  });

  it.each(['api/scenario-set.md', '.vibeflow/artifacts/scenario-set.md', 'scenario-set.md'])(
    'start the titles from %s',
    async (place) => {
      const files = { 'api/openapi.yaml': SPEC, [place]: 'SC-112 op' };
      const { tests } = await sync(files, ['api/openapi.yaml']);
      expect(tests.get('api/openapi.yaml')).toEqual({
        file: 'api/contract.test.ts',
        framework: 'jest',
        operations: [
          {
            operation: { id: 'op', verb: 'POST', path: '/things' },
            name: 'op',
            scenarios: ['SC-112'],
            titles: ['SC-112 / op: responds 200'],
          },
        ],
        snapshots: [],
      });
      expect(files['api/contract.test.ts']).toContain("it('SC-112 / op: responds 200', ");
    },
  );

  it('must be there when they are configured', async () => {
    await expect(sync({ 'a.yaml': SPEC }, ['a.yaml'], { scenarios: 's.md' })).rejects.toThrow(
      's.md: There is no such scenario set.',
    );
  });
});

describe('snapshots', () => {
  const FOLDER = '.vibeflow/artifacts/contracts';
  const REGISTRY = `${FOLDER}/consumers.json`;
  const registry = (...consumers) => ({
    consumers: consumers.map(([name, ...operations]) => ({ name, operations })),
  });
  const snapshots = (files) =>
    Object.keys(files)
      .filter((path) => path.startsWith(`${FOLDER}/consumers/`))
      .map((path) => path.slice(FOLDER.length + 1));

  it('hold the smallest valid request', async () => {
    const parameter = (name, place, required) => ({
      name,
      in: place,
      required,
      schema: { type: 'string' },
      example: name,
    });
    const schema = { required: ['to'], properties: { to: { required: ['city'] } } };
    const spec = oneOperation(
      {
        parameters: [
          parameter('id', 'path', true),
          parameter('q', 'query', true),
          parameter('page', 'query', false),
          parameter('X-Key', 'header', true),
        ],
        requestBody: json(schema, { example: { to: { city: 'Oslo', floor: 2 }, note: 'Hi' } }),
      },
      { path: '/things/{id}' },
    );
    const files = { 'a.yaml': spec, [REGISTRY]: registry(['web', 'op']) };
    await sync(files, ['a.yaml']);
    expect(JSON.parse(files[`${FOLDER}/consumers/web/op.json`])).toEqual({
      generatedBy: 'contract-gate',
      spec: 'a.yaml',
      operationId: 'op',
      method: 'POST',
      path: '/things/{id}',
      pathParameters: { id: 'id' },
      query: { q: 'q' },
      headers: { 'X-Key': 'X-Key' },
      cookies: {},
      contentType: 'application/json',
      body: { to: { city: 'Oslo' } },
    });
  });

  it('stay in their folder, and apart on any file system', async () => {
    const spec = openApi({ '/a': { get: { operationId: '../../x', responses: OK } } });
    const files = {
      'a.yaml': spec,
      [REGISTRY]: registry(['..', '*'], ['Web', '*'], ['web', 'GET /a']),
    };
    await sync(files, ['a.yaml']);
    expect(snapshots(files).map((path) => path.replace(/-[\da-f]{8}/, '-hash'))).toEqual(
      ['%2E%2E', 'Web-hash', 'web-hash'].map((name) => `consumers/${name}/%2E.%2F..%2Fx.json`),
    );
    expect(['.git', 'NUL.x', 'a\\b:', 'Café app', ''].map(safeName)).toEqual([
      '%2Egit',
      '%4EUL.x',
      'a%5Cb%3A',
      'Café app',
      '%',
    ]);
    expect(Buffer.byteLength(safeName('é'.repeat(999)))).toBeLessThan(200);
  });

  it('are removed when no longer called for, unlike files that are not ours', async () => {
    const files = {
      'a.yaml': SPEC,
      [REGISTRY]: registry(['web', 'op'], ['app', 'op']),
      [`${FOLDER}/consumers/app/notes.json`]: '{}',
    };
    await sync(files, ['a.yaml']);
    files[REGISTRY] = registry(['web', 'op']);
    await sync(files, ['a.yaml']);
    expect(snapshots(files)).toEqual(['consumers/app/notes.json', 'consumers/web/op.json']);
  });

  it('are not stale for their layout alone', async () => {
    const files = { 'a.yaml': SPEC, [REGISTRY]: registry(['web', 'op']) };
    const [, path] = (await sync(files, ['a.yaml'])).files;
    files[path] = JSON.stringify(JSON.parse(files[path]));
    expect((await sync(files, ['a.yaml'])).changes).toEqual([]);
  });

  it('belong to one spec where two have the operation', async () => {
    const files = { 'a.yaml': SPEC, 'b.yaml': SPEC, [REGISTRY]: registry(['web', 'op']) };
    const warnings = [
      `${FOLDER}/consumers/web/op.json is from a.yaml, and b.yaml has op too. Give web a \`spec\` in ${REGISTRY}.`,
    ];
    expect((await sync(files, ['a.yaml', 'b.yaml'])).warnings).toEqual(warnings);
    expect(await sync(files, ['b.yaml'])).toMatchObject({ changes: [], warnings });

    files[REGISTRY].consumers[0].spec = 'b.yaml';
    expect((await sync(files, ['a.yaml', 'b.yaml'])).warnings).toEqual([]);
    expect(JSON.parse(files[`${FOLDER}/consumers/web/op.json`]).spec).toBe('b.yaml');
  });
});
