import { execFile } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { parse } from 'yaml';
import { orders } from '../gate/specs.ts';
import {
  GitRepo,
  removeTemporaryFolders,
  temporaryFolder,
  writeFiles,
} from '../support/git-repo.ts';
import { CLI, ROOT } from '../support/product.ts';
import { cleanEnvironment, withLoopbackGithub } from '../support/run-cli.ts';

afterAll(removeTemporaryFolders);

const BROKEN = orders({ limit: 80 });
const PAGE = readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8');

/** The code block of docs/recipes.md that has this comment. */
function recipe(comment) {
  const blocks = [...PAGE.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, block]) => block);
  const block = blocks.find((text) => text.includes(`# ${comment}`));
  if (!block) throw new Error(`docs/recipes.md has no block with "# ${comment}"`);
  return block;
}

/** Runs a script where `npx` is the product, and `npm run export-spec` prints source.json. */
function shell(script, { path: cwd }, variables = {}) {
  const bin = writeFiles(temporaryFolder(), {
    npx: `#!/bin/sh\nshift\nexec node "${CLI}" "$@"\n`,
    npm: '#!/bin/sh\n[ "$1" = ci ] || cat source.json\n',
  });
  for (const name of ['npx', 'npm']) chmodSync(join(bin, name), 0o755);
  const PATH = [bin, dirname(process.execPath), process.env.PATH].join(delimiter);
  return withLoopbackGithub((url) => {
    const env = { ...cleanEnvironment(url), PATH, TMPDIR: temporaryFolder(), ...variables };
    return new Promise((resolve) =>
      execFile('sh', ['-c', script], { cwd, env }, (error, stdout, stderr) =>
        resolve({ code: error?.code ?? 0, output: stdout + stderr }),
      ),
    );
  });
}

function released(files, tag = 'v1.0.0') {
  const repo = GitRepo.create();
  repo.release(tag, files);
  return repo;
}

const blocked = { code: 1, output: expect.stringContaining('BLOCKED') };

test('a monorepo that is released together', async () => {
  const repo = released({
    '.contract-gate.yml': recipe('.contract-gate.yml'),
    'services/orders/openapi.yaml': orders(),
    'gateway/schema/a.graphql': 'type Query { a: Int, b: Int }',
  }).write({ 'gateway/schema/a.graphql': 'type Query { a: Int }' });
  expect(await shell('npx contract-gate check', repo)).toEqual(blocked);
});

test('a monorepo with tags for each service', async () => {
  const config = recipe('services/orders/.contract-gate.yml');
  const files = {
    'services/orders/.contract-gate.yml': config,
    'services/orders/openapi.yaml': orders(),
    'services/users/.contract-gate.yml': config.replace('orders-v', 'users-v'),
    'services/users/openapi.yaml': orders({ title: 'Users' }),
  };
  const repo = released(files, 'orders-v1.0.0');
  repo.release('users-v7.0.0', { 'services/orders/openapi.yaml': BROKEN });
  const run = await shell(recipe('Each service'), repo);
  expect(run).toEqual({ code: 1, output: expect.stringMatching(/BLOCKED.*users-v7.*APPROVED/s) });
});

describe('a generated spec', () => {
  const [before, after] = [orders(), BROKEN].map((spec) => JSON.stringify(parse(spec)));

  test('that is committed', async () => {
    const repo = released({ 'source.json': before, 'openapi.json': before });
    repo.commit({ 'source.json': after, 'openapi.json': after });
    expect(await shell(recipe('The committed spec'), repo)).toEqual(blocked);
  });

  test('that is not', async () => {
    const repo = released({ 'source.json': before });
    repo.release('v1.1.0-rc.1', { 'source.json': after });
    expect(await shell(recipe('Both specs'), repo)).toEqual(blocked);
  });
});

test('the pre-commit hook refuses a break, and lets other commits through', async () => {
  const repo = released({ 'api/openapi.yaml': orders(), README: '' });
  repo.write({ '.git/hooks/pre-commit': recipe('.git/hooks/pre-commit'), README: 'x' });
  chmodSync(join(repo.path, '.git/hooks/pre-commit'), 0o755);
  const commit = 'git -c user.name=Test -c user.email=test@example.com commit --all --message x';
  expect((await shell(commit, repo)).code).toBe(0);
  expect(await shell(commit, repo.write({ 'api/openapi.yaml': BROKEN }))).toEqual(blocked);
});

test('the editor gets file:line: message', async () => {
  const repo = released({ 'openapi.yaml': orders() }).write({ 'openapi.yaml': BROKEN });
  const { output } = await shell(recipe('One line for each break'), repo);
  expect(output).toMatch(/^openapi\.yaml:22: `Orders\.note` is now limited [^\n]*\n$/);
});

test.each([{ CI_MERGE_REQUEST_TARGET_BRANCH_NAME: 'main' }, { CI_COMMIT_TAG: 'v1.1.0' }])(
  'the GitLab job blocks in a shallow clone with %j',
  async (variables) => {
    const repo = released({ 'openapi.yaml': orders() }).switchTo('work', 'main');
    repo.release('v1.1.0', { 'openapi.yaml': BROKEN });
    const clone = repo.checkout('refs/heads/work');
    const { script } = parse(recipe('.gitlab-ci.yml')).contract;
    expect(await shell(script.join('\n'), clone, variables)).toEqual(blocked);
    expect(readFileSync(join(clone.path, 'contract-junit.xml'), 'utf8')).toContain('<failure');
  },
);
