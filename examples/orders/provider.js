// The service that openapi.yaml describes, with its orders in memory.
// Run it with `node provider.js [port]`, or import `startProvider`.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';

export const TOKEN = 'example-token';

const STATUSES = ['open', 'shipped', 'cancelled'];

class Refusal extends Error {
  constructor(status, code, message, headers) {
    super(message);
    this.reply = { status, headers, body: { code, message } };
  }
}

function demand(holds, message) {
  if (!holds) throw new Refusal(400, 'invalid_request', message);
}

const isText = (value) => typeof value === 'string';
const isBetween = (value, low, high) => Number.isInteger(value) && value >= low && value <= high;

function jsonObject({ headers, body }) {
  demand(headers['content-type']?.startsWith('application/json'), 'Send application/json.');
  let value;
  try {
    value = JSON.parse(body);
  } catch {
    demand(false, 'The body is not JSON.');
  }
  demand(typeof value === 'object' && value !== null, 'The body must be an object.');
  return value;
}

function orderFields(request) {
  const { sku, quantity, currency, note } = jsonObject(request);
  demand(isText(sku) && sku !== '', 'sku must be a string that is not empty.');
  demand(isBetween(quantity, 1, 99), 'quantity must be an integer from 1 to 99.');
  demand(['EUR', 'USD'].includes(currency), 'currency must be EUR or USD.');
  demand(note === undefined || (isText(note) && note.length <= 500), 'note is not valid.');
  return { sku, quantity, currency, note };
}

function createRoutes() {
  const orders = new Map();
  const add = (fields, status = 'open') => {
    const id = `ord_${1001 + orders.size}`;
    orders.set(id, { id, status, createdAt: new Date().toISOString(), ...fields });
    return orders.get(id);
  };
  const find = (id) => {
    if (!orders.has(id)) throw new Refusal(404, 'not_found', 'There is no such order.');
    return orders.get(id);
  };
  const findUnshipped = (id) => {
    if (find(id).status === 'shipped') throw new Refusal(409, 'shipped', 'The order has shipped.');
    return find(id);
  };
  add({ sku: 'MUG-01', quantity: 2, currency: 'EUR' });
  add({ sku: 'TEA-12', quantity: 1, currency: 'USD', note: 'Leave at the door.' }, 'shipped');

  return {
    'GET /health': () => ({ status: 200, body: { status: 'ok' } }),
    'GET /orders': ({ query }) => {
      const wanted = (query.get('status') ?? '').split(',');
      const limit = Number(query.get('limit') ?? 20);
      const known = wanted.every((status) => STATUSES.includes(status));
      demand(known, `status must list some of ${STATUSES.join(', ')}.`);
      demand(isBetween(limit, 1, 100), 'limit must be an integer from 1 to 100.');
      const found = [...orders.values()].filter((order) => wanted.includes(order.status));
      const headers = { 'X-Total-Count': found.length };
      return { status: 200, headers, body: found.slice(0, limit) };
    },
    'POST /orders': (request) => {
      demand(request.headers['idempotency-key']?.length >= 8, 'Send an Idempotency-Key.');
      const order = add(orderFields(request));
      return { status: 201, headers: { Location: `/orders/${order.id}` }, body: order };
    },
    'GET /orders/{orderId}': ({ orderId }) => ({ status: 200, body: find(orderId) }),
    'PUT /orders/{orderId}': (request) => {
      const fields = orderFields(request);
      return { status: 200, body: Object.assign(findUnshipped(request.orderId), fields) };
    },
    'DELETE /orders/{orderId}': ({ orderId }) => {
      findUnshipped(orderId).status = 'cancelled';
      return { status: 204 };
    },
    'POST /orders/{orderId}/payments': (request) => {
      const { method, cents, cardToken, iban } = jsonObject(request);
      demand(['card', 'transfer'].includes(method), 'method must be card or transfer.');
      demand(isBetween(cents, 1, Infinity), 'cents must be a positive integer.');
      if (method === 'card') demand(isText(cardToken), 'cardToken must be a string.');
      else demand(/^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/.test(iban), 'iban is not valid.');
      return { status: 201, body: { id: randomUUID(), orderId: find(request.orderId).id, cents } };
    },
  };
}

async function answer(routes, request) {
  const { pathname, searchParams: query } = new URL(request.url, 'http://localhost');
  const orderId = /^\/orders\/([^/]+)/.exec(pathname)?.[1];
  const template = pathname.replace(/^\/orders\/[^/]+/, '/orders/{orderId}');
  const route = routes[`${request.method} ${template}`];
  const { headers } = request;
  const body = await text(request);
  if (!route) throw new Refusal(404, 'not_found', 'There is no such route.');
  if (pathname !== '/health' && headers.authorization !== `Bearer ${TOKEN}`) {
    throw new Refusal(401, 'unauthorized', 'Send a valid token.', { 'WWW-Authenticate': 'Bearer' });
  }
  return route({ orderId, query, headers, body });
}

/** Listens on loopback (port 0 picks a free one), with the orders ord_1001 (open) and ord_1002 (shipped). */
export async function startProvider(port = 0) {
  const routes = createRoutes();
  const server = createServer(async (request, response) => {
    const { status, headers, body } = await answer(routes, request).catch(
      (error) => error.reply ?? { status: 500, body: { code: 'failed', message: error.message } },
    );
    response.writeHead(status, { ...(body && { 'Content-Type': 'application/json' }), ...headers });
    response.end(JSON.stringify(body));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

if (process.argv[1] && import.meta.url === pathToFileURL(process.argv[1]).href) {
  const { url } = await startProvider(Number(process.argv[2] ?? 4010));
  console.log(`Orders is at ${url}. Its token is ${TOKEN}.`);
}
