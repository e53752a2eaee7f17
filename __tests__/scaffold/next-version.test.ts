import { loadContract } from '../../src/gate/load-contract.ts';
import { nextVersionOf } from '../../src/scaffold/next-version-of.ts';
import { VersionMove } from '../../src/scaffold/version-move.ts';
import { memoryTree } from '../support/memory-tree.ts';

/** The first file is the spec. `expire` lists operations as `VERB path`. */
async function scaffold(files, { to = '2', expire = [], out, source } = {}) {
  const tree = memoryTree(files);
  const contract = await loadContract(tree, source ?? { spec: Object.keys(files)[0] });
  const expired = contract.operations.filter(({ verb, path }) =>
    expire.includes(`${verb} ${path}`),
  );
  expect(expired).toHaveLength(expire.length);
  const next = await nextVersionOf(contract, {
    tree,
    move: new VersionMove(contract.version, to),
    expired,
    out,
  });
  const texts = [...next.files].map(([path, content]) => [path, Buffer.from(content).toString()]);
  return { files: Object.fromEntries(texts), warnings: next.warnings };
}

const HEAD = 'openapi: 3.1.0\ninfo: { title: T, version: 1.0.0 }\n';
const NEXT_HEAD = HEAD.replace('1.0.0', '2.0.0');
const OK = "{ responses: { '200': { description: OK } } }";

describe('YAML', () => {
  const before = `# The orders API.
openapi: "3.0.3"
info:
    title:   Orders   # aligned
    version: '1.4.0'  # bumped by hand
servers:
- url: https://v1.example.com/api/v1/
- url: "https://{region}.example.com/{version}"
  variables:
    region: { default: eu }
    version: { default: v1, enum: [v1] }
paths:
    # Going soon.
    /legacy:
        get: ${OK}

    # Orders.
    /orders:
        # Use GET.
        post:
            description: |
                Text.

                # Not a comment.
            responses:
                '200': { description: OK }  # trailing
        # The list.
        get: ${OK}

    /last: { get: ${OK}, put: ${OK} }

# Schemas follow.
components: {}
`;
  const after = `# The orders API.
openapi: "3.0.3"
info:
    title:   Orders   # aligned
    version: '2.0.0'  # bumped by hand
servers:
- url: https://v1.example.com/api/v2/
- url: "https://{region}.example.com/{version}"
  variables:
    region: { default: eu }
    version: { default: v2, enum: [v2] }
paths:
    # Orders.
    /orders:
        # The list.
        get: ${OK}

    /last: { get: ${OK} }

# Schemas follow.
components: {}
`;

  test.each(['\n', '\r\n', '\r'])('keeps comments, quotes and layout, with %j', async (end) => {
    const expire = ['GET /legacy', 'POST /orders', 'PUT /last'];
    expect(
      await scaffold({ 'api/openapi.yaml': before.replaceAll('\n', end) }, { expire }),
    ).toEqual({
      files: { 'api/openapi.v2.yaml': after.replaceAll('\n', end) },
      warnings: [],
    });
  });

  test('moves the prefix of paths, and references to them', async () => {
    const spec = (v) => `paths:
  /${v}/orders/{v1}/v1:
    get: ${OK}
  "/api/${v}/carts":
    get:
      responses:
        '200': { $ref: '#/paths/~1${v}~1orders~1%7Bv1%7D~1v1/get/responses/200' }
  /health:
    get: ${OK}
`;
    const { files } = await scaffold({ 'a.yml': HEAD + spec('v1') });
    expect(files).toEqual({ 'a.v2.yml': NEXT_HEAD + spec('v2') });
  });

  test('a version that would read as a number is quoted', async () => {
    const spec = (version, v) =>
      `swagger: '2.0'\ninfo:\n  title: T\n  version: ${version}\nbasePath: /${v}\npaths: {}\n`;
    const { files } = await scaffold({ 'v1/swagger.yaml': spec('1.52', 'v1.52') });
    expect(files).toEqual({ 'v2/swagger.yaml': spec("'2.0'", 'v2.0') });
  });

  test('no paths are left as an empty map', async () => {
    const spec = `${HEAD}servers: [{ url: /v1 }]\npaths:\n  /a:\n    get: ${OK}\ntags: []\n`;
    const { files } = await scaffold({ 'a.yml': spec }, { expire: ['GET /a'] });
    expect(files['a.v2.yml']).toBe(`${NEXT_HEAD}servers: [{ url: /v2 }]\npaths:\n  {}\ntags: []\n`);
  });

  test('what others depend on stays, with a warning', async () => {
    const rest = `paths:
  /anchored:
    get: &shared ${OK}
  /referred:
    get: ${OK}
  /users:
    get: *shared
    put: { responses: { '200': { $ref: '#/paths/~1referred/get/responses/200' } } }
`;
    expect(
      await scaffold({ 'a.yml': HEAD + rest }, { expire: ['GET /anchored', 'GET /referred'] }),
    ).toEqual({
      files: { 'a.v2.yml': NEXT_HEAD + rest },
      warnings: [
        'GET /anchored is past its sunset but stays, because a YAML alias shares its text. Remove it by hand.',
        'GET /referred is past its sunset but stays, because a.yml refers to #/paths/~1referred/get/responses/200. Remove it by hand.',
        'No server URL, base path or path has a version such as /v1 that could move to v2, so the URLs stay as they are.',
      ],
    });
  });

  test('a path that the new version already has is not doubled', async () => {
    const rest = `paths:\n  /v1/a: { get: ${OK} }\n  /v2/a: { get: ${OK} }\n`;
    expect(await scaffold({ 'a.yml': HEAD + rest })).toEqual({
      files: { 'a.v2.yml': NEXT_HEAD + rest },
      warnings: ['/v1/a stays, because the spec already has /v2/a. Keep one of them.'],
    });
  });
});

describe.each([0, 2, '\t'])('JSON with the indent %j', (indent) => {
  const spec = (version, names) => {
    const item = { get: { responses: { 200: { description: 'OK' } } } };
    const paths = Object.fromEntries(names.map((name) => [`/v${version}/${name}`, item]));
    return JSON.stringify(
      { openapi: '3.0.3', info: { title: 'T', version: `${version}.0.0` }, paths },
      null,
      indent,
    );
  };

  test.each(['a', 'b', 'c', 'ab', 'bc', 'ac', 'abc'])('without %s', async (gone) => {
    const expire = [...gone].map((name) => `GET /v1/${name}`);
    const { files } = await scaffold({ 'api-v1.json': spec(1, [...'abc']) }, { expire });
    expect(files).toEqual({
      'api-v2.json': spec(
        2,
        [...'abc'].filter((it) => !gone.includes(it)),
      ),
    });
  });
});

describe('a split spec', () => {
  const item = (up) => `get:
  description: { $ref: ../intro.md }
  responses:
    '200': { $ref: '../openapi.yaml#/components/responses/OK' }
    '500': { $ref: ${up}/common/error.yaml }
`;
  const root = `servers: [{ url: /v1 }]
paths:
  /orders: { $ref: ./paths/orders.yaml }
  /old: { $ref: ./paths/old.yaml }
components: { responses: { OK: { description: OK } } }
`;
  const files = {
    'api/openapi.yaml': HEAD + root,
    'api/paths/orders.yaml': `${item('../..')}put: ${OK}\n`,
    'api/paths/old.yaml': `get: ${OK}\n`,
    'api/intro.md': '# Orders: all of them\n',
    'api/unrelated.yaml': 'a: 1\n',
    'common/error.yaml': 'description: Error\n',
  };
  const expire = ['GET /old', 'PUT /orders'];

  test('gets a folder, without the files that only removed operations used', async () => {
    expect(await scaffold(files, { expire })).toEqual({
      files: {
        'api/v2/openapi.yaml': NEXT_HEAD + root.replace('/v1', '/v2').replace(/ {2}\/old.*\n/, ''),
        'api/v2/paths/orders.yaml': item('../../..'),
        'api/v2/intro.md': files['api/intro.md'],
      },
      warnings: ["common/error.yaml lies outside the spec's folder, so both versions share it."],
    });
  });

  test('references follow a root that is renamed', async () => {
    const next = await scaffold(files, { expire, out: 'next/root.yaml' });
    expect(next.files['next/paths/orders.yaml']).toBe(item('../..').replace('openapi.', 'root.'));
  });
});

describe('GraphQL', () => {
  test('loses its expired root fields, and a root type left empty', async () => {
    const schema = `schema {
  query: Q
  mutation: M
}

# Reading.
type Q {
  # Slow.
  "All users."
  all(
    first: Int
  ): [ID] @deprecated

  one: ID # kept
}

type M { drop: ID }
`;
    expect(
      await scaffold({ 'schema.graphql': schema }, { expire: ['QUERY all', 'MUTATION drop'] }),
    ).toEqual({
      files: {
        'schema.v2.graphql':
          'schema {\n  query: Q\n}\n\n# Reading.\ntype Q {\n  one: ID # kept\n}\n',
      },
      warnings: [],
    });
  });

  test('a folder is copied beside itself', async () => {
    const files = {
      'graph/base.graphql': 'type Query { a: ID }\n',
      'graph/more/b.graphql': 'extend type Query { b: ID }\n',
      'graph/more/c.graphql': 'extend type Query { c: ID }\n',
    };
    const source = { spec: 'graph', schemaFiles: Object.keys(files) };
    expect((await scaffold(files, { source, expire: ['QUERY a', 'QUERY c'] })).files).toEqual({
      'graph-v2/base.graphql': 'type Query\n',
      'graph-v2/more/b.graphql': files['graph/more/b.graphql'],
    });
  });

  test('the last query field stays', async () => {
    expect(await scaffold({ 's.gql': 'type Query { a: ID }' }, { expire: ['QUERY a'] })).toEqual({
      files: { 's.v2.gql': 'type Query { a: ID }' },
      warnings: ['Query.a is past its sunset but stays, because a schema needs a query field.'],
    });
  });
});

test.each([
  ['1.4.0', 'v2', ['v1', 'v3'], '2.0.0', { v1: 'v2' }],
  ['v1.4.0', '3.1.0-rc.1', ['V1'], 'v3.1.0-rc.1', { V1: 'V3' }],
  ['71', '72', ['v71'], '72', { v71: 'v72' }],
  ['0.3.1', '0.4', ['v0'], '0.4.0', {}],
  ['0.3.1', '1', ['v1beta1'], '1.0.0', { v1beta1: 'v1' }],
  ['1.0.0', '2', ['v3'], '2.0.0', {}],
  ['2023-08-16', '2', ['v1'], '2', { v1: 'v2' }],
  ['2023-08-16', '2024-01-01', ['v1', '2023-08-16'], '2024-01-01', { '2023-08-16': '2024-01-01' }],
])('from %s to %s, with the URL segments %j', (from, to, segments, version, moves) => {
  const move = new VersionMove(from, to);
  expect([move.to, Object.fromEntries(move.segmentMoves(segments))]).toEqual([version, moves]);
});

test.each([
  ['1.5.0', "--to 1.5.0 is not a later major version than the spec's 1.4.0. Give 2.0.0."],
  ['next', '--to "next" is not a version. Give one such as 2.0.0.'],
  ['2/../x', '--to "2/../x" is not a version. Give one such as 2.0.0.'],
])('--to %s is refused', (to, message) => {
  expect(() => new VersionMove('1.4.0', to)).toThrow(message);
});
