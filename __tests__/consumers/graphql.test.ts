import { impactOf, namesOf, pactOf, PACTS, REGISTRY } from './impact-support.ts';

const SCHEMA = `directive @cached(ttl: Int) on FIELD
type Query {
  user(id: ID!, locale: String): User
  users(filter: UserFilter): [User]
  search(text: String): [Result]
  node: Node
}
interface Node { id: ID }
type User implements Node { id: ID name: String! nickname: String role: Role posts(first: Int): [Post] }
type Post implements Node { id: ID title: String author: User }
union Result = User | Post
enum Role { ADMIN GUEST MEMBER }
input UserFilter { role: Role city: String range: Range }
input Range { from: Int to: Int }
`;
const options = (sources) => ({ old: SCHEMA, spec: 'schema.graphql', sources });
const edited = (from, to) => {
  expect(SCHEMA).toContain(from);
  return SCHEMA.replace(from, to);
};
const NO_NICKNAME = SCHEMA.replace('nickname: String', '');

const DOCUMENTS = {
  names: '{ user(id: 1, locale: "en") { name @cached(ttl: 1) } }',
  alias: 'query ($l: String) { user(id: 1, locale: $l) { name: nickname posts { title } } }',
  roles: 'query ($l: String!) { user(id: 1, locale: $l) { role } }',
  literal: '{ users(filter: { role: GUEST, range: { from: 1 } }) { id } }',
  variable: 'query ($f: UserFilter) { users(filter: $f) { id } }',
  search: '{ search { ... on Post { id } } node { ...U } } fragment U on User { id }',
};
const files = Object.fromEntries(
  Object.entries(DOCUMENTS).map(([name, text]) => [`${name}/q.graphql`, text]),
);

test.each([
  ['nickname: String', '', ['alias']],
  ['name: String!', 'name: String', ['names']],
  ['author: User', '', []],
  ['search(text: String)', 'search', []],
  ['id: ID!, locale: String', 'id: ID!', ['alias', 'names', 'roles']],
  ['locale: String', 'locale: String!', ['alias']],
  ['posts(first: Int)', 'posts(first: Int, after: ID!)', ['alias']],
  ['ADMIN GUEST', 'ADMIN', ['literal', 'roles', 'variable']],
  ['GUEST MEMBER', 'GUEST', ['roles', 'variable']],
  ['city: String', '', ['variable']],
  ['from: Int', 'from: Int!', ['variable']],
  ['to: Int', 'to: Int!', ['literal', 'variable']],
  ['User | Post', 'User', ['search']],
  ['User | Post', 'Post', []],
  ['User implements Node', 'User', ['search']],
  ['Post implements Node', 'Post', []],
  ['@cached(ttl: Int)', '@cached', ['names']],
])('documents in the work tree, when %j becomes %j: %j', async (from, to, names) => {
  expect(await namesOf(edited(from, to), files, options())).toEqual(names);
});

describe('finding documents', () => {
  test('fragments are followed across files and packages, through cycles', async () => {
    const tree = {
      'apps/web/package.json': { name: '@shop/web' },
      'apps/web/src/page.gql': '{ user(id: 1) { ...Card } }',
      'apps/admin/page.graphql': '{ user(id: 1) { ...Card } } fragment Card on User { name }',
      'shared/card.graphql': 'fragment Card on User { ...Nick }',
      'shared/nick.graphql': 'fragment Nick on User { nickname posts { author { ...Nick } } }',
    };
    expect(await namesOf(NO_NICKNAME, tree, options())).toEqual(['@shop/web']);
  });

  test('the config and the registry name their consumers', async () => {
    const query = '{ users { nickname } }';
    const registry = { app: { team: 'mobile', environments: ['prod'], documents: ['b/**'] } };
    const tree = {
      'a/1.graphql': query,
      'b/1.graphql': query,
      'c/1.graphql': query,
      [REGISTRY]: registry,
    };
    expect(
      (await impactOf(NO_NICKNAME, tree, options({ documents: { web: ['a'] } }))).affected,
    ).toEqual([
      { name: 'app', team: 'mobile', environments: ['prod'] },
      { name: 'web', team: null, environments: [] },
    ]);
  });

  test('templates in scripts are read', async () => {
    const tree = {
      'a/page.tsx': 'const Q = gql`\n  { users { ...F } }\n  ${F}\n`;',
      'a/part.ts': 'export const F = graphql(`fragment F on User { nickname }`);',
      'b/page.js': '// Uses gql `as is`.\nconst Q = /* GraphQL */ `{ users { id } }`;',
    };
    expect(await namesOf(NO_NICKNAME, tree, options({ documents: ['a', 'b'] }))).toEqual(['a']);
  });

  test('documents for another schema are no source', async () => {
    const tree = { 'tools/q.graphql': '{ viewer { login } }', 'x/types.graphql': 'type A {' };
    expect(await impactOf(NO_NICKNAME, tree, options())).toEqual({ warnings: [] });
  });
});

describe('bad documents', () => {
  const broken = { 'web/q.graphql': '{\n  users {\n    name(\n}' };
  const message =
    'web/q.graphql:4: this GraphQL document has a syntax error: Expected Name, found "}". Correct it.';

  test('a configured one stops the run', async () => {
    await expect(impactOf(NO_NICKNAME, broken, options({ documents: ['web'] }))).rejects.toThrow(
      message,
    );
  });

  test.each([
    [broken, undefined, message],
    [
      { 'web/q.graphql': '{ users {\n...Gone } }' },
      undefined,
      'web/q.graphql:2: the fragment Gone is in none',
    ],
    ...['\n\n', '\r\n\r\n', '\r;\n'].map((twoLines) => [
      { 'web/q.ts': twoLines + 'gql`{ users { ${fields} } }`' },
      ['web'],
      'web/q.ts:3: this GraphQL document has',
    ]),
  ])('others leave consumers unknown: %#', async (tree, documents, warning) => {
    expect(await impactOf(NO_NICKNAME, tree, options({ documents }))).toEqual({
      complete: false,
      affected: [],
      warnings: [expect.stringContaining(warning)],
    });
  });
});

describe('pacts', () => {
  test.each([
    ['nickname: String', '', ['profile']],
    ['name: String!', '', []],
    ['ADMIN GUEST', 'GUEST', ['profile']],
    ['ADMIN GUEST', 'ADMIN', []],
    ['city: String', '', []],
    ['city: String', 'city: String!', ['profile']],
  ])('with the values of their variables, when %j becomes %j: %j', async (from, to, names) => {
    expect(await namesOf(edited(from, to), PACTS, options())).toEqual(names);
  });

  test('by GET, in a batch, as bare text, and persisted', async () => {
    const query = '{ users { nickname } }';
    const requests = {
      bare: { method: 'POST', headers: { 'Content-Type': 'application/graphql' }, body: query },
      batch: { method: 'POST', body: [{ query: '{ node { id } }' }, { query }] },
      get: { query: { query: [query] } },
      other: { method: 'POST', body: { query: '{ users { id } }' } },
      persisted: { method: 'POST', body: { extensions: { persistedQuery: { sha256Hash: 'a' } } } },
    };
    const tree = Object.entries(requests).map(([name, request]) => [
      `pacts/${name}.json`,
      pactOf(name, [[{ path: '/graphql', ...request }, {}]]),
    ]);
    expect(await namesOf(NO_NICKNAME, Object.fromEntries(tree), options())).toEqual([
      'bare',
      'batch',
      'get',
      'persisted',
    ]);
  });
});

test.each([
  ['nickname: String', '', ['user'], true],
  ['nickname: String', '', ['Query.search'], true],
  ['Post implements Node', 'Post', ['user'], true],
  ['nickname: String', '', { 'query user': ['name', 'posts.title'] }, false],
  ['nickname: String', '', { user: ['posts.author.nickname'] }, true],
  ['nickname: String', '', { user: ['posts'] }, true],
  ['nickname: String', '', { search: ['User.nickname'] }, true],
  ['nickname: String', '', { search: ['Post.title'] }, false],
  ['locale: String', 'locale: String!', { user: { sends: ['locale'] } }, false],
  ['locale: String', 'locale: String!', { user: { sends: ['id'] } }, true],
  ['city: String', '', { users: { sends: ['filter.city'] } }, true],
  ['city: String', '', { users: { sends: ['role'] } }, false],
])('the registry, when %j becomes %j: %j is named: %s', async (from, to, operations, named) => {
  const names = await namesOf(edited(from, to), { [REGISTRY]: { web: { operations } } }, options());
  expect(names).toEqual(named ? ['web'] : []);
});
