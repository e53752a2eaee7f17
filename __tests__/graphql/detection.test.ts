import { detectSchemas, sameSchemaIn } from '../../src/graphql/detect/detect-schemas.ts';
import { sniffGraphql } from '../../src/graphql/detect/sniff.ts';
import { memoryTree } from '../support/memory-tree.ts';

const detect = (files) => detectSchemas(memoryTree(files), Object.keys(files));

test.each([
  ['a.txt', '# Licence\n"""\ntype: text\n"""\ntype Query {\n a: Int }', 'sdl'],
  ['a.sdl', `${'# A long licence.\n'.repeat(500)}extend schema @link(url: "u")`, 'sdl'],
  ['a.txt', Buffer.from('\ufeffscalar Date\nscalar Time', 'utf16le'), 'sdl'],
  ['a.graphql', 'tpye Query { a: Int }', 'sdl'],
  ['a.graphql', '#import "./b.graphql"\nquery Me($id: ID) { me }', 'document'],
  ['a.gql', 'fragment F on User { id }', 'document'],
  ['a.GQL', '{ first: me { id } }', 'document'],
  ['a.json', '{ "data": { "__schema": {} } }', 'introspection'],
  ['a.json', '{ "openapi": "3.1.0", "x": "__schema" }', undefined],
  ['a.yaml', 'type: object\nschema: {}', undefined],
  ['a.yaml', '"openapi": "3.1.0"', undefined],
  ['a.yaml', '{ openapi: 3.1.0 }', undefined],
])('the content of %s, case %#', (path, content, kind) => {
  expect(sniffGraphql(path, Buffer.from(content))).toBe(kind);
});

test('a schema is told from client documents, fixtures and its own introspection', async () => {
  const files = {
    'schema.graphql': 'type Query { a: Int }',
    'schema.json': { __schema: {} },
    'web/me.graphql': 'query { a }',
    'web/local.graphql': 'extend type Query { b: Int } query { b @client }',
    'src/__tests__/old.graphql': 'type Query { z: Int }',
  };
  expect(await detect(files)).toEqual([{ spec: 'schema.graphql', files: ['schema.graphql'] }]);
});

test('an introspection result counts where there is no SDL', async () => {
  const files = {
    'graphql.schema.json': { __schema: {} },
    'config.schema.json': { type: 'object' },
  };
  expect(await detect(files)).toEqual([
    { spec: 'graphql.schema.json', files: ['graphql.schema.json'] },
  ]);
});

test('modules that share types are one schema', async () => {
  const files = {
    'src/base.graphqls': 'type Query { node: Node } interface Node { id: ID }',
    'src/posts/post.graphqls': 'type Post implements Node { id: ID }',
    'src/users/mutations.graphqls': 'type Mutation { rename: [User!] }',
    'src/users/user.graphqls': 'type User { id: ID } extend type Query { me: User }',
  };
  expect(await detect(files)).toEqual([{ spec: 'src', files: Object.keys(files) }]);
});

test('modules that repeat `type Query` and share nothing are one schema', async () => {
  const files = {
    'api/a.gql': 'type Query { a(id: ID): Int }',
    'api/b.gql': 'type Query { b(id: ID): Int }',
  };
  expect(await detect(files)).toEqual([{ spec: 'api', files: Object.keys(files) }]);
});

test('two versions that share scalars stay two', async () => {
  const files = {
    'api/scalars.gql': 'scalar Date',
    'api/v1.gql': 'type Query { a: Date }',
    'api/v2.gql': 'type Query { a: Date! }',
  };
  expect(await detect(files)).toEqual([
    { spec: 'api/v1.gql', files: ['api/scalars.gql', 'api/v1.gql'] },
    { spec: 'api/v2.gql', files: ['api/scalars.gql', 'api/v2.gql'] },
  ]);
});

test('subgraphs stay apart', async () => {
  const files = {
    'reviews/package.json': '{}',
    'reviews/schema.graphql':
      'extend type Query { top: User } extend type User @key(fields: "id") { id: ID }',
    'users/go.mod': '',
    'users/schema.graphql': 'type Query { me: User } type User @key(fields: "id") { id: ID }',
  };
  expect((await detect(files)).map(({ files }) => files)).toEqual([
    ['reviews/schema.graphql'],
    ['users/schema.graphql'],
  ]);
});

test.each([
  [
    'a file that has since been deleted',
    { 'api/a.gql': 'type Query { a: Int }', 'api/b.gql': 'extend type Query { b: Int }' },
    ['api/a.gql', 'api/b.gql'],
  ],
  [
    'a deleted file of mutations that shared no type',
    { 'api/a.gql': 'type Query { a: Int }', 'api/m.gql': 'type Mutation { m: Int }' },
    ['api/a.gql', 'api/m.gql'],
  ],
  [
    'the one file that it was split from',
    { 'api/all.gql': 'type Query { a: Int }' },
    ['api/all.gql'],
  ],
  ['no schema elsewhere', { 'other/a.gql': 'type Query { a: Int }' }, []],
])('at the baseline it has %s', async (_, files, expected) => {
  const detected = { spec: 'api/a.gql', files: ['api/a.gql'] };
  expect(await sameSchemaIn(memoryTree(files), detected)).toEqual(expected);
});
