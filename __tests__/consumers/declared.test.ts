import { addConsumerImpact } from '../../src/gate/consumer-impact.ts';
import { memoryTree } from '../support/memory-tree.ts';
import {
  impactOf,
  judged,
  namesOf,
  ORDERS,
  ordersWith,
  PACTS,
  REGISTRY,
  withoutNote,
} from './impact-support.ts';

const isNamed = async (current, operations, options) =>
  (await namesOf(current, { [REGISTRY]: { web: { operations } } }, options)).length === 1;

test.each([
  [true, ['getOrder']],
  [true, ['*']],
  [false, ['deleteOrder', 'getSummary']],
  [true, { getOrder: ['id', 'note'] }],
  [false, { getOrder: ['id', 'lines[].sku', 'customer.name'] }],
  [false, { getOrder: { fields: [] } }],
  [true, { getOrder: ['*'] }],
  [true, { getOrder: ['customer'] }],
  [true, { getOrder: ['customer.lastOrder.customer.lastOrder.note'] }],
  [false, { getOrder: ['customer.lastOrder.customer.lastOrder.id'] }],
  [true, { listOrders: ['data[].note'] }],
  [true, { listOrders: ['data.note'] }],
  [true, { listOrders: ['$.data[*].note'] }],
  [true, { listOrders: ['/data/0/note'] }],
  [true, { listOrders: ['note'] }],
  [true, { listOrders: ['Order.note'] }],
  [false, { listOrders: ['next', 'id', 'Order.total', 'Line.sku', 'X-Total'] }],
])('a removed response field: %s for %j', async (named, operations) => {
  expect(await isNamed(withoutNote, operations)).toBe(named);
});

test('an object that allows any key does not hide the field that is meant', async () => {
  const open = ({ schemas }) => (schemas.Order.additionalProperties = { type: 'string' });
  const current = ordersWith((parts) => {
    open(parts);
    delete parts.schemas.Line.properties.sku;
  });
  expect(await isNamed(current, { getOrder: ['Line.sku'] }, { old: ordersWith(open) })).toBe(true);
});

describe('what a consumer sends', () => {
  const required = ordersWith(({ schemas }) => schemas.NewOrder.required.push('currency'));
  const added = ordersWith(({ schemas: { NewOrder } }) => {
    NewOrder.properties.store = { type: 'string' };
    NewOrder.required.push('store');
  });
  const narrowed = (name) =>
    ordersWith(({ schemas }) => (schemas.NewOrder.properties[name].maxLength = 3));
  const limitRequired = ordersWith(({ parameter }) => (parameter('limit').required = true));
  const limitNarrowed = ordersWith(({ parameter }) => (parameter('limit').schema.maximum = 9));

  test.each([
    ['says nothing of its requests', true, required, { createOrder: ['id'] }],
    ['leaves out a now required field', true, required, { createOrder: { sends: ['sku'] } }],
    ['sends a now required field', false, required, { createOrder: { sends: ['currency'] } }],
    ['already sends a new field', false, added, { createOrder: { sends: ['sku', 'store'] } }],
    ['sends a narrowed field', true, narrowed('coupon'), { createOrder: { sends: ['coupon'] } }],
    ['leaves out a narrowed field', false, narrowed('coupon'), { createOrder: { sends: ['sku'] } }],
    ['must send a narrowed field', true, narrowed('sku'), { createOrder: { sends: ['coupon'] } }],
    ['leaves out a now required parameter', true, limitRequired, { listOrders: { sends: [] } }],
    ['sends a now required parameter', false, limitRequired, { listOrders: { sends: ['limit'] } }],
    ['sends a narrowed parameter', true, limitNarrowed, { listOrders: { sends: ['limit'] } }],
    [
      'leaves out a narrowed parameter',
      false,
      limitNarrowed,
      { listOrders: { sends: ['x-tenant'] } },
    ],
  ])('one that %s: %s', async (_, named, current, operations) => {
    expect(await isNamed(current, operations)).toBe(named);
  });
});

test('teams and environments are given, production first', async () => {
  const operations = ['getOrder'];
  const registry = {
    anywhere: { operations },
    back: { operations, team: 'ops', environments: ['staging'] },
    web: { operations, team: 'shop', environments: ['dev', 'production'] },
  };
  expect((await impactOf(withoutNote, { [REGISTRY]: registry })).affected).toEqual([
    { name: 'web', team: 'shop', environments: ['production', 'dev'] },
    { name: 'back', team: 'ops', environments: ['staging'] },
    { name: 'anywhere', team: null, environments: [] },
  ]);
});

test('a pact tells the fields of an operation that the registry only lists', async () => {
  const registry = { mobile: ['getOrder'], billing: ['createOrder'], web: { team: 'shop' } };
  expect((await impactOf(withoutNote, { ...PACTS, [REGISTRY]: registry })).affected).toEqual([
    { name: 'billing', team: null, environments: [] },
    { name: 'web', team: 'shop', environments: [] },
  ]);
});

test('a consumer is found under the new name of a renamed operation', async () => {
  const current = ordersWith(({ get }) => (get.operationId = 'fetchOrder'));
  expect(await isNamed(current, ['fetchOrder'])).toBe(true);
});

test('a misspelt field is a warning, and the consumer is named', async () => {
  const registry = { web: { operations: { getOrder: ['id', 'noet'] } }, app: ['getOrdr'] };
  expect(await impactOf(withoutNote, { [REGISTRY]: registry })).toEqual({
    complete: true,
    affected: [{ name: 'web', team: null, environments: [] }],
    warnings: [
      `${REGISTRY}:4: "web" lists "noet", which is not in the response of getOrder. Until that is corrected, it counts as using the whole response.`,
      `${REGISTRY}:11: "app" lists "getOrdr", which is not an operation. Did you mean "getOrder"?`,
    ],
  });
});

test('one list of fields may serve all operations', async () => {
  const web = { operations: ['getOrder', 'getSummary', 'deleteOrder'], fields: ['id', 'count'] };
  expect(await namesOf(withoutNote, { [REGISTRY]: { web } })).toEqual([]);
});

test('`spec` ties a consumer to one of several specs', async () => {
  const specs = await Promise.all(
    ['a/api.yaml', 'b/api.yaml'].map((it) => judged(it, ORDERS, withoutNote)),
  );
  const registry = { one: { spec: 'b/api.yaml', operations: ['getOrder'] }, both: ['getOrder'] };
  await addConsumerImpact(specs, {
    tree: memoryTree({ [REGISTRY]: registry }),
    sources: {},
    discover: true,
  });
  const names = specs.map(({ result }) =>
    result.findings[0].consumers.affected.map((it) => it.name),
  );
  expect(names).toEqual([['both'], ['both', 'one']]);
});

test('with no source, findings say nothing of consumers', async () => {
  expect(await impactOf(withoutNote, {})).toEqual({ warnings: [] });
  const files = { [REGISTRY]: { web: ['getOrder'] }, ...PACTS };
  expect(await impactOf(withoutNote, files, { discover: false })).toEqual({ warnings: [] });
});

test('a configured registry must exist', async () => {
  await expect(impactOf(withoutNote, {}, { sources: { registry: 'who.json' } })).rejects.toThrow(
    'who.json: there is no such registry of consumers. Create it, or correct the path.',
  );
});

test('a dense cycle of schemas is walked once, not once a path', async () => {
  const spec = (last) => {
    const ref = (index) => ({ $ref: `#/components/schemas/S${index}` });
    const links = Object.fromEntries(Array.from({ length: 60 }, (_, i) => [`to${i}`, ref(i)]));
    const schemas = Object.keys(links).map((_, i) => [
      `S${i}`,
      { type: 'object', properties: { ...links, id: { type: 'string' }, ...(i === 59 && last) } },
    ]);
    return ordersWith(({ spec: { components }, get }) => {
      Object.assign(components.schemas, Object.fromEntries(schemas));
      get.responses[200].content['application/json'].schema = ref(0);
    });
  };
  const registry = Object.fromEntries(
    Object.entries({
      all: 'to1',
      deep: 'to3.to59.gone',
      named: 'S59.gone',
      other: 'to59.to59.id',
    }).map(([name, field]) => [name, { operations: { getOrder: [field] } }]),
  );
  const old = spec({ gone: { type: 'string' } });
  expect(await namesOf(spec({}), { [REGISTRY]: registry }, { old })).toEqual([
    'all',
    'deep',
    'named',
  ]);
});
