import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { devNull, tmpdir } from 'node:os';
import { CLI } from './product.ts';

/** Nothing of the user's or of the CI system's reaches the product: no token, no git config. */
export function cleanEnvironment(serverUrl) {
  return {
    PATH: process.env.PATH,
    TMPDIR: tmpdir(),
    GIT_CONFIG_GLOBAL: devNull,
    GIT_CONFIG_NOSYSTEM: '1',
    GITHUB_API_URL: serverUrl,
    GITHUB_SERVER_URL: serverUrl,
  };
}

/** Calls `use(url, requests)` while a loopback server, which answers 404, stands in for GitHub. */
export async function withLoopbackGithub(use) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(`${request.method} ${request.url}`);
    response.writeHead(404, { connection: 'close' }).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    return await use(`http://127.0.0.1:${server.address().port}`, requests);
  } finally {
    server.close();
  }
}

/**
 * Runs the CLI to its end, and gives `{ code, stdout, stderr }`. `env` adds variables, `input` is
 * sent to stdin, and `onSpawn` receives the child process.
 */
export function runCli(args, { cwd = tmpdir(), env = {}, input, onSpawn, nodeFlags = [] } = {}) {
  return withLoopbackGithub(async (url) => {
    const child = spawn(process.execPath, [...nodeFlags, CLI, ...args], {
      cwd,
      env: { ...cleanEnvironment(url), ...env },
      stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
    });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
    }
    child.stdin?.end(input);
    onSpawn?.(child);
    const [code] = await once(child, 'close');
    return { code, ...output };
  });
}
