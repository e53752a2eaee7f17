import { environmentNamed } from '../../src/consumers/environment.ts';
import { operationsNamed } from '../../src/consumers/operations-named.ts';
import { parseRegistry } from '../../src/consumers/registry.ts';
import { loadOpenApi } from '../../src/openapi/load-openapi.ts';
import { parseDocument } from '../../src/source/parse-document.ts';
import { memoryTree } from '../support/memory-tree.ts';
import { ORDERS } from './impact-support.ts';

async function parse(value) {
  const text = typeof value === 'string' ? value : JSON.stringify(value, null, 2);
  const consumers = parseRegistry(await parseDocument('consumers.json', Buffer.from(text)));
  return JSON.parse(JSON.stringify(consumers));
}

const web = (operations, more) => [
  { name: 'web', team: null, environments: [], operations, documents: [], ...more },
];

describe('the ways to write a registry', () => {
  test.each(
    [
      { consumers: [{ name: 'web', operations: ['getOrder'] }] },
      { formatVersion: 1, consumers: { web: { operations: ['getOrder'] } } },
      { consumers: { web: ['getOrder'] } },
      [
        {
          name: 'web',
          operations: [{ operationId: 'getOrder' }],
          contact: 'a key of another tool',
        },
      ],
      { $schema: 'x', version: 3, web: { operations: { getOrder: true, listOrders: false } } },
      { web: { operations: { getOrder: [] } } },
      { web: 'getOrder' },
      { name: 'web', operations: 'getOrder' },
    ].map((value) => [value]),
  )('%j', async (value) => {
    expect(await parse(value)).toEqual(web([{ operation: 'getOrder' }]));
  });

  test.each([
    { operations: [{ operation: 'getOrder', fields: ['id'], sends: ['q'] }] },
    { operations: { getOrder: { reads: 'id', sends: 'q' } } },
    { operations: { getOrder: ['id'] }, sends: ['q'] },
    { operations: [{ id: 'getOrder', fields: { response: ['id'], request: ['q'] } }] },
    { operations: ['getOrder'], fields: { getOrder: ['id'] }, sends: { getOrder: ['q'] } },
  ])('fields as %j', async (entry) => {
    expect(await parse({ web: entry })).toEqual(
      web([{ operation: 'getOrder', fields: ['id'], sends: ['q'] }]),
    );
  });

  test('team, environments, spec and documents', async () => {
    const entry = { owner: 'shop', environment: 'prod', spec: 'a.yaml', documents: 'web/*.gql' };
    const operations = [{ method: 'get', path: '/orders' }];
    expect(await parse({ web: { ...entry, operations } })).toEqual(
      web([{ operation: 'get /orders' }], {
        team: 'shop',
        environments: ['prod'],
        spec: 'a.yaml',
        documents: ['web/*.gql'],
      }),
    );
  });

  test('__proto__ and constructor are ordinary names', async () => {
    const consumers = await parse('{ "__proto__": ["a"], "constructor": ["b"] }');
    expect(consumers.map(({ name }) => name)).toEqual(['__proto__', 'constructor']);
  });

  test.each([[[]], [{}], [{ consumers: [] }]])('%j has no consumers', async (value) => {
    expect(await parse(value)).toEqual([]);
  });
});

test.each([
  ['', /^consumers\.json:1: expected a list or a map of consumers/],
  ['{\n"consumers": [,]}', /^consumers\.json:2: /],
  [{ consumers: 'web' }, /^consumers\.json:2: "consumers" must be a list or a map, but is text/],
  [{ formatVersion: 2, consumers: [] }, /^consumers\.json:2: this release reads only/],
  [{ consumers: [{ operations: [] }] }, /^consumers\.json:3: this consumer has no "name"/],
  [{ consumer: [{ name: 'web' }] }, /^consumers\.json:2: .* Did you mean "consumers"\?$/],
  [{ web: {} }, /^consumers\.json:2: the consumer "web" has no "operations"/],
  [{ web: { team: 'a', operatons: [] } }, /^consumers\.json:4: .* Did you mean "operations"\?$/],
  [{ web: ['a', true] }, /^consumers\.json:4: an operation must be text, but is true\.$/],
  [{ web: [{ fields: [] }] }, /^consumers\.json:3: this entry names no operation/],
  [{ web: [{ id: 'a', fields: [{}] }] }, /^consumers\.json:6: a field must be text, but is an obj/],
])('%j is refused', async (value, message) => {
  await expect(parse(value)).rejects.toThrow(message);
});

test.each([
  ['getOrder', ['getOrder']],
  ['GET /orders/{id}', ['getOrder']],
  ['get /orders/{orderId}', ['getOrder']],
  ['GET /orders/:id/', ['getOrder']],
  ['GET /api/v1/orders/42', ['getOrder']],
  ['GET /orders/summary', ['getSummary']],
  ['GET /orders?status=open', ['listOrders']],
  ['/orders/{id}', ['getOrder', 'deleteOrder']],
  ['PUT /orders', []],
  ['GET /{anything}', []],
  ['getorder', []],
])('%s names %j', async (name, ids) => {
  const contract = await loadOpenApi(memoryTree({ 'a.yaml': ORDERS }), 'a.yaml');
  expect(operationsNamed(name, contract).map(({ id }) => id)).toEqual(ids);
});

test('production is known by its usual names', () => {
  const names = ['Production', 'prod-eu', 'us_prd1', 'live', 'pre-prod', 'nonprod', 'staging'];
  expect(names.filter((name) => environmentNamed(name).production)).toEqual(names.slice(0, 4));
});
