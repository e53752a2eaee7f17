import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { GitRepo, removeTemporaryFolders } from '../../__tests__/support/git-repo.ts';
import { ROOT } from '../../__tests__/support/product.ts';
import { runCli } from '../../__tests__/support/run-cli.ts';
import { startProvider, TOKEN } from '../../examples/orders/provider.js';
import { buildAndCall } from './build-and-call.js';
import { demandTools, pathWith, run, TOOLS } from './tools.js';

demandTools();
after(removeTemporaryFolders);

const SPEC = readFileSync(join(ROOT, 'examples/orders/openapi.yaml'), 'utf8');
const FALLBACK_PROGRAMS = ['git', 'java'];
const ALL_PROGRAMS = [
  ...FALLBACK_PROGRAMS,
  'node',
  'go',
  TOOLS.heyApi,
  TOOLS.pythonClient,
  TOOLS.oapiCodegen,
];

function repoWith(files) {
  const repo = GitRepo.create();
  repo.commit(files);
  return repo;
}

function sdk(repo, programs, ...flags) {
  const env = { PATH: pathWith(...programs), HOME: homedir(), OPENAPI_GENERATOR_JAR: TOOLS.jar };
  return runCli(['sdk', ...flags], { cwd: repo.path, env });
}

/** `{ language: generator }`, of a run that must have succeeded. */
function generatorsOf({ code, stdout, stderr }) {
  assert.equal(code, 0, stderr);
  return Object.fromEntries(
    [...stdout.matchAll(/^sdk\/(\w+): .* by (.*)$/gm)].map((match) => match.slice(1)),
  );
}

async function assertCalls(repo, language, kind) {
  const { url, close } = await startProvider();
  try {
    const printed = await buildAndCall(language, join(repo.path, 'sdk', language), kind, [
      url,
      TOKEN,
    ]);
    const [id, ...rest] = printed.trim().split(' ');
    assert.deepEqual(rest, [language, '3', 'open']);
    const stored = await fetch(`${url}/orders/${id}`, {
      headers: { authorization: `Bearer ${TOKEN}` },
    });
    assert.equal((await stored.json()).sku, language);
  } finally {
    await close();
  }
}

describe('with every generator installed', () => {
  let repo, first;
  before(async () => {
    repo = repoWith({ 'openapi.yaml': SPEC });
    first = await sdk(repo, ALL_PROGRAMS);
  });

  test('each language gets its own generator', () => {
    assert.deepEqual(generatorsOf(first), {
      typescript: '@hey-api/openapi-ts',
      python: 'openapi-python-client',
      go: 'oapi-codegen',
      php: 'openapi-generator',
    });
    assert.doesNotMatch(first.stderr, /warning/);
  });

  for (const language of ['typescript', 'python', 'go', 'php']) {
    test(`the ${language} SDK builds, and calls the provider`, () =>
      assertCalls(repo, language, 'native'));
  }

  test('go.mod and go.sum are as `go mod tidy` would write them', async () => {
    const options = { cwd: join(repo.path, 'sdk/go'), env: { GOPROXY: 'off' } };
    assert.equal(await run('go', ['mod', 'tidy', '-diff'], options), '');
  });

  test('a second run changes no byte', async () => {
    repo.commit();
    assert.equal((await sdk(repo, ALL_PROGRAMS)).code, 0);
    assert.equal(repo.git('status', '--porcelain', '--ignored'), '');
  });

  test("a real generator's failure leaves every SDK as it was", async () => {
    // Go has one name for these two.
    repo.commit({
      'openapi.yaml': `${SPEC}    Twin: { type: string, x-go-name: Problem }\n`.replace(
        'schemas/Health',
        'schemas/Twin',
      ),
    });
    const { code, stderr } = await sdk(repo, ALL_PROGRAMS, '--lang', 'typescript,go');
    assert.match(stderr, /oapi-codegen could not generate the go SDK/);
    assert.equal(code, 2);
    assert.equal(repo.git('status', '--porcelain', '--ignored'), '');
  });
});

describe('with openapi-generator alone', () => {
  let repo, result;
  before(async () => {
    repo = repoWith({ 'openapi.yaml': SPEC });
    result = await sdk(repo, FALLBACK_PROGRAMS, '--lang', 'typescript,python,go');
  });

  for (const language of ['typescript', 'python', 'go']) {
    test(`the ${language} SDK builds, and calls the provider`, () => {
      assert.equal(generatorsOf(result)[language], 'openapi-generator');
      return assertCalls(repo, language, 'fallback');
    });
  }
});

test("a spec in several files works, and the repository's generator configs are not read", async () => {
  const health = /^ {4}Health:\n((?: {6}.*\n)+)/m;
  const repo = repoWith({
    'openapi.yaml': SPEC.replace(health, '').replace(
      "'#/components/schemas/Health'",
      'schemas/Health.yaml',
    ),
    'schemas/Health.yaml': health.exec(SPEC)[1],
    'openapi-ts.config.js': 'throw new Error("read");\n',
    'tsconfig.json': '{ not JSON',
    'ruff.toml': 'not TOML',
  });
  const result = await sdk(repo, ALL_PROGRAMS, '--lang', 'typescript,python');
  assert.deepEqual(Object.keys(generatorsOf(result)), ['typescript', 'python']);
  assert.doesNotMatch(result.stderr, /warning/);
  assert.match(
    readFileSync(join(repo.path, 'sdk/typescript/src/types.gen.ts'), 'utf8'),
    /type Health = \{\s+status: 'ok';/,
  );
});

test('Swagger 2.0 goes to the generators that read it', async () => {
  const ping = {
    operationId: 'ping',
    responses: { 200: { description: 'Up', schema: { type: 'string' } } },
  };
  const spec = {
    swagger: '2.0',
    info: { title: 'Ping', version: '1' },
    paths: { '/ping': { get: ping } },
  };
  const repo = repoWith({ 'swagger.json': JSON.stringify(spec) });
  assert.deepEqual(generatorsOf(await sdk(repo, ALL_PROGRAMS, '--lang', 'typescript,go')), {
    typescript: '@hey-api/openapi-ts',
    go: 'openapi-generator',
  });
  await run('go', ['vet', './...'], { cwd: join(repo.path, 'sdk/go'), env: { GOPROXY: 'off' } });
});

test('what openapi-python-client leaves out is a warning', async () => {
  const repo = repoWith({ 'openapi.yaml': SPEC.replace('application/json', 'image/x-unknown') });
  const { code, stderr } = await sdk(repo, ALL_PROGRAMS, '--lang', 'python');
  assert.match(stderr, /warning: .* left parts out of the python SDK\.\n.*GET \/health/);
  assert.equal(code, 0);
});
