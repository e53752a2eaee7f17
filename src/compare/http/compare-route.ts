import type { Operation, Server } from '../../contract/http.ts';
import type { OperationMatch } from './match-operations.ts';
import { servesSameUrls } from './path-template.ts';
import type { Pair, Scope } from './scope.ts';

/** Compares how an operation is reached: its method, URL and operationId. */
export function compareRoute(
  scope: Scope,
  pair: Pair<Operation>,
  { confidence, isThroughAny }: OperationMatch,
): void {
  const { old, new: current } = pair;
  const isSame = (a: Server, b: Server | undefined): boolean =>
    a.host === b?.host && a.basePath === b.basePath;
  const sameServers =
    old.servers.length === current.servers.length &&
    old.servers.every((a, i) => isSame(a, current.servers[i]));
  if (
    sameServers &&
    old.path === current.path &&
    old.verb === current.verb &&
    old.id === current.id
  )
    return;
  const isSameUrl = (a: Server, b: Server): boolean =>
    servesSameUrls(a.basePath + old.path, b.basePath + current.path);
  const samePath =
    old.kind === 'path' ? servesSameUrls(old.path, current.path) : old.path === current.path;
  const stillServed = old.servers.some((a) => current.servers.some((b) => isSameUrl(a, b)));
  const moved =
    (old.verb !== current.verb && !isThroughAny) ||
    (!samePath && !stillServed && old.kind !== 'callback');
  if (moved) {
    const details = { to: `${current.verb} ${current.path}` };
    scope.report({
      kind: 'operation-moved',
      topic: 'route',
      details,
      confidence,
      removed: old.origins,
    });
  } else compareServers(scope, pair, isSameUrl);

  if (old.id === current.id || isThroughAny) return;
  const kind = old.id === undefined ? 'operation-id-added' : 'operation-id-changed';
  const details = { from: old.id, to: current.id };
  scope.report({ kind, topic: 'operationId', details }, ['operationId']);
}

function compareServers(
  scope: Scope,
  { old, new: current }: Pair<Operation>,
  isSameUrl: (old: Server, current: Server) => boolean,
): void {
  const [first, firstNew] = [old.servers[0], current.servers[0]];
  if (!first || !firstNew) return;
  const place = { subject: 'servers', old: first.origin, new: firstNew.origin };
  const survives = (server: Server, among: readonly Server[]): boolean =>
    among.some((other) => isSameUrl(server, other));
  const anySurvives = old.servers.some((server) => survives(server, current.servers));
  const moved = old.servers.filter((server) => {
    const onHost = current.servers.filter((other) => isSameHost(server, other));
    return onHost.length > 0 ? !survives(server, onHost) : !anySurvives;
  });
  const paths = (servers: readonly Server[]): string[] => [
    ...new Set(servers.map(({ basePath }) => basePath || '/')),
  ];
  if (moved.length > 0) {
    const details = { from: paths(moved), to: paths(current.servers) };
    scope.report({ ...place, kind: 'base-path-changed', topic: 'base path', details });
  }
  const hostsOnlyIn = (own: readonly Server[], others: readonly Server[]): string[] => [
    ...new Set(
      own.filter((s) => s.host && !others.some((o) => isSameHost(s, o))).map((s) => s.host),
    ),
  ];
  const [gone, added] = [
    hostsOnlyIn(old.servers, current.servers),
    hostsOnlyIn(current.servers, old.servers),
  ];
  if (gone.length > 0) {
    const details = { hosts: gone, added, phrase: added.length > 0 ? 'changed' : undefined };
    scope.report({ ...place, kind: 'server-removed', topic: 'hosts', details });
  } else if (added.length > 0) {
    scope.report({ ...place, kind: 'server-added', topic: 'hosts', details: { hosts: added } });
  }
}

/** Swagger without `schemes` leaves the scheme open. */
function isSameHost({ host: a }: Server, { host: b }: Server): boolean {
  const bare = (host: string): string => host.replace(/^[^/]*\/\//, '');
  return a === b || ((a.startsWith('//') || b.startsWith('//')) && bare(a) === bare(b));
}
