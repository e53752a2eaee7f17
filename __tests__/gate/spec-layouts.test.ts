import { stringify } from 'yaml';
import { GitRepo, removeTemporaryFolders } from '../support/git-repo.ts';
import { gateIn, gist } from './specs.ts';

afterAll(removeTemporaryFolders);

function api(title, routes, more = {}) {
  const item = (name) => ({
    get: { operationId: name, responses: { 204: { description: 'Done' } } },
  });
  const paths = Object.fromEntries(routes.split(' ').map((name) => [`/${name}`, item(name)]));
  return { openapi: '3.0.3', info: { title, version: '1.0.0' }, paths, ...more };
}
const yaml = (...args) => stringify(api(...args));
const SHOP = yaml('Shop', 'orders carts users');
const SHOP_JSON = JSON.stringify(api('Shop', 'orders carts users'));
const OLD_SHOP = yaml('Shop', 'orders baskets');
const BILLING = yaml('Billing', 'invoices refunds');
const SDL = 'type Query { user: User, users: [User] }\ntype User { name: String }\n';

function released(files) {
  const repo = GitRepo.create();
  repo.release('v1.0.0', files);
  return repo;
}

test.each([
  ['any name', { 'contracts/shop-public.yml': SHOP }, ['contracts/shop-public.yml'], {}],
  [
    'a second API beside one in a usual place',
    { 'openapi.yaml': SHOP, 'billing/contract.yaml': BILLING },
    ['billing/contract.yaml', 'openapi.yaml'],
    {},
  ],
  [
    'two versions that are both served',
    { 'api/v1/shop.yaml': SHOP, 'api/v2/shop.yaml': SHOP },
    ['api/v1/shop.yaml', 'api/v2/shop.yaml'],
    {},
  ],
  [
    'two services made from one template',
    { 'a/openapi.yaml': SHOP, 'b/openapi.yaml': SHOP },
    ['a/openapi.yaml', 'b/openapi.yaml'],
    {},
  ],
  [
    'an API that only the documentation holds',
    { 'api/openapi.yaml': SHOP, 'docs/billing.yaml': BILLING },
    ['api/openapi.yaml', 'docs/billing.yaml'],
    {},
  ],
  [
    'archived versions',
    {
      'docs/master/openapi.yaml': SHOP,
      'docs/v0.9.x/openapi.yaml': OLD_SHOP,
      'docs/v1.0.x/openapi.yaml': SHOP,
    },
    ['docs/master/openapi.yaml'],
    { 'docs/v0.9.x/openapi.yaml': 'archived', 'docs/v1.0.x/openapi.yaml': 'archived' },
  ],
  [
    'a documentation copy',
    { 'spec/openapi.yml': SHOP, 'docs/openapi.yml': OLD_SHOP },
    ['spec/openapi.yml'],
    { 'docs/openapi.yml': 'documentation' },
  ],
  [
    'a generated client',
    { 'api/swagger.yml': SHOP, 'clients/java/api/openapi.yaml': SHOP },
    ['api/swagger.yml'],
    { 'clients/java/api/openapi.yaml': 'client' },
  ],
  [
    'a symlink',
    { 'schemas/openapi.yaml': SHOP, 'other/openapi.yaml': { symlink: '../schemas/openapi.yaml' } },
    ['schemas/openapi.yaml'],
    { 'other/openapi.yaml': 'symlink' },
  ],
  [
    'a symlink to a GraphQL schema',
    { 'server/schema.graphql': SDL, 'app/schema.graphql': { symlink: '../server/schema.graphql' } },
    ['server/schema.graphql'],
    { 'app/schema.graphql': 'symlink' },
  ],
  [
    'the same in JSON',
    { 'spec/shop.yaml': SHOP, 'spec/shop.json': SHOP_JSON },
    ['spec/shop.yaml'],
    { 'spec/shop.json': 'copy' },
  ],
  [
    'a bundle beside its source',
    {
      'spec/all.yaml': SHOP,
      'spec/shop.yaml': yaml('Shop', 'x', { paths: { $ref: 'paths.yaml' } }),
      'spec/paths.yaml': stringify(api('Shop', 'orders carts users').paths),
    },
    ['spec/shop.yaml'],
    { 'spec/all.yaml': 'bundle' },
  ],
  [
    'a library of components, a fixture, and files that only mention OpenAPI',
    {
      'shop.yaml': SHOP,
      'common.yaml': yaml('Common', 'x', { paths: {} }),
      'test/fixtures/api.yaml': BILLING,
      'gen/testing/events.yaml': BILLING,
      'deploy/manifest.yaml': 'kind: A\n---\ndata:\n  spec: |\n    openapi: 3.0.0\n',
      'tools.json': '{"versions":{"swagger":"2.1.0"}}',
    },
    ['shop.yaml'],
    { 'common.yaml': 'no-operations', 'test/fixtures/api.yaml': 'not-product' },
  ],
  [
    'a client-side GraphQL schema',
    {
      'graphql/schema.graphql': SDL,
      'ui/graphql/client-schema.graphql': 'extend type Query { isOpen: Boolean }',
    },
    ['graphql/schema.graphql'],
    { 'ui/graphql/client-schema.graphql': 'client-side' },
  ],
  [
    'a legacy GraphQL schema',
    {
      'api/schema.graphql': SDL,
      'api/legacy/schema.graphql': 'type Query { me: User }\ntype User { id: ID }',
    },
    ['api/schema.graphql'],
    { 'api/legacy/schema.graphql': 'archived' },
  ],
  [
    'a subgraph that only extends the root',
    {
      'a/go.mod': '',
      'a/schema.graphql': SDL,
      'b/go.mod': '',
      'b/schema.graphql': 'extend type Query { stock: Int }',
    },
    ['a/schema.graphql', 'b/schema.graphql'],
    {},
  ],
])('%s', async (_, files, checked, skipped) => {
  const { result } = await gateIn(released(files).path);
  expect(gist({ result })).toEqual(checked.map((spec) => `${spec}, v1.0.0, APPROVED`));
  const reasons = (result.skippedSpecs ?? []).map(({ spec, reason }) => [spec, reason]);
  expect(Object.fromEntries(reasons)).toEqual(skipped);
  for (const spec of Object.keys(skipped)) expect(result.specs[0].notices.join()).toContain(spec);
});

describe('an unreadable candidate', () => {
  const DAMAGED = 'openapi: 3.0.0\ninfo: [\n';

  test.each([
    ['docs/openapi.yml', DAMAGED],
    ['partner.yaml', DAMAGED],
    ['partner.yaml', BILLING.replace('3.0.3', '3.9.0')],
  ])('%s is a warning', async (path, text) => {
    const outcome = await gateIn(released({ 'spec/openapi.yml': SHOP, [path]: text }).path);
    expect(gist(outcome)).toEqual(['spec/openapi.yml, v1.0.0, APPROVED']);
    expect(outcome.result.warnings).toEqual([expect.stringContaining(`is not checked. ${path}:`)]);
  });

  test.each([DAMAGED, ''])('stops the run if the release could be read: %j', async (text) => {
    const repo = released({ 'openapi.yaml': SHOP, 'billing.yaml': BILLING }).write({
      'billing.yaml': text,
    });
    expect(gist(await gateIn(repo.path))).toEqual([expect.stringMatching(/^billing\.yaml:\d/)]);
  });

  test('at the baseline is a warning beside another spec, and an error alone', async () => {
    const alone = released({ 'shop.yaml': DAMAGED }).write({ 'shop.yaml': SHOP });
    expect(gist(await gateIn(alone.path))).toEqual([
      expect.stringMatching(/^v1\.0\.0:shop\.yaml:\d/),
    ]);
    alone.commit({ 'billing.yaml': BILLING });
    expect((await gateIn(alone.path)).result.warnings.join()).toContain(
      'shop.yaml is not compared',
    );
  });

  test('stops the run if there is nothing else', async () => {
    expect(gist(await gateIn(released({ 'shop.yaml': DAMAGED }).path))).toEqual([
      expect.stringMatching(/^shop\.yaml:\d/),
    ]);
  });
});

describe('over time', () => {
  test('deleting a copy passes, and deleting an API does not', async () => {
    const repo = released({ 'shop.yaml': SHOP, 'shop.json': SHOP_JSON, 'billing.yaml': BILLING });
    repo.commit({ 'shop.yaml': null });
    expect((await gateIn(repo.path)).result.verdict).toBe('APPROVED');
    repo.commit({ 'billing.yaml': null });
    expect(gist(await gateIn(repo.path))).toEqual([expect.stringContaining('has been deleted')]);
  });

  test('a spec cannot escape by coming to look like a copy', async () => {
    const repo = released({ 'openapi.yaml': SHOP, 'docs/billing.yaml': BILLING });
    repo.commit({ 'docs/billing.yaml': SHOP });
    expect(gist(await gateIn(repo.path))).toContain('docs/billing.yaml, v1.0.0, BLOCKED');
  });

  test('a file for each version is compared with the one before it', async () => {
    const repo = released({ 'spec/1.0.0/shop.yaml': SHOP });
    repo.commit({ 'spec/1.1.0/shop.yaml': OLD_SHOP });
    expect(gist(await gateIn(repo.path))).toEqual(['spec/1.1.0/shop.yaml, v1.0.0, BLOCKED']);
  });

  test('one baseline file keeps to the spec in the usual place', async () => {
    const repo = released({ 'openapi.yaml': SHOP, 'billing.yaml': BILLING, 'last.yaml': SHOP });
    expect(gist(await gateIn(repo.path, { baseline: 'file:last.yaml' }))).toEqual([
      'openapi.yaml, file:last.yaml, APPROVED',
    ]);
  });
});
