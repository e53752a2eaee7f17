import { generate, oneOperation, withHooks } from './support/generate.ts';
import { runInProcess } from './support/run-in-process.ts';
import { withServer } from './support/serve.ts';

const flows = {
  clientCredentials: { tokenUrl: 'https://example.com/token', scopes: { read: '' } },
};
const SPEC = oneOperation(
  {
    security: [{ oauth: ['read'] }],
    parameters: [
      { name: 'id', in: 'path', required: true, schema: { const: 'spec' } },
      { name: 'X-Tenant', in: 'header', required: true, schema: { const: 'spec' } },
    ],
    responses: { 200: { description: '' }, 400: { description: '' }, 503: { description: '' } },
  },
  { path: '/{id}', components: { securitySchemes: { oauth: { type: 'oauth2', flows } } } },
);

function provider({ url, headers }) {
  if (!headers.authorization) return { status: 401 };
  if (!headers['x-tenant'] || url === '/bad') return { status: 400 };
  return { status: url === '/down' ? 503 : 200 };
}

async function run(hooks, env = { CONTRACT_CREDENTIALS_OAUTH: 'env' }) {
  const source = withHooks((await generate(SPEC)).text, hooks);
  const log = [];
  return withServer(provider, async (url, requests) => ({
    ...(await runInProcess(source, { CONTRACT_BASE_URL: url, ...env }, { scope: { log } })),
    sent: requests.map(({ url: path, headers }) => [
      path,
      headers.authorization,
      headers['x-tenant'],
    ]),
    log,
  }));
}

it('without credentials, runs only what needs none and names the variable', async () => {
  expect(await run('{}', {})).toMatchObject({
    passed: ['op: responds 401 or 403 without credentials'],
    skipped: [
      'op: responds 200 (awaiting credentials: set CONTRACT_CREDENTIALS_OAUTH)',
      'op: responds 4XX without header X-Tenant (awaiting credentials: set CONTRACT_CREDENTIALS_OAUTH)',
      'op: responds 503 (awaiting provider state)',
    ],
  });
});

it('takes credentials and path values from hooks, before the environment and the spec', async () => {
  const { sent } = await run(`{
    credentials: { oauth: async ({ operation, scopes }) => operation + '-' + scopes },
    pathValues: { id: async () => 7 },
  }`);
  expect(sent[0]).toEqual(['/7', 'Bearer op-read', 'spec']);
});

it('leaves a part out even where a hook adds it', async () => {
  const { sent, failed } = await run(`{
    beforeRequest: ({ headers }) => Object.assign(headers, { 'x-tenant': 'hook', authorization: 'hook' }),
  }`);
  expect({ sent, failed }).toEqual({
    sent: [
      ['/spec', 'Bearer env', 'hook'],
      ['/spec', 'Bearer env', undefined],
      ['/spec', undefined, 'hook'],
    ],
    failed: {},
  });
});

it('sets up the state of success for each test, another state for its own, and cleans up', async () => {
  const { passed, log } = await run(`{
    providerStates: { op: {
      200: (_, { onFinished }) => { log.push('up'); onFinished(() => log.push('down')); },
      400: (request) => (request.path.id = 'bad'),
      503: (request, { state }) => { log.push(state); request.path.id = 'down'; },
    } },
  }`);
  expect(passed.slice(3)).toEqual(['op: responds 503', 'op: responds 400 in that provider state']);
  expect(log).toEqual(['up', 'down', 'up', 'down', 'up', 'down', '503']);
});

it('fails a state that does not bring its status about, and still cleans up', async () => {
  const { failed, log } = await run(
    `{ providerStates: { op: { 503: (_, c) => c.onFinished(() => log.push('down')) } } }`,
  );
  expect([Object.keys(failed), log]).toEqual([['op: responds 503'], ['down']]);
});

it('skips what the skip hook chooses, and sends through the fetch hook', async () => {
  const { passed, log } = await run(`{
    skip: ({ title }) => title.includes('without'),
    fetch: (url, init) => { log.push(init.method); return fetch(url, init); },
  }`);
  expect({ passed, log }).toEqual({ passed: ['op: responds 200'], log: ['POST'] });
});

it('refuses hooks that come too late to count', async () => {
  const { text } = await generate(SPEC);
  await expect(runInProcess(`${text}defineHooks({});`)).rejects.toThrow(
    'Call defineHooks above the generated part.',
  );
});

it('needs nothing of the hand-written part but the markers', async () => {
  const { text } = await generate(SPEC, {
    existing: Buffer.from('// @generated-start\n// @generated-end'),
  });
  const env = { CONTRACT_CREDENTIALS_OAUTH: 'env' };
  const { passed } = await withServer(provider, (url) =>
    runInProcess(text, { CONTRACT_BASE_URL: url, ...env }),
  );
  expect(passed).toHaveLength(3);
});
