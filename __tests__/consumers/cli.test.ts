import { startFakeBroker } from '../support/fake-broker.ts';
import { GitRepo, removeTemporaryFolders } from '../support/git-repo.ts';
import { runCli } from '../support/run-cli.ts';
import { ORDERS, PACTS, REGISTRY, withoutNote } from './impact-support.ts';

afterAll(removeTemporaryFolders);

function breakingRepository(files) {
  const repo = GitRepo.create();
  repo.release('v1.0.0', { 'openapi.yaml': ORDERS });
  repo.commit({ 'openapi.yaml': withoutNote, ...files });
  return repo.path;
}

async function withBroker(options, use) {
  const pacts = [{ version: '1', pact: JSON.parse(PACTS['pacts/web-Orders.json']) }];
  const broker = await startFakeBroker({ pacts, authorization: 'Bearer s3cret', ...options });
  try {
    return await use(broker);
  } finally {
    await broker.close();
  }
}

test('the report names consumers from the registry and the broker, and stays BLOCKED', async () => {
  const registry = { web: { team: 'shop' }, export: { operations: { getOrder: ['id'] } } };
  const cwd = breakingRepository({ [REGISTRY]: JSON.stringify(registry) });
  const environments = [{ name: 'production', production: true, deployed: [['web', '1']] }];
  const { code, stdout } = await withBroker({ environments }, ({ url }) =>
    runCli(['check', '--format', 'markdown'], {
      cwd,
      env: { PACT_BROKER_BASE_URL: url, PACT_BROKER_TOKEN: 's3cret' },
    }),
  );
  expect(stdout).toMatch(/Consumers\W+`web` \(team `shop`, in `production`\)\n/);
  expect(code).toBe(1);
});

test('with a failing broker the report says unknown, and the verdict stands', async () => {
  const cwd = breakingRepository();
  const { code, stdout, stderr } = await withBroker({ intercept: () => 'drop' }, ({ url }) =>
    runCli(['check', '--pact-broker-url', url], { cwd }),
  );
  expect(stdout).toMatch(/Consumers\W+unknown/);
  expect(stderr).toMatch(
    /warning: Consumers at the Pact Broker are unknown: .* could not be reached/,
  );
  expect(code).toBe(1);
});

test('the config cannot say where the broker is', async () => {
  await withBroker({}, async ({ url, requests }) => {
    const cwd = breakingRepository({ '.contract-gate.yml': `consumers:\n  broker: ${url}\n` });
    const { code, stderr } = await runCli(['check'], { cwd, env: { PACT_BROKER_TOKEN: 's3cret' } });
    expect([code, requests]).toEqual([2, []]);
    expect(stderr).toContain('never from the config');
  });
});

test('a malformed registry stops the run with its file, line and cause', async () => {
  const cwd = breakingRepository({ [REGISTRY]: '{\n  "web": {}\n}' });
  const { code, stdout, stderr } = await runCli(['check'], { cwd });
  expect(stdout + stderr).toContain(`${REGISTRY}:2: the consumer "web" has no "operations".`);
  expect(code).toBe(2);
});

test('diff takes pacts from outside the repository', async () => {
  const cwd = breakingRepository();
  const pacts = `${breakingRepository(PACTS)}/pacts/*.json`;
  const args = [
    'diff',
    'v1.0.0:openapi.yaml',
    'openapi.yaml',
    '--format',
    'json',
    '--pacts',
    pacts,
  ];
  const { stdout } = await runCli(args, { cwd });
  expect(JSON.parse(stdout).specs[0].findings[0].consumers).toEqual({
    complete: true,
    affected: [{ name: 'web', team: null, environments: [] }],
  });
});
