import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { HttpClient } from '@actions/http-client';
import { jest } from '@jest/globals';
import { ProxyAgent } from 'undici';
import { proxyFetch } from '../../src/action/proxy-fetch.ts';
import { createClient } from '../../src/github/client.ts';
import { readBranch } from '../../src/github/read-branch.ts';
import { startFakeGithub } from '../support/fake-github/server.ts';

test("calls go through the runner's proxy", async () => {
  const github = await startFakeGithub();
  const commit = github.addRepository('acme/shop').commit('main', { 'a.txt': '' });
  const { host, port } = new URL(github.url);
  const tunnels = new Set();
  const proxy = createServer().on('connect', (request, socket) => {
    tunnels.add(request.url);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    const upstream = connect(Number(port), '127.0.0.1');
    for (const end of [socket, upstream]) end.on('error', () => {});
    socket.pipe(upstream).pipe(socket);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  // The toolkit never picks a proxy for loopback, so its choice is made for it.
  const agent = new ProxyAgent(`http://127.0.0.1:${proxy.address().port}`);
  const choice = jest.spyOn(HttpClient.prototype, 'getAgentDispatcher').mockReturnValue(agent);
  try {
    const access = { apiUrl: github.apiUrl, repository: 'acme/shop', token: github.addToken() };
    const branch = await readBranch(createClient({ ...access, fetch: proxyFetch() }));
    expect([branch.commit, [...tunnels]]).toEqual([commit, [host]]);
  } finally {
    choice.mockRestore();
    await agent.destroy();
    proxy.close();
    await github.close();
  }
});
