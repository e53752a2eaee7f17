import { createServer } from 'node:http';
import { bundleSpec } from '../../src/openapi/bundle.ts';
import { validateStructure } from '../../src/openapi/validate-structure.ts';
import { memoryTree } from '../support/memory-tree.ts';

const HEAD = 'openapi: 3.1\ninfo: { title: T, version: 1.10 }\n';
const SPLIT = {
  'api/openapi.yaml': `${HEAD}paths:\n  /a:\n    get: { $ref: 'get%20a.YML' }\n`,
  'api/get a.YML': `description: { $ref: ./about.md }
responses:
  200:
    description: OK
    content:
      application/json:
        schema: { $ref: '../Café order.json' }
`,
  'api/about.md': '# About: [this\r\n',
  'Café order.json': '{"maximum": 9223372036854775807, "items": {"$ref": "#"}}',
};

test('bundles operations, prose and a recursive schema with an odd file name', async () => {
  const { value, text, files } = await bundleSpec(memoryTree(SPLIT), 'api/openapi.yaml');
  const schema = { $ref: '#/components/schemas/Cafe_order' };
  const responses = { 200: { description: 'OK', content: { 'application/json': { schema } } } };
  expect(value).toEqual({
    openapi: '3.1.0',
    info: { title: 'T', version: '1.10' },
    paths: { '/a': { get: { description: '# About: [this\n', responses } } },
    components: { schemas: { Cafe_order: { maximum: 2 ** 63, items: schema } } },
  });
  expect(text).toContain('"maximum": 9223372036854775807,');
  expect(files).toEqual(Object.keys(SPLIT).sort());
});

test('a dangling $ref is an error with its line', async () => {
  const tree = memoryTree({ 'a.yaml': `${HEAD}paths:\n  /a: { $ref: b.yaml }\n` });
  await expect(bundleSpec(tree, 'a.yaml')).rejects.toThrow(/^a.yaml:4: .*does not resolve/);
});

test('nothing remote is fetched, or left for a generator to fetch', async () => {
  const requests = [];
  const server = createServer((request, response) =>
    response.end(String(requests.push(request.url))),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}/a.yaml`;
  const treeWith = (components) =>
    memoryTree({ 'a.yaml': `${HEAD}paths: {}\ncomponents: ${JSON.stringify(components)}` });
  try {
    const inSchema = treeWith({ schemas: { A: { $ref: url } } });
    await expect(bundleSpec(inSchema, 'a.yaml')).rejects.toThrow('is remote');
    expect(await validateStructure(inSchema, 'a.yaml')).toEqual([]);
    const inData = treeWith({
      schemas: { A: { 'x-more': { $ref: url } } },
      examples: { B: { externalValue: url } },
    });
    expect((await bundleSpec(inData, 'a.yaml')).value.components).toEqual({
      schemas: { A: { 'x-more': {} } },
      examples: { B: { externalValue: url } },
    });
    expect(requests).toEqual([]);
  } finally {
    server.close();
  }
});

describe('validateStructure', () => {
  test('finds nothing in a sound spec', async () => {
    expect(await validateStructure(memoryTree(SPLIT), 'api/openapi.yaml')).toEqual([]);
  });

  test('an undeclared path parameter is a warning', async () => {
    const tree = memoryTree({
      'a.yaml': `${HEAD}paths:\n  /a/{id}:\n    get: { responses: {} }\n`,
    });
    expect(await validateStructure(tree, 'a.yaml')).toEqual([
      {
        file: 'a.yaml',
        line: 5,
        pointer: '/paths/~1a~1{id}/get/parameters',
        severity: 'warning',
        message:
          'The operation does not define the path parameter `{id}` expected by path `/a/{id}`.',
      },
    ]);
  });

  test('places each problem in its own file', async () => {
    const tree = memoryTree({
      'a.yaml': `${HEAD}paths:\n  /a/{id}:\n    get: { $ref: b.yaml }\n    sumary: A\n`,
      'b.yaml': 'responses: {}\ndeprecated: maybe\n',
    });
    const problems = await validateStructure(tree, 'a.yaml');
    expect(
      problems.map(({ file, line, severity, message }) => `${file}:${line} ${severity} ${message}`),
    ).toEqual([
      'a.yaml:6 error Property `sumary` is not expected here. Did you mean `summary`?',
      'b.yaml:2 error Expected type `boolean` but got `string`.',
    ]);
  });
});
