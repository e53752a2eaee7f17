import { addConsumerImpact } from '../../src/gate/consumer-impact.ts';
import { memoryTree } from '../support/memory-tree.ts';
import {
  impactOf,
  judged,
  namesOf,
  ORDERS,
  ordersWith,
  pactOf,
  PACTS,
  withoutNote,
} from './impact-support.ts';

const JSON_BODY = 'application/json';
const refundBody = ({ refund }) =>
  refund.requestBody.content['application/x-www-form-urlencoded'].schema;
const getOrder = (body, path = '/orders/1') => [
  { method: 'GET', path },
  { status: 200, body },
];

describe('web (Pact 2), mobile (Pact 3) and billing (Pact 4)', () => {
  test.each(
    [
      ['a field in a list', ['web'], ({ schemas }) => delete schemas.Order.properties.note],
      ['a nested field', ['mobile'], ({ schemas }) => delete schemas.Line.properties.sku],
      ['a field that nobody reads', [], ({ schemas }) => delete schemas.Line.properties.quantity],
      [
        'a field behind a cycle',
        ['mobile'],
        ({ schemas }) => delete schemas.Order.properties.total,
      ],
      [
        'the parent of fields',
        ['billing', 'mobile'],
        ({ schemas }) => delete schemas.Order.properties.customer,
      ],
      [
        'a type, under arrayContains',
        ['billing'],
        ({ schemas }) => (schemas.Customer.properties.email.type = 'object'),
      ],
      [
        'a type that nobody reads',
        [],
        ({ schemas }) => (schemas.Customer.properties.name.type = 'object'),
      ],
      [
        'a field of a status range',
        ['billing'],
        ({ schemas }) => delete schemas.Problem.properties.code,
      ],
      [
        'an unread field of an error',
        [],
        ({ schemas }) => delete schemas.Problem.properties.detail,
      ],
      [
        'a key that a rule leaves open',
        ['billing'],
        ({ paths }) =>
          delete paths['/orders/summary'].get.responses[200].content[JSON_BODY].schema.properties
            .byRegion.properties.south,
      ],
      ['an unread field under open keys', [], ({ schemas }) => delete schemas.Total.properties.tax],
      ['a response header', ['web'], ({ list }) => delete list.responses[200].headers],
      ['an unused media type', [], ({ list }) => delete list.responses[200].content['text/csv']],
      [
        'a used media type',
        ['billing', 'mobile', 'web'],
        ({ list }) => delete list.responses[200].content['application/json'],
      ],
      ['an operation', ['billing', 'mobile'], ({ paths }) => delete paths['/orders/{id}'].get],
      ['an operation that nobody calls', [], ({ paths }) => delete paths['/orders/{id}'].delete],
      [
        'a path that a template also fits',
        ['billing'],
        ({ paths }) => delete paths['/orders/summary'],
      ],
      ['the base path', ['billing', 'mobile', 'web'], ({ spec }) => (spec.servers[0].url += '0')],
      [
        'a query parameter, narrowed',
        ['web'],
        ({ parameter }) => parameter('status').schema.enum.pop(),
      ],
      [
        'a query parameter, required',
        ['mobile', 'web'],
        ({ parameter }) => (parameter('limit').required = true),
      ],
      [
        'a header, required',
        ['billing', 'web'],
        ({ parameter }) => (parameter('X-Tenant').required = true),
      ],
      [
        'a cookie, narrowed',
        ['mobile'],
        ({ parameter }) => (parameter('session').schema.maxLength = 9),
      ],
      [
        'a key of a deep object',
        ['mobile'],
        ({ parameter }) => (parameter('filter').schema.properties.city.maxLength = 9),
      ],
      [
        'an unsent key of a deep object',
        [],
        ({ parameter }) => (parameter('filter').schema.properties.zip.maxLength = 9),
      ],
      [
        'a new required parameter',
        ['billing', 'mobile', 'web'],
        ({ list }) =>
          list.parameters.push({ name: 'region', in: 'query', required: true, schema: {} }),
      ],
      [
        'a request field, narrowed',
        ['web'],
        ({ schemas }) => (schemas.NewOrder.properties.coupon.maxLength = 4),
      ],
      [
        'a request field, required',
        ['web'],
        ({ schemas }) => schemas.NewOrder.required.push('currency'),
      ],
      [
        'a field required in one branch',
        ['mobile'],
        ({ schemas }) => schemas.Transfer.required.push('bic'),
      ],
      [
        'a required field that is sent',
        [],
        ({ schemas }) => schemas.Transfer.required.push('iban'),
      ],
      ['a form field, required', ['mobile'], (parts) => (refundBody(parts).required = ['reason'])],
      [
        'a form field that is sent, required',
        [],
        (parts) => (refundBody(parts).required = ['amount']),
      ],
      [
        'a branch that is taken',
        ['mobile'],
        ({ schemas }) => schemas.NewOrder.properties.payment.oneOf.pop(),
      ],
      [
        'a request body, closed',
        [],
        ({ schemas }) => (schemas.NewOrder.additionalProperties = false),
      ],
      [
        'a request field, renamed',
        ['web'],
        ({ schemas: { NewOrder } }) => {
          NewOrder.additionalProperties = false;
          NewOrder.properties.couponCode = NewOrder.properties.coupon;
          delete NewOrder.properties.coupon;
        },
        ({ schemas }) => (schemas.NewOrder.additionalProperties = false),
      ],
      [
        'a parameter, renamed',
        ['billing'],
        ({ parameter }) => (parameter('limit').name = 'limits'),
      ],
      [
        'a parameter, renamed and required',
        ['billing', 'mobile', 'web'],
        ({ parameter }) => Object.assign(parameter('limit'), { name: 'limits', required: true }),
      ],
      [
        'a success status',
        ['mobile', 'web'],
        ({ paths }) =>
          (paths['/orders'].post.responses = { 202: paths['/orders'].post.responses[201] }),
      ],
      ['a body that is sent, required', [], ({ refund }) => (refund.requestBody.required = true)],
    ].map(([title, names, edit, before = () => {}]) => [title, names, edit, before]),
  )('%s: %j', async (_, names, edit, before) => {
    expect(await namesOf(ordersWith(edit), PACTS, { old: ordersWith(before) })).toEqual(names);
  });

  test('new credentials affect every caller', async () => {
    const current = ordersWith(({ spec, get }) => {
      spec.components.securitySchemes = { key: { type: 'apiKey', in: 'header', name: 'X-Key' } };
      get.security = [{ key: [] }];
    });
    expect(await namesOf(current, PACTS)).toEqual(['billing', 'mobile']);
  });
});

describe('reading an interaction', () => {
  test('a request that is invalid on purpose does not count as leaving a field out', async () => {
    const post = (body, status) => [{ method: 'post', path: '/orders', body }, { status }];
    const files = {
      'pacts/a.json': pactOf('careful', [post({ sku: 'a', currency: 'EUR' }, 201), post({}, 400)]),
      'pacts/b.json': pactOf('careless', [post({ sku: 'a' }, 409)]),
    };
    const current = ordersWith(({ schemas }) => schemas.NewOrder.required.push('currency'));
    expect(await namesOf(current, files)).toEqual(['careless']);
  });

  test('a wildcard rule of Pact 2 matches types, and does not open the keys', async () => {
    const [request, response] = getOrder({ id: '1' });
    const matchingRules = { '$.body.*': { match: 'type' } };
    const files = { 'pacts/a.json': pactOf('a', [[request, { ...response, matchingRules }]]) };
    expect(await namesOf(withoutNote, files)).toEqual([]);
  });

  test('a body in base64 is read, and one that is not JSON may use anything', async () => {
    const pact = (name, text, contentType) => ({
      ...pactOf(name, [getOrder({ content: btoa(text), contentType, encoded: 'base64' })]),
      metadata: { pactSpecification: { version: '4.0' } },
    });
    const files = {
      'pacts/a.json': pact('reads', '{"note":"x"}', JSON_BODY),
      'pacts/b.json': pact('ignores', '{"id":"x"}', JSON_BODY),
      'pacts/c.json': pact('opaque', '<order/>', 'application/xml'),
    };
    expect(await namesOf(withoutNote, files)).toEqual(['opaque', 'reads']);
  });

  test('an exploded object is sent without its name', async () => {
    const explode = ({ parameter }) => delete parameter('filter').style;
    const current = ordersWith((parts) => {
      explode(parts);
      parts.parameter('filter').schema.properties.city.maxLength = 3;
    });
    const pact = (name, query) => pactOf(name, [[{ path: '/orders', query }, {}]]);
    const files = { 'pacts/a.json': pact('a', 'city=Oslo'), 'pacts/b.json': pact('b', 'zip=1') };
    expect(await namesOf(current, files, { old: ordersWith(explode) })).toEqual(['a']);
  });

  test('a gateway prefix that the spec does not know is taken off', async () => {
    const files = { 'pacts/a.json': pactOf('a', [getOrder({ note: 'x' }, '/shop/2/orders/1')]) };
    expect(await namesOf(withoutNote, files)).toEqual(['a']);
  });

  test('a pact that fits no operation makes the answer unknown', async () => {
    const files = { 'pacts/a.json': pactOf('a', [getOrder({}, '/carts')]) };
    expect(await impactOf(withoutNote, files)).toEqual({
      complete: false,
      affected: [],
      warnings: [expect.stringMatching(/^pacts\/a\.json: no request .* GET \/carts, matches/)],
    });
  });
});

describe('which pacts count', () => {
  const reader = (name, provider) => pactOf(name, [getOrder({ note: 'x' })], provider);

  test('those for the provider that the title names, or the config', async () => {
    const files = { 'pacts/a.json': reader('a', 'orders'), 'pacts/b.json': reader('b', 'legacy') };
    expect(await namesOf(withoutNote, files)).toEqual(['a']);
    for (const provider of ['legacy', { 'openapi.yaml': 'legacy' }]) {
      expect(await namesOf(withoutNote, files, { sources: { provider } })).toEqual(['b']);
    }
  });

  test('failing that, those that call an operation', async () => {
    const files = { 'pacts/a.json': reader('a', 'svc'), 'pacts/own.json': reader('Orders', 'x') };
    expect(await namesOf(withoutNote, files)).toEqual(['a']);
  });

  test("a repository's pacts with other providers are no source", async () => {
    const files = {
      'pacts/a.json': pactOf('x', [getOrder({}, '/pay')], 'Bank'),
      'pacts/b.json': {},
    };
    expect(await impactOf(withoutNote, files)).toEqual({ warnings: [] });
  });

  test('globs, folders and exclusions', async () => {
    const files = Object.fromEntries(
      ['a/1', 'b/c/2', 'b/c/3', 'd/4'].map((it) => [`${it}.json`, reader(it)]),
    );
    const sources = { pacts: ['a/', 'b/**/*.json', '!b/c/3.json'] };
    expect(await namesOf(withoutNote, files, { sources })).toEqual(['a/1', 'b/c/2']);
  });

  test('a pattern that matches nothing makes the answer unknown', async () => {
    expect(await impactOf(withoutNote, {}, { sources: { pacts: ['gone/*.json'] } })).toEqual({
      complete: false,
      affected: [],
      warnings: ['gone/*.json: no file matches this source of consumers. Correct it.'],
    });
  });
});

describe('a malformed pact', () => {
  const valid = pactOf('a', [getOrder({})]);
  test.each([
    ['{\n"consumer": {', /^x\.json:2: /],
    [[], /^x\.json:1: this is not a pact: it has no "consumer\.name"/],
    [{ consumer: { name: 'a' } }, /^x\.json:1: this pact has no "interactions"/],
    [{ ...valid, interactions: {} }, /^x\.json:8: "interactions" must be a list, but is an object/],
    [{ ...valid, interactions: [7] }, /^x\.json:9: this interaction has no "request" object/],
    [
      pactOf('a', [[{ path: '/' }, 'ok']]),
      /^x\.json:13: this interaction has no "response" object/,
    ],
    [pactOf('a', [[{ method: 'GET' }, {}]]), /^x\.json:10: this request has no "path"/],
    [pactOf('a', [[{ path: '/' }, { status: 'OK' }]]), /^x\.json:14: "status" must be a number/],
    [
      { ...valid, metadata: { pactSpecification: { version: '5.0' } } },
      /version 5 is not supported/,
    ],
  ])('that is configured stops even a run with no change: %#', async (content, message) => {
    const context = { tree: memoryTree({ 'x.json': content }), sources: { pacts: ['x.json'] } };
    const specs = [await judged('openapi.yaml', ORDERS, ORDERS)];
    await expect(addConsumerImpact(specs, context)).rejects.toThrow(message);
  });

  test('that was only found is a warning, and the others still count', async () => {
    expect(await impactOf(withoutNote, { ...PACTS, 'pacts/x.json': '{' })).toEqual({
      complete: false,
      affected: [{ name: 'web', team: null, environments: [] }],
      warnings: [expect.stringMatching(/^pacts\/x\.json:1: /)],
    });
  });
});
