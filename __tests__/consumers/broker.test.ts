import { brokerAccess } from '../../src/consumers/broker-access.ts';
import { brokerPacts } from '../../src/consumers/broker/broker-pacts.ts';
import { Doubts } from '../../src/consumers/doubts.ts';
import { addConsumerImpact } from '../../src/gate/consumer-impact.ts';
import { startFakeBroker, startServer } from '../support/fake-broker.ts';
import { memoryTree } from '../support/memory-tree.ts';
import {
  impactOf,
  judged,
  ORDERS,
  pactOf,
  PACTS,
  REGISTRY,
  withoutNote,
} from './impact-support.ts';

const servers = [];
afterEach(() => Promise.all(servers.splice(0).map((server) => server.close())));

const started = async (starting) => {
  servers.push(await starting);
  return servers.at(-1);
};
const reading = (name, body) => pactOf(name, [[{ path: '/orders/1' }, { body }]]);
const pacts = [
  { version: '1', pact: reading('kiosk app/2', { note: 'x' }) },
  { version: '2', pact: reading('kiosk app/2', { id: 'x' }) },
  { version: '1', pact: reading('admin', { id: 'x' }) },
  { version: '2', pact: reading('admin', { note: 'x' }) },
  ...Object.values(PACTS).map((text) => ({ version: '1', pact: JSON.parse(text) })),
];
const environments = [
  {
    name: 'test',
    deployed: [
      ['kiosk app/2', '2'],
      ['Orders', '9'],
      ['web', '1'],
      ['mobile', '1'],
    ],
  },
  { name: 'stores', production: true, released: [['kiosk app/2', '1']] },
  { name: 'production', production: true, deployed: [['admin', '1']] },
];
const brokerWith = (options) => started(startFakeBroker({ pacts, environments, ...options }));
const ask = (broker, files = {}, sources = {}) => impactOf(withoutNote, files, { broker, sources });

const EXPECTED = {
  complete: true,
  warnings: [],
  affected: [
    { name: 'kiosk app/2', team: null, environments: ['stores'] },
    { name: 'web', team: null, environments: ['test'] },
    { name: 'admin', team: null, environments: [] },
  ],
};
const unknown = (cause, affected = []) => ({
  complete: false,
  affected,
  warnings: [
    expect.stringMatching(new RegExp(`^Consumers at the Pact Broker are unknown: .*${cause}`)),
  ],
});

test.each([
  ['as it is', {}],
  ['in pages', { pageSize: 1 }],
  ['below a path', { prefix: '/tools/pact' }],
  ['when its lists do not name the applications', { namesPacticipants: false }],
])(
  'names each consumer with the environments whose version uses the field: %s',
  async (_, options) => {
    const { url } = await brokerWith(options);
    expect(await ask({ url })).toEqual(EXPECTED);
  },
);

test('a deployed version with no pact is taken to be like the latest', async () => {
  const { url } = await brokerWith({
    environments: [{ name: 'test', deployed: [['admin', '7']] }],
  });
  expect((await ask({ url })).affected[0]).toEqual({
    name: 'admin',
    team: null,
    environments: ['test'],
  });
});

test('the registry gives the team, and the environments where the broker has none', async () => {
  const { url } = await brokerWith({ environments: undefined });
  const registry = { web: { team: 'shop', environments: ['prod'] } };
  expect((await ask({ url }, { [REGISTRY]: registry })).affected).toEqual([
    { name: 'web', team: 'shop', environments: ['prod'] },
    { name: 'admin', team: null, environments: [] },
  ]);
});

test('it is not asked when nothing breaks', async () => {
  const { url, requests } = await brokerWith();
  const context = {
    tree: memoryTree({ [REGISTRY]: [] }),
    sources: {},
    broker: { url },
    discover: true,
  };
  await addConsumerImpact([await judged('openapi.yaml', ORDERS, ORDERS)], context);
  expect(requests).toEqual([]);
});

describe('credentials', () => {
  const basic = `Basic ${btoa('ci:p@ss')}`;

  test.each([
    ['Bearer s3cret', (url) => ({ url, token: 's3cret\n' })],
    [basic, (url) => ({ url, username: 'ci', password: 'p@ss' })],
    [basic, (url) => ({ url: url.replace('//', '//ci:p%40ss@') })],
  ])('%s', async (authorization, access) => {
    const { url } = await brokerWith({ authorization });
    expect(await ask(access(url))).toEqual(EXPECTED);
  });

  test('come from inputs, or else from the environment', () => {
    const env = { PACT_BROKER_BASE_URL: 'env', PACT_BROKER_TOKEN: 't', PACT_BROKER_PASSWORD: 'p' };
    expect(brokerAccess({ url: '' }, env)).toEqual({ url: 'env', token: 't', password: 'p' });
    expect(brokerAccess({ url: 'in', username: 'u' }, env)).toEqual({
      url: 'in',
      username: 'u',
      password: 'p',
    });
    expect(brokerAccess({ token: 't' }, {})).toBeUndefined();
  });

  test.each([
    [
      'a redirect',
      (other) => (url) =>
        url.pathname.endsWith('/latest') && [302, '', { location: `${other}/list` }],
    ],
    [
      'a link',
      (other) => (url) =>
        url.pathname.endsWith('/latest') && [
          200,
          { _links: { 'pb:pacts': [{ href: `${other}/pact` }] } },
        ],
    ],
    [
      'a next page',
      (other) => (url) =>
        url.pathname.endsWith('/latest') && [200, { _links: { next: { href: `${other}/list` } } }],
    ],
  ])('do not follow %s to another origin', async (_, interceptFor) => {
    const other = await started(
      startServer((url) =>
        url.pathname === '/list'
          ? [200, { _links: { 'pb:pacts': [{ href: `${url.origin}/pact` }] } }]
          : [200, reading('elsewhere', { note: 'x' })],
      ),
    );
    const broker = await brokerWith({ intercept: interceptFor(other.url) });
    const { affected } = await ask({ url: broker.url, token: 's3cret' });
    const sent = ({ requests }) => [...new Set(requests.map((it) => it.authorization))];
    expect([affected[0].name, sent(broker), sent(other)]).toEqual([
      'elsewhere',
      ['Bearer s3cret'],
      [undefined],
    ]);
  });

  test.each([
    ['answered 401. Check the token', (url) => ({ url, token: 's3cret' })],
    ['answered 401', (url) => ({ url: url.replace('//', '//ci:s3cret@') })],
    ['its token holds a line break', (url) => ({ url, token: 's3cret\nmore' })],
    ['its address is not an http or https URL', () => ({ url: 'ci:s3cret@broker' })],
  ])('are in no warning: %s', async (cause, access) => {
    const impact = await ask(access((await brokerWith({ authorization: basic })).url));
    expect(impact).toEqual(unknown(cause));
    expect(impact.warnings[0]).not.toContain('s3cret');
  });
});

describe('a failing broker is a warning, and leaves consumers unknown', () => {
  test.each([
    ['answered 503', () => [503]],
    ['could not be reached', () => 'drop'],
    ['did not answer with JSON', () => [200, '<html>Sign in</html>']],
    ['this reply has no links', () => [200, { status: 'ok' }]],
    ['redirects without end', (url) => [307, '', { location: url.href }]],
    ['has more than 100 pages', (url) => [200, { _links: { next: { href: url.href } } }]],
    ['not an http or https URL', () => [200, { _links: { 'pb:pacts': [{ href: 'data:,{}' }] } }]],
  ])('%s', async (cause, intercept) => {
    expect(await ask({ url: (await brokerWith({ intercept })).url })).toEqual(unknown(cause));
  });

  test('when it does not know the provider', async () => {
    const { url } = await brokerWith();
    expect(await ask({ url }, {}, { provider: 'Ordrs' })).toEqual(
      unknown('Ordrs/latest answered 404'),
    );
  });

  test('when one pact is malformed, the others still count', async () => {
    const intercept = (url) =>
      url.pathname.includes('/web/') && [200, { consumer: { name: 'web' } }];
    expect(await ask({ url: (await brokerWith({ intercept })).url })).toEqual(
      unknown(
        'web/version/1:1: this pact has no "interactions"',
        EXPECTED.affected.toSpliced(1, 1),
      ),
    );
  });

  test('when it never answers', async () => {
    const { url } = await brokerWith({ intercept: () => 'hang' });
    const doubts = new Doubts();
    await brokerPacts({ access: { url }, timeLimitMs: 100 }, 'Orders', doubts);
    expect({ complete: doubts.complete, affected: [], warnings: doubts.warnings }).toEqual(
      unknown('did not answer within 0.1 s'),
    );
  });
});
