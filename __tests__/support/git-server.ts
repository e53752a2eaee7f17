import { spawn } from 'node:child_process';
import { createServer } from 'node:http';
import { createGunzip } from 'node:zlib';
import { GIT_ENV } from './git-repo.ts';

/**
 * Answers one request of git's smart HTTP protocol from a repository's folder, or returns false
 * for any other request. Like GitHub it gives 400 for two Authorization headers, and with a
 * `token` 401 for any other.
 */
export function serveGit(request, response, { path, token }) {
  const isAdvertisement = request.url.endsWith('/info/refs?service=git-upload-pack');
  if (!isAdvertisement && !request.url.endsWith('/git-upload-pack')) return false;
  const credentials = request.headersDistinct.authorization ?? [];
  const password = atob(credentials[0]?.split(' ')[1] ?? '').replace(/^[^:]*:/, '');
  if (credentials.length > 1) response.writeHead(400).end();
  else if (token && password !== token) {
    response.writeHead(401, { 'www-authenticate': 'Basic realm="git"' }).end();
  } else uploadPack(request, response, path, isAdvertisement);
  return true;
}

function uploadPack(request, response, path, isAdvertisement) {
  const protocol = request.headers['git-protocol'] ?? '';
  const kind = isAdvertisement ? 'advertisement' : 'result';
  response.writeHead(200, { 'content-type': `application/x-git-upload-pack-${kind}` });
  if (isAdvertisement && protocol !== 'version=2') {
    response.write('001e# service=git-upload-pack\n0000');
  }
  const flags = isAdvertisement ? ['--advertise-refs'] : [];
  const git = spawn('git', ['upload-pack', '--stateless-rpc', ...flags, path], {
    env: { ...GIT_ENV, GIT_PROTOCOL: protocol },
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const isPacked = request.headers['content-encoding'] === 'gzip';
  (isPacked ? request.pipe(createGunzip()) : request).pipe(git.stdin).on('error', () => {});
  git.stdout.pipe(response);
}

/** A git server on loopback. `intercept` may answer a request first, and then returns true. */
export async function startGitServer(repo, { token, intercept = () => false } = {}) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push({ url: request.url, authorization: request.headers.authorization });
    if (intercept(request, response)) return;
    if (!serveGit(request, response, { path: repo.path, token })) response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const serverUrl = `http://127.0.0.1:${server.address().port}`;
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { serverUrl, url: `${serverUrl}/acme/orders`, requests, close };
}
