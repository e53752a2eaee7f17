import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { GIT_PATH, serveGit } from './git-http.ts';
import { GIT_ROUTES } from './git-routes.ts';
import { runGraphql } from './graphql.ts';
import { PULL_ROUTES } from './pull-routes.ts';
import { authorise, Refusal } from './refusal.ts';
import { Repository } from './repository.ts';

const ALL_WRITE = { contents: 'write', 'pull-requests': 'write', statuses: 'write' };
const WRITES_A_MINUTE = 80;

/** GitHub on loopback: REST under /api/v3, GraphQL at /api/graphql, and git over HTTP. */
export async function startFakeGithub() {
  const github = new FakeGithub();
  await github.listen();
  return github;
}

class FakeGithub {
  /** Each as `POST /repos/acme/shop/pulls`, or `mutation Commit` for GraphQL. */
  requests = [];
  /** `{ request, login }` for each request that could change something. */
  writes = [];
  /** What was thrown inside the fake itself. `close` fails on any. */
  bugs = [];
  repositories = new Map();
  tokens = new Map();
  /** Holds the repositories, and whatever else a test wants removed by `close`. */
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'fake-github-')));
  #routes = [];
  #faults = [];
  #writeTimes = [];
  #server = createServer((request, response) => {
    this.#handle(request, response).catch(() => response.destroy());
  });

  async listen() {
    for (const route of [...GIT_ROUTES, ...PULL_ROUTES]) this.route(...route);
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${this.#server.address().port}`;
    this.apiUrl = `${this.url}/api/v3`;
  }

  async close() {
    this.#server.closeAllConnections();
    await once(this.#server.close(), 'close');
    rmSync(this.folder, { recursive: true, force: true });
    if (this.bugs.length > 0) throw this.bugs[0];
  }

  addRepository(fullName, options) {
    const repo = new Repository(this.folder, fullName, options);
    this.repositories.set(fullName, repo);
    return repo;
  }

  addToken({ permissions = ALL_WRITE, login = 'github-actions', repositories } = {}) {
    const token = `ghs_${randomBytes(18).toString('hex')}`;
    this.tokens.set(token, { permissions, login, repositories });
    return token;
  }

  /** `handler({ repo, params, query, body, viewer })` gives `[status, json]` or throws a Refusal. */
  route(route, need, handler) {
    const source = route.replace(/:(\w+)/g, '(?<$1>[^/]+)').replace(/\*(\w+)/, '(?<$1>.+)');
    this.#routes.unshift({ pattern: new RegExp(`^${source}$`), need, handler });
  }

  /**
   * Spoils the next `times` requests that match (by default all of them):
   * - `status`, with `headers` and `body`: answers so; with `after`, once the request took effect;
   * - `drop`: closes the connection `before` or `after` it takes effect, or `midway` in the reply;
   * - `hang`: never answers; with `after`, it takes effect all the same;
   * - `before`: a function to call first, such as one that pushes a commit.
   */
  fail(pattern, fault) {
    this.#faults.push({ pattern, times: Infinity, ...fault });
  }

  async #handle(request, response) {
    const url = new URL(request.url, this.url);
    const bytes = await buffer(request);
    const isGit = GIT_PATH.test(url.pathname);
    const body = isGit || bytes.length === 0 ? undefined : JSON.parse(bytes.toString());
    const name =
      url.pathname === '/api/graphql'
        ? /^\w+ \w*/.exec(body.query)[0]
        : `${request.method} ${url.pathname.replace(/^\/api\/v3/, '')}`;
    this.requests.push(name);

    const fault = this.#faults.find(({ pattern, times }) => times > 0 && pattern.test(name)) ?? {};
    fault.times--;
    fault.before?.();
    const unread = fault.drop === 'before' || ((fault.status || fault.hang) && !fault.after);
    let reply;
    try {
      if (unread) reply = [];
      else if (isGit) reply = await serveGit(this, request, url, bytes);
      else reply = await this.#serveApi(request, name, url, body);
    } catch (error) {
      if (!(error instanceof Refusal)) this.bugs.push(error);
      reply = [error.status ?? 500, { message: error.message }];
    }
    if (fault.status) reply = [fault.status, fault.body ?? { message: 'Failed' }, fault.headers];
    if (!fault.hang) send(response, reply, fault.drop);
  }

  async #serveApi(request, name, url, body) {
    const viewer = this.tokens.get(request.headers.authorization?.replace(/^(token|bearer) /i, ''));
    if (!viewer) throw new Refusal(401, 'Bad credentials');
    if (!/^(GET|query) /.test(name)) {
      const now = Date.now();
      if (this.#writeTimes.at(-WRITES_A_MINUTE) > now - 60_000) {
        const message = 'You have exceeded a secondary rate limit.';
        return [403, { message }, { 'retry-after': '60' }];
      }
      this.#writeTimes.push(now);
      this.writes.push({ request: name, login: viewer.login });
    }
    if (url.pathname === '/api/graphql') {
      return [200, await runGraphql(this.repositories, viewer, body)];
    }
    const route = this.#routes.find(({ pattern }) => pattern.test(name));
    if (!route) throw new Error(`The fake GitHub has no route for ${name}`);
    const groups = Object.entries(route.pattern.exec(name).groups);
    const params = Object.fromEntries(groups.map(([key, text]) => [key, decodeURIComponent(text)]));
    const repo = this.repositories.get(`${params.owner}/${params.name}`);
    authorise(viewer, repo, route.need);
    const query = url.searchParams;
    return route.handler({ repo, params, query, body, viewer, serverUrl: this.url });
  }
}

function send(response, [status, body, headers], drop) {
  if (drop === 'before' || drop === 'after') return response.destroy();
  const raw = typeof body === 'string' || Buffer.isBuffer(body);
  const bytes = Buffer.from(raw ? body : JSON.stringify(body));
  response.writeHead(status, {
    ...(!raw && { 'content-type': 'application/json; charset=utf-8' }),
    'content-length': bytes.length,
    ...headers,
  });
  if (drop === 'midway') response.write(bytes.subarray(0, 1), () => response.destroy());
  else response.end(bytes);
}
