import { stringify } from 'yaml';
import { followRenames } from '../../src/source/git/follow-renames.ts';
import { GitRepo, removeTemporaryFolders } from '../support/git-repo.ts';
import { withRepository } from '../support/with-repository.ts';

afterAll(removeTemporaryFolders);

function spec(title, ...things) {
  const operation = (thing) => ({
    get: { operationId: `list${thing}`, responses: { 200: { description: 'OK' } } },
  });
  const paths = Object.fromEntries(things.map((thing) => [`/${thing}`, operation(thing)]));
  return { openapi: '3.1.0', info: { title, version: '1.0.0' }, paths };
}
const orders = stringify(spec('Orders', 'orders', 'carts'));
const billing = stringify(spec('Billing', 'invoices', 'refunds'));

test.each([
  [
    'a move',
    { 'a.yaml': orders },
    { 'a.yaml': null, 'api/b.yaml': orders },
    { 'api/b.yaml': 'a.yaml' },
  ],
  [
    'a move to JSON, with a new title and more operations',
    { 'a.yaml': orders },
    {
      'a.yaml': null,
      'b.json': JSON.stringify(spec('Shop', 'orders', 'carts', 'users', 'items', 'stores')),
    },
    { 'b.json': 'a.yaml' },
  ],
  [
    'a move that also removes everything',
    { 'a.yaml': orders },
    { 'a.yaml': null, 'b.yaml': stringify(spec('Orders', 'users')) },
    { 'b.yaml': 'a.yaml' },
  ],
  [
    'two moves at once',
    { 'a/openapi.yaml': orders, 'b/openapi.yaml': billing },
    { a: null, b: null, 'c/openapi.yaml': billing, 'd/openapi.yaml': orders },
    { 'c/openapi.yaml': 'b/openapi.yaml', 'd/openapi.yaml': 'a/openapi.yaml' },
  ],
  [
    'a move that leaves a symlink behind',
    { 'a.yaml': orders },
    { 'a.yaml': { symlink: 'b.yaml' }, 'b.yaml': orders },
    { 'b.yaml': 'a.yaml' },
  ],
  [
    'a GraphQL schema',
    { 'a.graphql': 'type Query { orders: [Order] }' },
    { 'a.graphql': null, 'b.gql': 'type Query { orders: [Order!] }' },
    { 'b.gql': 'a.graphql' },
  ],
  ['not a copy', { 'a.yaml': orders }, { 'b.yaml': orders }, {}],
  ['not another API', { 'a/openapi.yaml': orders }, { a: null, 'b/openapi.yaml': billing }, {}],
  [
    'not a file that is no spec',
    { 'a.yaml': 'title: Orders\norders: carts' },
    { 'a.yaml': null, 'b.yaml': orders },
    {},
  ],
])('%s', async (_, before, after, expected) => {
  const origin = GitRepo.create();
  origin.release('v1.0.0', before);
  origin.commit(after);
  const files = Object.keys(after).filter((file) => typeof after[file] === 'string');
  const renames = await withRepository(origin.checkout(), async (repository) =>
    followRenames(repository, await repository.revision('v1.0.0'), files),
  );
  expect(Object.fromEntries(renames)).toEqual(expected);
});
