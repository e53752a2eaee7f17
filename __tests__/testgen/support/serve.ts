import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/**
 * Calls `use(url, requests)` while a loopback server gives `answer(request)`, which is
 * `{ status, headers, body }`. A body that is not text is sent as JSON.
 */
export async function withServer(answer, use) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const { method, url, headers } = incoming;
    const request = { method, url, headers, body: await text(incoming) };
    requests.push(request);
    const { status = 200, headers: more, body } = (await answer(request)) ?? {};
    const isJson = body !== undefined && typeof body !== 'string';
    response.writeHead(status, { ...(isJson && { 'content-type': 'application/json' }), ...more });
    response.end(isJson ? JSON.stringify(body) : body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    return await use(`http://127.0.0.1:${server.address().port}`, requests);
  } finally {
    server.close().closeAllConnections();
  }
}
