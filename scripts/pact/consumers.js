import { equal } from 'node:assert/strict';
import pact from '@pact-foundation/pact';

const { MatchersV2, MatchersV3, PactV2, PactV3, PactV4 } = pact;
const { arrayContaining, eachKeyMatches, eachLike, integer, like, matchStatus, regex } = MatchersV3;
const FORM_TYPE = { 'Content-Type': 'application/x-www-form-urlencoded' };
const JSON_TYPE = { 'Content-Type': 'application/json' };

export async function runConsumers(dir) {
  const options = { dir, provider: 'Orders', host: '127.0.0.1', logLevel: 'error' };
  await web(new PactV2({ ...options, consumer: 'web', spec: 2 }));
  await mobile(new PactV3({ ...options, consumer: 'mobile' }));
  await billing(new PactV4({ ...options, consumer: 'billing' }));
  await profile(new PactV4({ ...options, consumer: 'profile', provider: 'Graph' }));
}

async function call(server, status, path, init) {
  const response = await fetch(`${server.url}${path}`, init);
  equal(response.status, status, await response.text());
}

const post = (body) => ({ method: 'POST', headers: JSON_TYPE, body: JSON.stringify(body) });

/** Pact 2, with the server's base path. */
async function web(provider) {
  const { port } = await provider.setup();
  const server = { url: `http://127.0.0.1:${port}` };
  const order = { sku: 'A1', coupon: 'SPRING', payment: { kind: 'card', token: 't' } };
  await provider.addInteraction({
    uponReceiving: 'the open orders',
    withRequest: { method: 'GET', path: '/api/v1/orders', query: { status: 'open' } },
    willRespondWith: {
      status: 200,
      headers: { ...JSON_TYPE, 'X-Total': '1' },
      body: { data: MatchersV2.eachLike({ id: '1', note: MatchersV2.like('Ring twice') }) },
    },
  });
  await call(server, 200, '/api/v1/orders?status=open');
  await provider.verify();
  await provider.addInteraction({
    uponReceiving: 'an order paid by card',
    withRequest: { method: 'POST', path: '/api/v1/orders', headers: JSON_TYPE, body: order },
    willRespondWith: { status: 201, headers: JSON_TYPE, body: { id: MatchersV2.like('1') } },
  });
  await call(server, 201, '/api/v1/orders', post(order));
  await provider.verify();
  await provider.finalize();
}

/** Pact 3, without the base path. */
async function mobile(provider) {
  const order = { sku: 'A1', currency: 'EUR', payment: { kind: 'transfer', iban: 'DE00' } };
  const refund = { method: 'POST', headers: FORM_TYPE, body: 'amount=5' };
  const headers = { 'x-tenant': 'north', Cookie: 'theme=dark; session=abc' };
  await provider
    .uponReceiving('an order')
    .withRequest({ method: 'GET', path: regex('/orders/\\d+', '/orders/7') })
    .willRespondWith({
      status: 200,
      headers: JSON_TYPE,
      body: { lines: eachLike({ sku: 'A1' }), customer: { lastOrder: { total: integer(5) } } },
    })
    .uponReceiving('orders in a city')
    .withRequest({ method: 'GET', path: '/orders', query: { 'filter[city]': 'Oslo' }, headers })
    .willRespondWith({ status: 200, headers: JSON_TYPE, body: { data: [] } })
    .uponReceiving('an order paid by transfer')
    .withRequest({ method: 'POST', path: '/orders', headers: JSON_TYPE, body: like(order) })
    .willRespondWith({ status: 201 })
    .uponReceiving('a refund')
    .withRequest({ ...refund, path: '/orders/7/refunds', contentType: FORM_TYPE['Content-Type'] })
    .willRespondWith({ status: 204 })
    .executeTest(async (server) => {
      await call(server, 200, '/orders/7');
      await call(server, 200, '/orders?filter[city]=Oslo', { headers });
      await call(server, 201, '/orders', post(order));
      await call(server, 204, '/orders/7/refunds', refund);
    });
}

/** Pact 4, with its matchers for statuses, keys and lists. */
async function billing(provider) {
  const interaction = (description) => provider.addInteraction().uponReceiving(description);
  await interaction('the totals of every region')
    .withRequest('GET', '/orders/summary')
    .willRespondWith(200, (response) =>
      response.jsonBody({
        byRegion: eachKeyMatches({ north: { amount: 5 } }, regex('[a-z]+', 'north')),
      }),
    )
    .executeTest((server) => call(server, 200, '/orders/summary'));
  await interaction('an order that is missing')
    .withRequest('GET', '/orders/0')
    .willRespondWith(matchStatus(404, 'clientError'), (response) =>
      response.jsonBody({ code: like('missing') }),
    )
    .executeTest((server) => call(server, 404, '/orders/0'));
  await interaction('orders with a customer')
    .withRequest('GET', '/orders', (request) => request.query({ limit: '50' }))
    .willRespondWith(200, (response) =>
      response.jsonBody({ data: arrayContaining({ customer: { email: like('a@example.com') } }) }),
    )
    .executeTest((server) => call(server, 200, '/orders?limit=50'));
  await provider
    .addAsynchronousInteraction()
    .expectsToReceive('an order event', (message) => message.withJSONContent({ note: 'x' }))
    .executeTest(async (message) => equal(message.contents.content.note, 'x'));
}

/** GraphQL in Pact 4. */
async function profile(provider) {
  const query = 'query Find($filter: UserFilter) { users(filter: $filter) { nickname } }';
  const variables = { filter: { role: 'ADMIN' } };
  await provider
    .addGraphQLInteraction()
    .uponReceiving('the admins')
    .withOperation('Find')
    .withVariables(variables)
    .withRequest('POST', '/graphql')
    .withQuery(query)
    .willRespondWith(200, (response) =>
      response.jsonBody({ data: { users: eachLike({ nickname: 'ada' }) } }),
    )
    .executeTest((server) =>
      call(server, 200, '/graphql', post({ operationName: 'Find', query, variables })),
    );
}
