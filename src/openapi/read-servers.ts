import type { Server } from '../contract/http.ts';
import { asText, type Node } from './node.ts';

const MOST_URLS_A_SERVER = 1_000;
const known = new WeakMap<Node, readonly Server[]>();

/** The servers of the innermost holder that lists any. The last holder is the document. */
export function readServers(holders: readonly Node[], root: Node): readonly Server[] {
  const key = root.source.spec.dialect === '2.0' ? 'schemes' : 'servers';
  const holder = holders.find((node) => node.list(key).length > 0) ?? root;
  let servers = known.get(holder);
  if (!servers) {
    servers = key === 'schemes' ? swaggerServers(holder, root) : listedServers(holder);
    known.set(holder, servers);
  }
  return servers;
}

function swaggerServers(holder: Node, root: Node): Server[] {
  const host = root.text('host');
  const origin = root.child('basePath') ?? root.child('host') ?? root;
  const schemes = holder.list('schemes').map(({ value }) => `${asText(value)}:`);
  const path = `/${root.text('basePath') ?? ''}`.replace(/^\/+/, '/');
  const prefixes = host ? (schemes.length > 0 ? schemes : ['']).map((s) => `${s}//${host}`) : [''];
  return prefixes.map((prefix) => server(prefix + path, origin));
}

function listedServers(holder: Node): Server[] {
  const origin = holder.child('servers') ?? holder;
  const urls = holder.list('servers').flatMap((entry) => urlsOf(entry.resolved()));
  return (urls.length > 0 ? urls : ['/']).map((url) => server(url, origin));
}

function urlsOf(node: Node): string[] {
  let urls = [node.text('url') ?? '/'];
  for (const entry of node.entries('variables')) {
    const variable = entry.resolved();
    const listed = variable.list('enum').map(({ value }) => asText(value));
    const values = [...new Set([variable.text('default') ?? listed[0] ?? '', ...listed])];
    urls = urls.flatMap((url) => values.map((value) => url.split(`{${entry.key}}`).join(value)));
    urls = [...new Set(urls)].slice(0, MOST_URLS_A_SERVER);
  }
  return urls;
}

function server(url: string, origin: Node): Server {
  const [, host = '', path = ''] = /^((?:[^/]*:)?\/\/[^/]*|[\w-]+\.[^/]+)?(.*)$/s.exec(url) ?? [];
  const segments = path.split('/').filter((segment) => segment !== '' && segment !== '.');
  return {
    host: host.toLowerCase().replace(/^(https:.*):443$|^(http:.*):80$/, '$1$2'),
    basePath: segments.map((segment) => `/${segment}`).join(''),
    origin,
  };
}
