import { startProvider, TOKEN } from '../../../examples/orders/provider.js';
import { withServer } from './serve.ts';

// A fault stands between the suite and the example provider. `request` and `response` change what
// passes, on the route that `on` matches; `status` limits that to one status.
const order = (change, caughtBy = 'getOrder: responds 200 with Order') => ({
  on: /^GET \/orders\/ord/,
  status: 200,
  response: ({ body }) => change(body),
  caughtBy,
});
const answer = (on, status, response, caughtBy) => ({ on, status, response, caughtBy });
const lenient = (on, change, caughtBy) => ({ on, request: change, caughtBy });
const fillIn = (fields) => (request) => {
  if (request.body) request.body = JSON.stringify({ ...fields, ...JSON.parse(request.body) });
};

const [LIST, CREATE, READ] = [/^GET \/orders$/, /^POST \/orders$/, /^GET \/orders\/ord/];
const [UPDATE, CANCEL, PAY] = [/^PUT /, /^DELETE /, /payments$/];
const LISTED = 'listOrders: responds 200 with Order[]';
const CREATED = 'createOrder: responds 201 with Order for example single';
const PAID = 'payOrder: responds 201 with Receipt for CardPayment';
const ANONYMOUS = 'responds 401 or 403 without credentials';
const signIn = ({ headers }) => (headers.authorization = `Bearer ${TOKEN}`);

export const FAULTS = {
  'a number sent as a string': order((body) => (body.quantity = '2')),
  'a fraction for an integer': order((body) => (body.quantity = 1.5)),
  'a missing field': order((body) => delete body.sku),
  'a missing readOnly field': order((body) => delete body.id),
  'a stray null': order((body) => (body.note = null)),
  'an undeclared enum value': order((body) => (body.status = 'lost')),
  'a date in the wrong format': order((body) => (body.createdAt = '01/02/2030')),
  'an id that breaks its pattern': order((body) => (body.id = '1001')),
  'a number out of range': order((body) => (body.quantity = 100)),
  'a string that is too long': order((body) => (body.note = 'a'.repeat(501))),
  'a leaked writeOnly field': order((body) => (body.couponCode = 'WELCOME')),
  'an extra field in a closed object': answer(PAY, 201, ({ body }) => (body.debug = true), PAID),
  'a malformed uuid': answer(PAY, 201, ({ body }) => (body.id = 'r-1'), PAID),
  'a list in an envelope': answer(LIST, 200, (r) => (r.body = { items: r.body }), LISTED),
  'a fault in the last item of a list': answer(LIST, 200, (r) => delete r.body.at(-1).sku, LISTED),
  'a missing header': answer(CREATE, 201, (r) => delete r.headers.location, CREATED),
  'a header that breaks its pattern': answer(
    CREATE,
    201,
    (r) => (r.headers.location = '1'),
    CREATED,
  ),
  'a header of the wrong type': answer(
    LIST,
    200,
    (r) => (r.headers['x-total-count'] = 'many'),
    LISTED,
  ),
  'an undeclared success status': answer(CREATE, 201, (r) => (r.status = 200), CREATED),
  'a server error': answer(
    UPDATE,
    200,
    (r) => (r.status = 500),
    'updateOrder: responds 200 with Order',
  ),
  'a redirect': answer(
    LIST,
    200,
    (r) => Object.assign(r, { status: 302, headers: { location: '/health' } }),
    LISTED,
  ),
  '200 in place of 204': answer(CANCEL, 204, (r) => (r.status = 200), 'cancelOrder: responds 204'),
  'the wrong content type': answer(
    LIST,
    200,
    (r) => (r.headers['content-type'] = 'text/html'),
    LISTED,
  ),
  'a body that is not JSON': answer(LIST, 200, (r) => (r.body = '[{"id":'), LISTED),
  'an empty body': answer(CREATE, 201, (r) => (r.body = ''), CREATED),
  'no check of a body field': lenient(
    CREATE,
    fillIn({ currency: 'EUR' }),
    'createOrder: responds 4XX without body field currency',
  ),
  'no check of a field in one branch': lenient(
    PAY,
    fillIn({ iban: 'DE0012345678901' }),
    'payOrder: responds 4XX without body field iban for TransferPayment',
  ),
  'no check of the body': lenient(
    UPDATE,
    (r) => {
      r.body ||= '{"sku":"a","quantity":1,"currency":"EUR"}';
      r.headers['content-type'] = 'application/json';
    },
    'updateOrder: responds 4XX without a body',
  ),
  'no check of a header': lenient(
    CREATE,
    (r) => (r.headers['idempotency-key'] ??= 'made-up-key'),
    'createOrder: responds 4XX without header Idempotency-Key',
  ),
  'no check of a query parameter': lenient(
    LIST,
    (r) => (r.url = '/orders?status=open'),
    'listOrders: responds 4XX without query parameter status',
  ),
  'no check of credentials': lenient(READ, signIn, `getOrder: ${ANONYMOUS}`),
  'no check of credentials on a deletion': lenient(CANCEL, signIn, `cancelOrder: ${ANONYMOUS}`),
  'credentials demanded where none are needed': answer(
    /health$/,
    200,
    (r) => (r.status = 401),
    'getHealth: responds 200 with Health',
  ),
  'a union branch that is refused': lenient(
    PAY,
    (r) => (r.body = r.body.replace('transfer', 'wire')),
    'payOrder: responds 201 with Receipt for TransferPayment',
  ),
  'a named example that is refused': lenient(
    CREATE,
    (r) => (r.body = r.body.replace('USD', 'XXX')),
    'createOrder: responds 201 with Order for example gift',
  ),
  'a crash in place of a refusal': answer(
    CREATE,
    400,
    (r) => (r.status = 500),
    'createOrder: responds 4XX without body field sku',
  ),
  'an undeclared status for a refusal': answer(
    CREATE,
    400,
    (r) => (r.status = 422),
    'createOrder: responds 4XX without body field sku',
  ),
  'a refusal in the wrong shape': answer(
    CREATE,
    400,
    (r) => (r.body = { error: 'bad' }),
    'createOrder: responds 4XX without body field sku',
  ),
  'a 401 without its challenge': answer(
    LIST,
    401,
    (r) => delete r.headers['www-authenticate'],
    `listOrders: ${ANONYMOUS}`,
  ),
  'a 404 in the wrong shape': answer(
    READ,
    404,
    (r) => delete r.body.code,
    'getOrder: answers an unknown orderId as declared',
  ),
  '200 for what is not there': answer(
    READ,
    404,
    (r) => (r.status = 200),
    'getOrder: responds 404 with Problem',
  ),
  'a 409 in the wrong shape': answer(
    UPDATE,
    409,
    (r) => (r.body.message = 409),
    'updateOrder: responds 409 with Problem',
  ),
};

const FRAMING = ['host', 'connection', 'keep-alive', 'content-length', 'transfer-encoding'];
const unframed = (entries) =>
  Object.fromEntries([...entries].filter(([name]) => !FRAMING.includes(name)));

/** Calls `use(url)` with the address of a fresh example provider that has the one fault. */
export async function withFaultyProvider(fault, use) {
  const provider = await startProvider();
  const forward = async (incoming) => {
    const request = { ...incoming, headers: unframed(Object.entries(incoming.headers)) };
    const applies = fault?.on.test(`${request.method} ${request.url.replace(/\?.*/, '')}`);
    if (applies) fault.request?.(request);
    const init = { method: request.method, headers: request.headers, body: request.body || null };
    const reply = await fetch(provider.url + request.url, init);
    const text = await reply.text();
    const response = {
      status: reply.status,
      headers: unframed(reply.headers),
      body: text && JSON.parse(text),
    };
    if (applies && fault.status === reply.status) fault.response(response);
    return response;
  };
  try {
    return await withServer(forward, use);
  } finally {
    await provider.close();
  }
}
