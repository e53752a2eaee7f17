import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { parse } from 'yaml';
import { loadSettings } from '../../src/config/load-settings.ts';
import { VERSION } from '../../src/gate/version.ts';
import { removeTemporaryFolders, temporaryFolder, writeFiles } from '../support/git-repo.ts';
import { ROOT } from '../support/product.ts';

afterAll(removeTemporaryFolders);

const repository = (files) => writeFiles(temporaryFolder(), { '.git/HEAD': '', ...files });
const withConfig = (text, options, env = {}) =>
  loadSettings({ cwd: repository({ '.contract-gate.yml': text }), ...options }, env);

const EVERY_KEY = `
spec: [api/*.yaml, '!api/old.yaml']
baseline: file:released/
tag-pattern: orders-v*
fail-on: needs-revision
report-path: out/report.md
comment: false
review-comments: false
status-context: orders
rules: { deprecated: MAJOR, sunset-changed: caution }
compatibility: wire
exclude: { paths: /internal/**, tags: [admin], extensions: [x-internal] }
migrations: [{ target: deleteUser, note: Deactivate., spec: api/a.yaml }]
deprecation: { days-stable: 90, days-beta: 30 }
consumers:
  registry: ../consumers.json
  pacts: pacts
  documents: { web: web/**/*.graphql }
  provider: { api/a.yaml: orders }
tests: off
test-framework: vitest
test-file: test/api.test.ts
scenario-set: scenarios.md
require-operation-id: false
graphql-auth: [Mutation.*]
sdk:
  spec: api/a.yaml
  languages: [go, python]
  output: { go: clients/go }
  package-name: orders
  version: '1.10'
  publish: { repo: acme/sdks, path: orders, branch: next }
sign: { key-id: ABCD1234 }
`;

test("every key is read, and paths start at the config's folder", async () => {
  const root = repository({ 'svc/.contract-gate.yml': EVERY_KEY, 'svc/src/a': '' });
  expect(await loadSettings({ cwd: join(root, 'svc/src') }, {})).toEqual({
    root,
    directory: 'svc/src',
    config: 'svc/.contract-gate.yml',
    warnings: [],
    spec: ['svc/api/*.yaml', '!svc/api/old.yaml'],
    baseline: 'file:svc/released',
    tagPattern: 'orders-v*',
    updateBaseline: false,
    deprecatedSince: false,
    failOn: 'needs-revision',
    isDefaultBaseline: false,
    reportPath: join(root, 'svc/out/report.md'),
    comment: false,
    reviewComments: false,
    statusContext: 'orders',
    policy: {
      rules: { deprecated: 'major', 'sunset-changed': 'caution' },
      compatibility: 'wire',
      exclude: { paths: ['/internal/**'], tags: ['admin'], extensions: ['x-internal'] },
      migrations: [{ target: 'deleteUser', note: 'Deactivate.', spec: 'svc/api/a.yaml' }],
      deprecation: { daysStable: 90, daysBeta: 30 },
    },
    consumers: {
      registry: 'consumers.json',
      pacts: ['svc/pacts'],
      documents: { web: ['svc/web/**/*.graphql'] },
      provider: { 'svc/api/a.yaml': 'orders' },
    },
    tests: {
      mode: 'off',
      framework: 'vitest',
      file: 'svc/test/api.test.ts',
      scenarios: 'svc/scenarios.md',
      requireOperationId: false,
      graphqlAuth: ['Mutation.*'],
    },
    sdk: {
      enabled: false,
      spec: 'svc/api/a.yaml',
      languages: ['go', 'python'],
      output: { go: 'svc/clients/go' },
      packageName: 'orders',
      version: '1.10',
      publish: { repo: 'acme/sdks', path: 'orders', branch: 'next' },
    },
    sign: { enabled: false, keyId: 'ABCD1234' },
  });
});

test('the published JSON Schema knows the same keys', () => {
  const schema = JSON.parse(readFileSync(join(ROOT, 'config.schema.json'), 'utf8'));
  const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);
  expect(Object.keys(schema.properties).sort()).toEqual(
    ['$schema', ...Object.keys(parse(EVERY_KEY))].sort(),
  );
  const configs = [parse(EVERY_KEY), { failOn: 'never' }, { rules: { nothing: 'minor' } }];
  expect(configs.map((config) => isValid(config))).toEqual([true, false, false]);
});

test('an option beats the config, and the environment its key', async () => {
  const options = { spec: ['b.yaml'], failOn: 'blocked', comment: true, sdk: ['php'] };
  const config = 'spec: a.yaml\nfail-on: never\ncomment: false\nsign: { key-id: A }';
  expect(await withConfig(config, options, { GPG_KEY_ID: 'B' })).toMatchObject({
    ...options,
    sdk: { enabled: true, languages: ['php'] },
    sign: { keyId: 'B' },
  });
});

test('a named config starts its paths at the working directory', async () => {
  const cwd = repository({ '.github/gate.yml': 'spec: api/a.yaml' });
  const settings = await loadSettings({ cwd, config: '.github/gate.yml' }, {});
  expect([settings.config, settings.spec]).toEqual(['.github/gate.yml', ['api/a.yaml']]);
});

test('a path typed through a symlink to the repository is inside it', async () => {
  const cwd = repository({ 'a.yaml': '' });
  const link = join(writeFiles(temporaryFolder(), { link: { symlink: cwd } }), 'link');
  const settings = await loadSettings({ cwd: link, spec: [join(link, 'a.yaml')] }, {});
  expect(settings.spec).toEqual(['a.yaml']);
});

test.each(['', '# nothing yet\n', 'rules:\n  # deprecated: major\nexclude:\n  tags:\n'])(
  '%j is as good as no config',
  async (text) => {
    const settings = await withConfig(text);
    const none = await loadSettings(
      { cwd: writeFiles(settings.root, { [settings.config]: null }) },
      {},
    );
    expect({ ...settings, config: undefined }).toEqual(none);
  },
);

test.each([
  ['tests: off\nfailOn: never', '2: unknown key "failOn". Did you mean "fail-on"?'],
  ['exclude:\n  tag: [a]', '2: unknown key "exclude.tag". Did you mean "tags"?'],
  ['days-stable: 90', '1: unknown key "days-stable". It belongs under "deprecation".'],
  ['sign:\n  tag-pattern: v*', '2: unknown key "sign.tag-pattern". It belongs at the top level.'],
  ['sign:\n  colour: red', '2: unknown key "sign.colour". The keys here are key-id.'],
  ['sdk:\n  output:\n    pyton: x', '3: unknown key "sdk.output.pyton". Did you mean "python"?'],
  ['rules:\n  depreceted: major', '2: there is no rule "depreceted". Did you mean "deprecated"?'],
  [
    'rules:\n  __proto__: major',
    '2: there is no rule "__proto__". "contract-gate rules" lists them.',
  ],
  ['rules:\n  deprecated: off', '2: rules.deprecated must be one of major, caution, minor, patch.'],
  [
    'fail-on: block',
    '1: fail-on must be one of blocked, needs-revision, never. Did you mean "blocked"?',
  ],
  ['comment: no', '1: comment must be true or false.'],
  ['spec: { a: b }', '1: spec must be a path or a list of paths.'],
  ['spec:\n  - a\n  - ""', '3: spec[1] is empty. Give it a value, or remove it.'],
  ['sign:\n  key-id: 12345678', '2: sign.key-id must be a text. Put the number in quotes.'],
  ['sdk:\n  publish: { repo: x }', '2: sdk.publish.repo must be a repository, as owner/name.'],
  ['migrations:\n  - note: x', '2: migrations[0].target is missing. Add it.'],
  [
    'deprecation: { days-beta: -1 }',
    '1: deprecation.days-beta must be a whole number of days, 0 or more.',
  ],
  ['report-path: src/index.ts', '1: report-path must be a path that ends in .md.'],
  ['- spec', '1: the config must be a mapping of keys to values.'],
  [
    'tests: 1\ncomment: 2',
    '1: tests must be one of commit, check, write, off.\n.contract-gate.yml:2: comment must be true or false.',
  ],
])('%j is refused with its line and cure', async (text, message) => {
  await expect(withConfig(text)).rejects.toMatchObject({
    name: 'GateError',
    message: `.contract-gate.yml:${message}`,
  });
});

test.each([
  'consumers:\n  broker: hunter2',
  'github-token: hunter2',
  'sign: { passphrase: hunter2 }',
])('%j is refused, and not repeated', async (text) => {
  const { message } = await withConfig(text).catch((error) => error);
  expect(message).toContain('never from the config');
  expect(message).not.toContain('hunter2');
});

test.each([
  'spec: ../a.yaml',
  'spec: [a.yaml, /a.yaml]',
  'spec: C:\\a.yaml',
  'baseline: file:a/../../b.yaml',
  'report-path: .git/x.md',
  'test-file: ..\\a.ts',
  'scenario-set: ../s.md',
  'consumers: { pacts: [../pacts] }',
  'consumers: { documents: { web: ../web } }',
  'sdk: { output: { go: /go } }',
])('%j cannot leave the repository', async (text) => {
  await expect(withConfig(text)).rejects.toThrow(/^\.contract-gate\.yml:1: .* leads outside/);
});

test('nor can the config itself', async () => {
  const outside = join(writeFiles(temporaryFolder(), { 'c.yml': 'tests: off' }), 'c.yml');
  await expect(withConfig({ symlink: outside })).rejects.toThrow(/symlink .* leads outside/);
  expect((await withConfig('', { config: outside })).tests.mode).toBe('off');
});

test('a missing config, a missing folder and two configs are errors', async () => {
  await expect(withConfig('', { config: 'x.yml' })).rejects.toThrow(/^x\.yml: there is no such/);
  const cwd = repository({ '.contract-gate.yml': '', '.contract-gate.yaml': '' });
  await expect(loadSettings({ cwd }, {})).rejects.toThrow(/only one can be in force/);
  await expect(loadSettings({ cwd: join(cwd, 'x') }, {})).rejects.toThrow(/no such folder/);
});

test("the version is the package's", () => {
  expect(VERSION).toBe(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version);
});
