import { once } from 'node:events';
import { createServer } from 'node:http';

/** A loopback server that records its requests. `answer(url, request)` gives `[status, body, headers]`. */
export async function startServer(answer) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push({ path: request.url, authorization: request.headers.authorization });
    const reply = answer(new URL(request.url, url), request);
    if (reply === 'hang') return;
    if (reply === 'drop') return request.socket.destroy();
    const [status, body = {}, headers = {}] = reply;
    response.writeHead(status, {
      'content-type': 'application/hal+json;charset=utf-8',
      ...headers,
    });
    response.end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const close = () => {
    server.closeAllConnections();
    return new Promise((resolve) => server.close(resolve));
  };
  return { url, requests, close };
}

/**
 * A Pact Broker on loopback. Its routes follow lib/pact_broker/api.rb of pact-foundation/pact_broker,
 * and its replies the decorators in lib/pact_broker/api/decorators: provider_pacts, environments,
 * deployed_versions, released_versions and pagination_links.
 *
 * `pacts` is `[{ version, pact }]`, oldest first. `environments` is
 * `[{ name, production, deployed: [[consumer, version]], released: [...] }]`; a broker without any
 * is one too old to have the route. `intercept` may answer a request in the broker's place.
 */
export async function startFakeBroker(options) {
  const { pacts, environments, authorization, prefix = '', pageSize = Infinity } = options;
  const { namesPacticipants = true, intercept } = options;
  const link = (...segments) => ({
    href: `${broker.url}/${segments.map(encodeURIComponent).join('/')}`,
  });
  const pactLink = ({ version, pact: { provider, consumer } }) => ({
    ...link('pacts', 'provider', provider.name, 'consumer', consumer.name, 'version', version),
    title: `Pact between ${consumer.name} (${version}) and ${provider.name}`,
    name: consumer.name,
  });

  const collection = (url, items, bodyOf) => {
    const page = Number(url.searchParams.get('page') ?? 1);
    const start = page === 1 ? 0 : (page - 1) * pageSize;
    const next = new URL(url);
    next.searchParams.set('page', page + 1);
    const body = bodyOf(items.slice(start, start + pageSize));
    const more = start + pageSize < items.length && {
      next: { href: next.href, title: 'Next page' },
    };
    return [200, { ...body, _links: { self: { href: url.href }, ...body._links, ...more } }];
  };

  const versions = (key, state) => (url, uuid) => {
    const wanted = url.searchParams.get('pacticipant');
    const all = environments[uuid.replace('uuid-', '')][key] ?? [];
    const entries = all
      .filter(([name]) => wanted === null || name === wanted)
      .map(([name, number]) => ({
        [state]: true,
        _embedded: { ...(namesPacticipants && { pacticipant: { name } }), version: { number } },
      }));
    return collection(url, entries, (page) => ({ _embedded: { [`${key}Versions`]: page } }));
  };

  const routes = {
    '/pacts/provider/*/latest': (url, provider) => {
      const own = pacts.filter(({ pact }) => pact.provider.name === provider);
      const latest = new Map(own.map((it) => [it.pact.consumer.name, it]));
      if (own.length === 0) return undefined;
      return collection(url, [...latest.values()], (page) => ({
        _links: { 'pb:provider': link('pacticipants', provider), 'pb:pacts': page.map(pactLink) },
      }));
    },
    '/pacts/provider/*/consumer/*/version/*': (url, provider, consumer, number) => {
      const found = pacts.find(
        ({ version, pact }) =>
          pact.provider.name === provider && pact.consumer.name === consumer && version === number,
      );
      return found && [200, { ...found.pact, _links: { self: pactLink(found) } }];
    },
    '/environments': (url) => {
      const entries = environments?.map(({ name, production = false }, index) => ({
        uuid: `uuid-${index}`,
        name,
        production,
        _links: { self: link('environments', `uuid-${index}`) },
      }));
      return entries && collection(url, entries, (page) => ({ _embedded: { environments: page } }));
    },
    '/environments/*/deployed-versions/currently-deployed': versions(
      'deployed',
      'currentlyDeployed',
    ),
    '/environments/*/released-versions/currently-supported': versions(
      'released',
      'currentlySupported',
    ),
  };

  const server = await startServer((url, request) => {
    const intercepted = intercept?.(url);
    if (intercepted) return intercepted;
    if (authorization && request.headers.authorization !== authorization) return [401];
    if (!request.headers.accept.includes('application/hal+json')) return [406];
    for (const [route, serve] of Object.entries(routes)) {
      const match = new RegExp(`^${prefix}${route.replaceAll('*', '([^/]+)')}$`).exec(url.pathname);
      if (match) return serve(url, ...match.slice(1).map(decodeURIComponent)) ?? [404];
    }
    return [404];
  });
  const broker = { ...server, url: server.url + prefix };
  return broker;
}
