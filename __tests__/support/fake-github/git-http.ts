import { spawn } from 'node:child_process';
import { buffer } from 'node:stream/consumers';
import { GIT_ENVIRONMENT } from './git.ts';
import { authorise } from './refusal.ts';

export const GIT_PATH = /^\/([^/]+\/[^/]+?)(?:\.git)?(\/info\/refs|\/git-upload-pack)$/;

/** Serves fetches as GitHub serves a private repository. Gives `[status, body, headers]`. */
export async function serveGit({ repositories, tokens }, request, url, body) {
  const [, fullName, endpoint] = GIT_PATH.exec(url.pathname);
  const [credentials = '', ...others] = request.headersDistinct.authorization ?? [];
  if (others.length > 0) return [400, 'Duplicate header: "Authorization"'];
  const [, token] = atob(/^basic (.+)/i.exec(credentials)?.[1] ?? '').split(':');
  if (!tokens.has(token)) return [401, '', { 'www-authenticate': 'Basic realm="GitHub"' }];
  const repo = repositories.get(fullName);
  authorise(tokens.get(token), repo, 'contents:read');

  const backend = spawn('git', ['http-backend'], {
    stdio: ['pipe', 'pipe', 'ignore'],
    env: {
      ...GIT_ENVIRONMENT,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROJECT_ROOT: repo.path,
      GIT_PROTOCOL: request.headers['git-protocol'] ?? '',
      PATH_INFO: endpoint,
      QUERY_STRING: url.search.slice(1),
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers['content-type'] ?? '',
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'] ?? '',
    },
  });
  backend.stdin.on('error', () => {}).end(body);
  const output = await buffer(backend.stdout);
  const end = output.indexOf('\r\n\r\n');
  const lines = output.subarray(0, end).toString().split('\r\n');
  const { Status = '200', ...headers } = Object.fromEntries(lines.map((line) => line.split(': ')));
  return [parseInt(Status), output.subarray(end + 4), headers];
}
