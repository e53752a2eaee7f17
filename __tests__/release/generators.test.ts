import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { loadSettings } from '../../src/config/load-settings.ts';
import { sdkStep } from '../../src/gate/sdk-step.ts';
import { loadOpenApi } from '../../src/openapi/load-openapi.ts';
import { runProgram } from '../../src/release/programs/run-program.ts';
import { chooseSpec } from '../../src/release/sdk/choose-spec.ts';
import { workTree } from '../../src/source/work-tree.ts';
import { removeTemporaryFolders, temporaryFolder, writeFiles } from '../support/git-repo.ts';
import { filesIn, specText, standIns } from './stand-ins.ts';

afterAll(removeTemporaryFolders);

const WRITES = { writes: { 'client.txt': 'generated' } };
const NATIVE = { 'openapi-ts': WRITES, 'openapi-python-client': WRITES, 'oapi-codegen': WRITES };
const generateArgs = (target, at = '') =>
  `generate -g ${target} -i ${at}openapi.json -o ${at}out -c ${at}config.json --global-property apiTests=false,modelTests=false --skip-validate-spec`;

const project = (files) =>
  writeFiles(temporaryFolder(), { '.git/HEAD': '', 'openapi.json': specText(), ...files });
const commands = (tools) => tools.calls().map(({ name, args }) => [name, ...args].join(' '));

async function generate(root, { PATH }, languages = true, env = {}) {
  const settings = await loadSettings({ cwd: root, sdk: languages }, {});
  const tree = workTree(root);
  return sdkStep(settings, { env: { PATH, ...env } }, tree, [
    { source: { spec: 'openapi.json' }, contract: await loadOpenApi(tree, 'openapi.json') },
  ]);
}

test('each language goes to its own generator, with its names and version in a config of ours', async () => {
  const root = project({
    '.contract-gate.yml': 'sdk: { package-name: "@acme/orders", output: { go: go-client } }',
  });
  const tools = standIns({ ...NATIVE, 'openapi-generator-cli': WRITES, docker: WRITES });
  const { sdks, warnings } = await generate(root, tools);
  expect(commands(tools)).toEqual([
    'openapi-ts --file openapi-ts.config.json --no-log-file',
    'openapi-python-client generate --path openapi.json --output-path out --config config.json --overwrite',
    'oapi-codegen -config config.json openapi.json',
    `openapi-generator-cli ${generateArgs('php')}`,
  ]);
  expect(
    tools
      .calls()
      .slice(1)
      .map(({ files }) => JSON.parse(files['config.json'])),
  ).toMatchObject([
    {
      project_name_override: 'acme-orders',
      package_name_override: 'acme_orders',
      package_version_override: '1.2.0',
    },
    { package: 'orders', generate: { models: true, client: true } },
    {
      composerPackageName: 'acme/orders',
      invokerPackage: 'Acme\\Orders',
      artifactVersion: '1.2.0',
      licenseName: 'proprietary',
    },
  ]);
  expect(sdks.map(({ folder, files }) => [folder, ...files.keys()])).toEqual([
    ['sdk/typescript', '.gitignore', 'client.txt', 'package.json', 'tsconfig.json'],
    ['sdk/python', 'client.txt'],
    ['go-client', 'client.txt', 'go.mod'],
    ['sdk/php', 'client.txt'],
  ]);
  const files = filesIn(root);
  expect(JSON.parse(files['sdk/typescript/package.json'])).toMatchObject({
    name: '@acme/orders',
    version: '1.2.0',
  });
  expect(files['go-client/go.mod']).toMatch(/^module acme\/orders\n/);
  expect(warnings).toEqual([]);
});

test('a generator gets one bundled file, no secrets, and a folder that is then removed', async () => {
  const { paths, ...rest } = JSON.parse(specText());
  const root = project({
    'openapi.json': JSON.stringify({ ...rest, paths: { '/orders': { $ref: 'orders.json' } } }),
    'orders.json': JSON.stringify(paths['/orders']),
    'openapi-ts.config.js': '',
  });
  const tools = standIns(NATIVE);
  const names = [
    'GITHUB_TOKEN',
    'INPUT_SDK-TOKEN',
    'GPG_PASSPHRASE',
    'NPM_TOKEN',
    'NODE_OPTIONS',
    'OTHER',
  ];
  const secrets = Object.fromEntries(names.map((name) => [name, 'hush']));
  await generate(root, tools, ['typescript'], { ...secrets, HOME: '/home/user' });
  const [{ cwd, env, files }] = tools.calls();
  expect(Object.keys(files)).toEqual(['openapi-ts.config.json', 'openapi.json']);
  expect(JSON.parse(files['openapi.json']).paths).toEqual(paths);
  expect(env.HOME).toBe('/home/user');
  expect(Object.values(env)).not.toContain('hush');
  expect([cwd.startsWith(root), existsSync(cwd)]).toEqual([false, false]);
});

test('a program in node_modules/.bin, or on a relative part of the PATH, is not run', async () => {
  const tools = standIns(NATIVE);
  const root = project({
    'node_modules/.bin/openapi-ts': readFileSync(join(tools.PATH, 'openapi-ts')),
  });
  chmodSync(join(root, 'node_modules/.bin/openapi-ts'), 0o755);
  const PATH = ['', '.', 'node_modules/.bin', relative('.', tools.PATH)].join(':');
  await expect(generate(root, { PATH }, ['typescript'])).rejects.toThrow(/^No SDK generator/);
  expect(tools.calls()).toEqual([]);
});

test('the fallback is the jar, then openapi-generator on the PATH, then its image', async () => {
  const jar = join(writeFiles(temporaryFolder(), { 'cli.jar': '' }), 'cli.jar');
  const all = standIns({ java: WRITES, 'openapi-generator': WRITES, docker: WRITES });
  await generate(project(), all, ['python'], { OPENAPI_GENERATOR_JAR: jar });
  await generate(project(), all, ['typescript']);
  expect(commands(all)).toEqual([
    `java -jar ${jar} ${generateArgs('python')}`,
    `openapi-generator ${generateArgs('typescript-fetch')}`,
  ]);

  const docker = standIns({ docker: WRITES });
  await generate(project(), docker, ['go']);
  expect(commands(docker)).toEqual([
    `docker run --rm --network none --user ${process.getuid()}:${process.getgid()} ` +
      `--volume ${docker.calls()[0].cwd}:/local openapitools/openapi-generator-cli:v7.27.0 ${generateArgs('go', '/local/')}`,
  ]);
});

test("openapi-generator's Go module gets its path, and loses its copy of the spec and any symlink", async () => {
  const writes = {
    'go.mod': 'module github.com/GIT_USER_ID/GIT_REPO_ID\n',
    'api/openapi.yaml': '',
    '.github/workflows/go.yml': '',
    link: { symlink: '../openapi.json' },
  };
  const { sdks } = await generate(project(), standIns({ 'openapi-generator': { writes } }), ['go']);
  expect([...sdks[0].files].map(([path, bytes]) => [path, String(bytes)])).toEqual([
    ['go.mod', 'module orders-client\n'],
  ]);
});

test('Swagger 2.0 is kept from the generators that cannot read it', async () => {
  const root = project({ 'openapi.json': specText({ head: { swagger: '2.0' } }) });
  const tools = standIns(NATIVE);
  await expect(generate(root, tools, ['go'])).rejects.toThrow(
    /oapi-codegen cannot read Swagger 2\.0\. Install openapi-generator/,
  );
  tools.set('openapi-generator', WRITES);
  await generate(root, tools, ['typescript', 'python', 'go']);
  expect(tools.calls().map(({ name }) => name)).toEqual([
    'openapi-ts',
    'openapi-generator',
    'openapi-generator',
  ]);
});

test.each([
  [
    'exits with an error',
    { ...WRITES, exit: 3, stderr: '\u001b[31mbad schema\u001b[0m\n' },
    /\(exit code 3\), so no SDK was changed\..*\n {2}\| bad schema$/,
  ],
  ['writes nothing', {}, /\(it wrote no files\)/],
])('when a generator %s, every SDK stays as it was', async (_, act, message) => {
  const [root, tools] = [project(), standIns({ ...NATIVE, 'openapi-generator': WRITES })];
  await generate(root, tools, ['python', 'go']);
  const before = filesIn(root);
  tools.set('openapi-python-client', { writes: { 'other.txt': 'newer' } });
  tools.set('oapi-codegen', act);
  await expect(generate(root, tools, ['python', 'go'])).rejects.toThrow(message);
  expect(filesIn(root)).toEqual(before);
});

test('a Docker client with no engine ends in the install command', async () => {
  const tools = standIns({ docker: { exit: 125, stderr: 'Cannot connect to the Docker daemon' } });
  await expect(generate(project(), tools, ['python'])).rejects.toThrow(
    /`pipx install openapi-python-client.*\n.*Cannot connect/,
  );
});

test('a generator that cannot start is an error of ours', async () => {
  const tools = standIns(NATIVE);
  writeFileSync(join(tools.PATH, 'oapi-codegen'), '#!/no/such/interpreter\n');
  await expect(generate(project(), tools, ['go'])).rejects.toThrow(
    /oapi-codegen could not be started/,
  );
});

test('a program that hangs is stopped', async () => {
  const command = {
    program: process.execPath,
    args: ['-e', 'setTimeout(() => {}, 60_000)'],
    env: {},
  };
  const { failure } = await runProgram({
    ...command,
    cwd: temporaryFolder(),
    timeoutMinutes: 0.001,
  });
  expect(failure).toBe('stopped after 0.001 minutes');
});

test.each([
  [{ 'sdk/go/main.go': '' }, {}, /^sdk\/go: this folder holds files/],
  [
    { '.contract-gate.yml': 'sdk: { output: { go: sdk } }' },
    {},
    /^sdk: the go and typescript SDKs would share this folder/,
  ],
  [{ '.contract-gate.yml': 'sdk: { output: ../sdk }' }, {}, /leads outside the repository/],
  [
    { '.contract-gate.yml': 'sdk: { package-name: --help }' },
    {},
    /package name cannot be "--help"/,
  ],
  [
    { '.contract-gate.yml': 'sdk: { publish: { repo: a/b, path: .github } }' },
    {},
    /sdk\.publish\.path cannot be/,
  ],
  [
    { '.contract-gate.yml': 'sdk: { publish: { repo: a/b, branch: a..b } }' },
    {},
    /sdk\.publish\.branch cannot be/,
  ],
  [{}, { OPENAPI_GENERATOR_JAR: '/no/such.jar' }, /names \/no\/such\.jar, which is not a file/],
  [{}, { OPENAPI_GENERATOR_JAR: process.execPath }, /java is not on the PATH/],
  [{}, {}, /^No SDK generator is installed for php\./],
])('%j with %j is refused before any generator runs', async (files, env, message) => {
  const tools = standIns(NATIVE);
  await expect(generate(project(files), tools, true, env)).rejects.toThrow(message);
  expect(tools.calls()).toEqual([]);
});

test('a version that is no number, and operations that were left out, are warnings', async () => {
  const stdout =
    'Generating\nWarning(s) encountered while generating.\n\nWARNING parsing GET /orders\n';
  const tools = standIns({ 'openapi-python-client': { ...WRITES, stdout } });
  const root = project({ 'openapi.json': specText({ version: 'latest' }) });
  expect((await generate(root, tools, ['python'])).warnings).toEqual([
    'openapi.json: info.version is not a version number, so the SDKs are 0.0.0. Set sdk.version.',
    'openapi.json: openapi-python-client left parts out of the python SDK.\n  | WARNING parsing GET /orders',
  ]);
});

test('SDKs come from exactly one OpenAPI spec that was checked', () => {
  const [a, b] = ['a.yaml', 'b.yaml'].map((file) => ({ file, format: 'openapi' }));
  const graph = { file: 'schema.graphql', format: 'graphql' };
  expect([chooseSpec([graph, a]), chooseSpec([a, b], 'b.yaml')]).toEqual([a, b]);
  expect(() => chooseSpec([a, b])).toThrow(/there are several: a\.yaml, b\.yaml/);
  expect(() => chooseSpec([graph])).toThrow(/not from GraphQL/);
  expect(() => chooseSpec([a], 'b.yaml')).toThrow(
    /^b\.yaml: .* not among the specs that were checked/,
  );
});
