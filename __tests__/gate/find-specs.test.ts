import {
  GitRepo,
  removeTemporaryFolders,
  temporaryFolder,
  writeFiles,
} from '../support/git-repo.ts';
import { loadSettings } from '../../src/config/load-settings.ts';
import { USUAL_PLACES } from '../../src/gate/specs/detect/find-by-name.ts';
import { findSpecs } from '../../src/gate/specs/find-specs.ts';
import { memoryTree } from '../support/memory-tree.ts';
import { gateIn, gist, orders } from './specs.ts';

afterAll(removeTemporaryFolders);

const SPEC = orders();
const SDL = 'type Query { user: User }\ntype User { name: String }\n';

async function found(files, overrides = {}) {
  const settings = { ...(await loadSettings({ cwd: temporaryFolder() }, {})), ...overrides };
  return (await findSpecs(memoryTree(files), settings)).sources;
}
const names = async (...args) => (await found(...args)).map(({ spec }) => spec);

describe('detection', () => {
  test('takes the first usual place even where git does not track it', async () => {
    const settings = await loadSettings({ cwd: temporaryFolder() }, {});
    for (const [index, place] of USUAL_PLACES.entries()) {
      const tree = memoryTree(
        Object.fromEntries(USUAL_PLACES.slice(index).map((it) => [it, SPEC])),
      );
      expect((await findSpecs(tree, settings, async () => [])).sources).toEqual([{ spec: place }]);
    }
  });

  test('then takes one tracked spec for each folder, and nothing that only has the name', async () => {
    const files = {
      'services/a/openapi.json': '{"openapi":"3.0.0"}',
      'services/a/openapi.yaml': SPEC,
      'services/b/Swagger.YML': Buffer.from('\ufeffswagger: "2.0"\n', 'utf16le'),
      'docs/api.json': '{"kind":"typedoc"}',
      'config/swagger.yaml': 'swagger:\n  enabled: true\n',
      '.github/workflows/openapi.yml': SPEC,
      'test/fixtures/openapi.yaml': SPEC,
    };
    expect(await names(files)).toEqual(['services/a/openapi.yaml', 'services/b/Swagger.YML']);
  });

  test('does not pass over a damaged file in a usual place', async () => {
    expect(await names({ 'openapi.yaml': '', 'b/openapi.yaml': SPEC })).toContain('openapi.yaml');
  });

  test('finds GraphQL schemas beside OpenAPI, and no client document', async () => {
    const files = { 'openapi.yaml': SPEC, 'a/schema.gql': SDL, 'b/q.graphql': '{ user { name } }' };
    expect(await names(files)).toEqual(['openapi.yaml', 'a/schema.gql']);
  });

  test('stays below the working directory', async () => {
    const files = { 'openapi.yaml': SPEC, 's.graphql': SDL, 'examples/a/x/api.yml': SPEC };
    expect(await names(files, { directory: 'examples/a' })).toEqual(['examples/a/x/api.yml']);
  });

  test('never takes the baseline file, or what is left out', async () => {
    const files = { 'old/openapi.yaml': SPEC, 'b/openapi.yaml': SPEC, 'c/openapi.yaml': SPEC };
    const settings = { baseline: 'file:old/openapi.yaml', spec: ['!c'] };
    expect(await names(files, settings)).toEqual(['b/openapi.yaml']);
  });
});

describe('spec', () => {
  test('a glob gives each root once, and its SDL files as one schema', async () => {
    const files = {
      'api/a.yaml': SPEC,
      'api/old.yaml': SPEC,
      'api/parts/user.yaml': 'type: object\n',
      'api/query.graphql': 'type Query { user: User }',
      'api/user.graphql': 'type User { name: String }',
    };
    expect(await found(files, { spec: ['api/**', 'api/a.yaml', '!**/old.*'] })).toEqual([
      { spec: 'api/a.yaml' },
      { spec: 'api/**', schemaFiles: ['api/query.graphql', 'api/user.graphql'] },
    ]);
  });

  test('brackets in a real path are no glob', async () => {
    const files = { 'app/[v1]/a.yaml': SPEC, 'app/v/a.yaml': SPEC };
    expect(await names(files, { spec: ['app/[v1]/a.yaml'] })).toEqual(['app/[v1]/a.yaml']);
    const inside = { directory: 'app/[v1]', spec: ['app/[v1]/*.yaml'] };
    expect(await names(files, inside)).toEqual(['app/[v1]/a.yaml']);
  });
});

describe('the report', () => {
  test('says what was chosen, and what was not', async () => {
    const repo = GitRepo.create();
    repo.release('v1.0.0', { 'openapi.yaml': SPEC, 'b/swagger.yaml': SPEC });
    repo.commit();
    expect((await gateIn(repo.path)).result.specs[0].notices).toEqual([
      'No `spec` is set, so `openapi.yaml` was chosen.',
      'Not checked: `b/swagger.yaml` (the same API as `openapi.yaml`).',
    ]);
  });

  test('names a match that is neither a spec nor a part of one', async () => {
    const repo = GitRepo.create();
    repo.release('v1.0.0', {
      'a.yaml': orders({ more: '        part: { $ref: part.yaml }\n' }),
      'part.yaml': 'type: string\n',
      'events.yaml': 'asyncapi: 3.0.0\n',
      'samples/curl.yaml': 'lang: curl\n',
    });
    repo.commit();
    expect((await gateIn(repo.path, { spec: ['**/*.yaml'] })).result.specs[0].notices).toEqual([
      'Matched, but not checked, as there is no `openapi` or `swagger` key: `events.yaml`.',
    ]);
  });
});

describe('with no spec', () => {
  const errorIn = async (files, options) =>
    gist(await gateIn(writeFiles(temporaryFolder(), files), options))[0];

  test('the error says where it looked and what it skipped', async () => {
    expect(await errorIn({ 'examples/openapi.yaml': SPEC })).toMatch(
      /^no API spec was found\. Looked at api\/openapi\.yaml, .* examples\/openapi\.yaml is a spec, but counts only when named\./,
    );
  });

  test.each([
    [{ 'composer.json': '{"require":{"dedoc/scramble":"^0.12"}}' }, 'composer install'],
    [{ 'package.json': '{"dependencies":{"@nestjs/swagger":"^11"}}' }, 'npm ci && npx nest build'],
    [{ 'pom.xml': '<artifactId>springdoc-openapi-starter-webmvc-ui</artifactId>' }, 'mvn '],
    [{ 'build.gradle.kts': 'implementation("org.springdoc:springdoc-openapi-ui")' }, './gradlew '],
    [
      { 'back/requirements.txt': 'fastapi[standard]\n', 'back/shop/main.py': 'api = FastAPI()\n' },
      "cd ./back\n      python -c 'import json; from shop.main import api as app;",
    ],
  ])('%j is given the lines that export one', async (files, command) => {
    expect(await errorIn(files)).toContain(`openapi.json\n    spec-command: |\n      ${command}`);
  });

  test('those lines write the spec that is named, and only a framework gets them', async () => {
    const files = { 'composer.json': '{"require":{"dedoc/scramble":"^0.12"}}' };
    expect(await errorIn(files, { spec: ['docs/v1.json'] })).toContain('--path=docs/v1.json');
    expect(await errorIn({ 'composer.json': '{}' })).not.toContain('scramble');
  });

  test('one entry that names nothing stops the run', async () => {
    expect(await errorIn({ 'a.yaml': SPEC }, { spec: ['a.yaml', 'b/*.yaml'] })).toBe(
      'b/*.yaml: this matches no OpenAPI or GraphQL spec. Correct it, or restore the spec if it was deleted.',
    );
  });
});
