import { buildSchema, introspectionFromSchema } from 'graphql';
import { GateError } from '../../src/errors/gate-error.ts';
import { loadGraphql } from '../../src/graphql/load-graphql.ts';
import { validateGraphql } from '../../src/graphql/validate-graphql.ts';
import { memoryTree } from '../support/memory-tree.ts';
import { diff, load, summary } from './support/diff.ts';

const coordinates = ({ operations }) =>
  operations.map(({ verb, origin }) => `${verb} ${origin.pointer}`);
const places = ({ result }) =>
  result.findings.map(({ evidence }) =>
    [evidence.old, evidence.new].map(({ file, line }) => `${file}:${line}`).join(' -> '),
  );
const refusal = (schema) =>
  load(schema).then(
    () => 'no error',
    (error) => (error instanceof GateError ? error.message : error),
  );

describe('several files', () => {
  const files = {
    'api/a.graphql': 'type Query { a: A }',
    'api/deep/b.GRAPHQLS': 'type A { x: Int }\nextend type Query { b: Int }',
    'api/c.gql': 'type Query { c: Int }',
    'api/empty.graphql': '# Nothing yet.',
    'api/client.graphql': 'query { a { ${broken} } }',
    'api/node_modules/x/d.graphql': 'type Query { d: Int }',
  };

  test.each([
    ['api', ['a', 'c', 'b']],
    ['./api/', ['a', 'c', 'b']],
    ['api/**/*.{graphql,GRAPHQLS}', ['a', 'b']],
    ['api/c.gql', ['c']],
  ])('%s is one schema', async (spec, fields) => {
    const contract = await loadGraphql(memoryTree(files), spec);
    expect(contract.operations.map(({ id }) => id)).toEqual(fields);
  });

  test('a folder with no schema is refused', () =>
    expect(loadGraphql(memoryTree(files), 'web')).rejects.toThrow(
      'web: there is no GraphQL schema here.',
    ));

  test('evidence is the line of the name, in the file that has it', async () => {
    const root = ['a.graphql', '\ntype Query { a: Int }'];
    const before = new Map([
      root,
      ['b.graphql', 'extend type Query {\n"""\nText\n"""\nb: Int!\nc: Int }'],
    ]);
    const after = new Map([root, ['c.graphql', 'extend type Query { "Text" b: Int }']]);
    expect(places(await diff(before, after))).toEqual([
      'b.graphql:6 -> a.graphql:2',
      'b.graphql:5 -> c.graphql:1',
    ]);
  });
});

describe('what servers publish', () => {
  test.each([
    [
      'a subgraph',
      'extend schema @link(url: "u", import: ["@key"]) extend type Query { me: User _entities(r: [_Any!]!): Int } extend type User @key(fields: "id") { id: ID! @external }',
      ['QUERY Query.me', 'QUERY Query._entities'],
    ],
    [
      'AppSync',
      'type Query @aws_iam { at(day: AWSDate): AWSJSON @aws_auth(cognito_groups: ["a"]) }',
      ['QUERY Query.at'],
    ],
    [
      'custom roots',
      'schema { query: Q } extend schema { mutation: M } type Q { a: Int } type M { b: Int } type Subscription { c: Int }',
      ['QUERY Q.a', 'MUTATION M.b'],
    ],
    [
      'empty braces, and interfaces after commas',
      'type Mutation {} interface A { a: Int } interface B { a: Int } type Query implements A, B { a: Int }',
      ['QUERY Query.a'],
    ],
  ])('%s', async (_, sdl, expected) => {
    const contract = await load(sdl);
    expect([coordinates(contract), contract.warnings]).toEqual([expected, []]);
  });

  test('a field defined twice alike is a warning, and keeps the marks of both', async () => {
    const { warnings, deprecations } = await load(
      'type Query {\na(x: Int y: ID): Int\na(y: ID x: Int): Int @deprecated\n}',
    );
    expect(warnings).toEqual([
      'schema.graphql:3: Query.a is defined twice, alike (see schema.graphql:2). Remove one definition.',
    ]);
    expect(deprecations.map(({ subject }) => subject)).toEqual(['Query.a']);
  });
});

describe('saved another way', () => {
  const before = '"Café"\ntype Query {\n  a: Int\n  b: Int!\n}\n';
  const after = before.replace('Int!', 'Int');

  test.each([
    ['with a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['as UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['as Windows-1252', (text) => Buffer.from(text, 'latin1')],
    ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['with CR', (text) => text.replaceAll('\n', '\r')],
  ])('%s', async (_, save) => {
    const expected = ['schema.graphql:4 -> schema.graphql:4'];
    expect([
      places(await diff(save(before), after)),
      places(await diff(before, save(after))),
    ]).toEqual([expected, expected]);
  });
});

describe('introspection', () => {
  const introspect = (sdl, options) => introspectionFromSchema(buildSchema(sdl), options);
  const lineOf = (result, text) =>
    JSON.stringify(result, null, 2)
      .split('\n')
      .findIndex((line) => line.includes(text)) + 1;

  test('gives the findings of the SDL, at its own lines', async () => {
    const [before, after] = [
      'type Query { a: Int gone: Int @deprecated }',
      'type Query { a: Int }',
    ];
    const old = { data: introspect(before) };
    expect(await summary(old, introspect(after))).toEqual(await summary(before, after));
    expect(places(await diff(old, after))).toEqual([
      `schema.json:${lineOf(old, '"gone"')} -> schema.graphql:1`,
    ]);
  });

  test('what it does not tell is not a change', async () => {
    const sdl =
      'directive @d repeatable on FIELD | OBJECT input O @oneOf { x: Int } type Query @d { a(o: O): Int }';
    expect(
      await summary(introspect(sdl, { oneOf: false, directiveIsRepeatable: false }), sdl),
    ).toEqual([]);
  });

  test('an unknown type is refused at its line', async () => {
    const result = introspect('type Query { a: Int }');
    result.__schema.types[0].fields[0].type.name = 'Lost';
    expect(await refusal(result)).toMatch(
      `schema.json:${lineOf(result, '"Lost"')}: unknown type "Lost".`,
    );
  });

  test.each([
    [
      { data: null, errors: [{ message: 'Introspection is off' }] },
      '"data" is missing or is not an object',
    ],
    [
      { __schema: { types: [{ kind: 'ENUM', name: 'E', enumValues: [{ name: 'null' }] }] } },
      'an enum value is named null',
    ],
    [{ __schema: {} }, '"types" is missing or is not a list'],
    [
      { __schema: { types: [{ kind: 'OBJECT', name: 'A' }] } },
      '"fields" is missing or is not a list',
    ],
    [{ __schema: { types: [{ kind: 'SCALAR', name: '`${x}`' }] } }, 'is not a GraphQL name'],
    [{ __schema: { types: [{ kind: 'THING', name: 'A' }] } }, 'has no known "kind"'],
  ])('%j is refused', async (result, cause) => {
    expect(await refusal(result)).toMatch(new RegExp(`^schema\\.json:\\d+: .*${cause}`));
  });
});

test.each([
  ['type Query {\n  a Int\n}', ':2: GraphQL syntax error: Expected ":", found Name "Int".'],
  [
    'type User { a: Int }\ntype Query {\n  a:\n Usr }',
    ':4: unknown type "Usr". Did you mean "User"?',
  ],
  ['type Query { a: Int }\nunion U = Lost', ':2: unknown type "Lost".'],
  ['type Query { a: AWSThing }', ':1: unknown type "AWSThing".'],
  ['\nschema { query: Root } type Query { a: Int }', ':2: the query root Root is an unknown type.'],
  [
    'type Query { a: Int\na: ID }',
    ':2: Query.a is defined twice, and differently (see schema.graphql:1).',
  ],
  [
    'type Query { a: Int }\nenum Query { A }',
    ':2: Query is of the kind enum here, but object at schema.graphql:1.',
  ],
  ['type Query { a(q: Query): Int }', ':1: Query.a(q:) has the output type Query.'],
  ['type Query { a: I } input I { a: Int }', ':1: Query.a has the input type I.'],
  ['type Query implements Query { a: Int }', ':1: Query names the object Query. Only an interface'],
  ['type Query { a: Int }\n<<<<<<< HEAD\n', ':2: the file holds git merge conflict markers.'],
  ['query Me { me { id } }', ': not a GraphQL schema: this is a client document'],
  ['', ': not a GraphQL schema: it defines no type.'],
  [`type Query { a: ${'['.repeat(9999)}`, ':1: nesting is deeper than the limit of 64 levels.'],
  [
    `type Query { a(x: Int = ${'{a: '.repeat(9999)}`,
    ':1: nesting is deeper than the limit of 64 levels.',
  ],
  ['#\n'.repeat(2_000_001), ': the file has more than the limit of 2 million lines.'],
])('bad SDL %# names its place and cause', async (sdl, message) => {
  expect(await refusal(sdl)).toMatch(`schema.graphql${message}`);
});

test('the limit on tokens holds for all files together', async () => {
  const half = `scalar S @d(list: [${'1 '.repeat(500_000)}])`;
  const files = new Map([
    ['a.graphql', half],
    ['b.graphql', half],
  ]);
  expect(await refusal(files)).toMatch(
    'b.graphql:1: the schema has more than the limit of 1 million tokens.',
  );
});

test('validation reports the rest, at the element at fault', async () => {
  const contract = await load(
    'interface Node { id: ID }\ntype Query { a: Int }\ntype User implements Node { a: Int }',
  );
  expect(validateGraphql(contract).map(({ message }) => message)).toEqual([
    'schema.graphql:3: Interface field Node.id expected but User does not provide it.',
  ]);
  expect(validateGraphql(await load('type User @key(fields: "id") { id: ID }'))).toEqual([]);
});

test('a block string has the value that graphql-js gives it', async () => {
  const schema = (value) => `type Query { a(s: String = ${value}): Int }`;
  expect(await summary(schema('"""\n  x\n    y\n"""'), schema('"x\\n  y"'))).toEqual([]);
  expect(await summary(schema('"""a \\""" b"""'), schema('"a \\"\\"\\" b"'))).toEqual([]);
});

test('a chain of 5,000 types needs no deep recursion', async () => {
  const chain = Array.from({ length: 5000 }, (_, n) => `type T${n} { next: T${n + 1} }`).join('\n');
  const schema = (last) => `type Query { a: T0 } ${chain} type T5000 { ${last} }`;
  const { result } = await diff(schema('x: Int y: Int'), schema('x: Int'));
  expect(result.findings.map(({ subject, operations }) => [subject, operations.length])).toEqual([
    ['T5000.y', 1],
  ]);
});
