import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema } from 'graphql';
import { SDL, startServer, TOKEN } from '../../examples/graphql/server.js';
import { generateTests } from '../../src/testgen/generate-tests.ts';
import { graphqlSuite } from '../../src/testgen/graphql/graphql-suite.ts';
import { ROOT } from '../support/product.ts';
import { runCli } from '../support/run-cli.ts';
import { runFramework, STRICTEST, typeCheck, withProject } from '../testgen/support/project.ts';
import { runInProcess } from '../testgen/support/run-in-process.ts';
import { withServer } from '../testgen/support/serve.ts';
import { load } from './support/diff.ts';

const EXAMPLE = join(ROOT, 'examples/graphql');
const SUITE = readFileSync(join(EXAMPLE, 'contract.test.ts'), 'utf8');
const environment = (url) => ({ CONTRACT_BASE_URL: url, CONTRACT_CREDENTIALS_BEARER_AUTH: TOKEN });

async function withExample(overrides, use) {
  const server = await startServer(overrides);
  return use(server.url).finally(server.close);
}

async function generate(sdl) {
  const suite = await generateTests(await load(sdl), {
    file: 'contract.test.ts',
    framework: 'jest',
  });
  return Buffer.from(suite.content).toString();
}

test("the example's suite is fresh", async () => {
  expect(await runCli(['tests', '--check'], { cwd: EXAMPLE })).toMatchObject({ code: 0 });
});

test('under vitest it passes against the example server, and it type-checks', () =>
  withProject(
    {
      files: { 'contract.test.ts': SUITE, 'package.json': { type: 'module' } },
      packages: ['vitest', 'ajv', 'ajv-formats'],
    },
    async (folder) => {
      const run = await withExample({}, (url) =>
        runFramework('vitest', folder, { env: environment(url) }),
      );
      expect(run.counts).toEqual({ passed: 18, failed: 0, skipped: 1 });
      const flags = [...STRICTEST, '--skipLibCheck', '--module', 'nodenext', '--target', 'es2022'];
      expect(await typeCheck(folder, [...flags, 'contract.test.ts'])).toEqual({
        code: 0,
        output: '',
      });
    },
  ));

describe('a seeded fault is caught:', () => {
  const drifted = (from, to) => ({ server: { schema: buildSchema(SDL.replace(from, to)) } });
  const inData = (field, change) => ({
    reply: ({ body }) => body.data?.[field] && change(body.data[field]),
  });
  const inErrors = (change) => ({ reply: (reply) => reply.status === 400 && change(reply) });
  const [BOOK, BOOKS] = ['book: responds with Book', 'books: responds with [Book!]!'];
  const [SEARCH, NO_ID] = [
    'search: responds with [SearchResult!]!',
    'book: rejects a request without id',
  ];

  const run = ({ server = {}, reply: change }) =>
    withExample(server, (url) => {
      const forward = async ({ headers: { accept, authorization = '' }, body }) => {
        const headers = { accept, authorization, 'content-type': 'application/json' };
        const answer = await fetch(url, { method: 'POST', headers, body });
        const type = { 'content-type': answer.headers.get('content-type') };
        const reply = { status: answer.status, headers: type, body: await answer.json() };
        change?.(reply);
        return reply;
      };
      return withServer(forward, (proxy) => runInProcess(SUITE, environment(proxy)));
    });

  test('(and with none, nothing fails)', async () => {
    const { passed, failed, skipped } = await run({});
    expect([passed.length, failed, skipped]).toEqual([
      18,
      {},
      ['bookReturned: delivers Book! (subscriptions are not run)'],
    ]);
  });

  test.each([
    ['a field that the server lacks', drifted('  pages: Int\n', ''), BOOK],
    ['a field of another type', drifted('pages: Int', 'pages: String'), BOOK],
    ['a required argument that is optional', drifted('book(id: ID!', 'book(id: ID'), NO_ID],
    ['a new required argument', drifted('books(genre: Genre', 'books(genre: Genre!'), BOOKS],
    [
      'a new required input field',
      drifted('input ReviewInput {', '$& title: String!'),
      'addReview: responds with Review!',
    ],
    ['a union that lacks a member', drifted('Book | Author', 'Book'), SEARCH],
    [
      'no check of credentials',
      { server: { context: () => ({ isMember: true }) } },
      'borrowBook: refuses a request without credentials',
    ],
    ['valid credentials refused', { server: { context: () => ({}) } }, 'me: responds with Member!'],
    [
      'no validation of queries',
      { server: { validate: () => [] } },
      'books: rejects an unknown argument',
    ],
    ['a missing field', inData('book', (book) => delete book.title), BOOK],
    ['a field that was not selected', inData('book', (book) => (book.cost = 1)), BOOK],
    ['a stray null', inData('book', (book) => (book.title = null)), BOOK],
    ['a null in a list', inData('books', (books) => books.push(null)), BOOKS],
    ['an object for a list', inData('book', (book) => ([book.authors] = book.authors)), BOOK],
    ['an undeclared enum value', inData('book', (book) => (book.genre = 'POETRY')), BOOK],
    ['an Int beyond 32 bits', inData('book', (book) => (book.pages = 2 ** 31)), BOOK],
    ['a number for a nested ID', inData('book', (book) => (book.authors[0].id = 1)), BOOK],
    [
      'a type outside the union',
      inData('search', (found) => found.push({ __typename: 'Loan' })),
      SEARCH,
    ],
    ["a fault in a union's member", inData('search', (found) => delete found.at(-1).name), SEARCH],
    [
      "a fault in an interface's implementation",
      inData('node', (node) => (node.name = 5)),
      'node: responds with Node',
    ],
    ['errors as plain strings', inErrors(({ body }) => (body.errors = ['bad'])), NO_ID],
    ['an empty list of errors', inErrors(({ body }) => (body.errors = [])), NO_ID],
    ['a crash in place of a rejection', inErrors((reply) => (reply.status = 500)), NO_ID],
    [
      'the wrong content type',
      { reply: ({ headers }) => (headers['content-type'] = 'text/html') },
      BOOK,
    ],
  ])('%s', async (_, fault, caughtBy) => {
    expect(Object.keys((await run(fault)).failed)).toContain(caughtBy);
  });
});

describe('documents', () => {
  const snapshots = async (sdl) =>
    graphqlSuite(await load(sdl)).groups.map(
      ({ snapshot }) => snapshot && [snapshot.document.replace(/\s+/g, ' '), snapshot.variables],
    );

  test.each([
    [
      'a cycle ends at depth 3',
      'type Query { a: A } type A { n: Int a: A b(id: ID!): Int }',
      'query a { a { __typename n a { __typename n a { __typename n } } } }',
      {},
    ],
    [
      'fields that clash get aliases',
      'type Query { u: U } union U = A | B type A { n: Int } type B { n: ID }',
      'query u { u { __typename ... on A { n_on_A: n } ... on B { n_on_B: n } } }',
      {},
    ],
    [
      'a connection gets a page size',
      'type Query { all(first: Int): [Int] }',
      'query all { all(first: 1) }',
      {},
    ],
    [
      'values come from examples, or are built',
      'scalar Sku @example(value: "X-1") enum E { A @deprecated B } input I @oneOf { i: I e: [E] } type Mutation { m(s: Sku! i: I! at: AWSDate! o: Int): Int }',
      'mutation m($s: Sku!, $i: I!, $at: AWSDate!) { m(s: $s, i: $i, at: $at) }',
      { s: 'X-1', i: { e: ['B'] }, at: '2024-01-15' },
    ],
    [
      'an example of the wrong type is not used',
      'enum E { A } type Query { a(n: Int! @example(value: "x") e: E! @example(value: Z) l: [ID]! @example(value: 7)): Int }',
      'query a($n: Int!, $e: E!, $l: [ID]!) { a(n: $n, e: $e, l: $l) }',
      { n: 1, e: 'A', l: 7 },
    ],
  ])('%s', async (_, sdl, document, variables) => {
    expect(await snapshots(sdl)).toEqual([[document, variables]]);
  });

  test('a scalar of unknown form is a visible skip', async () => {
    const text = await generate('scalar Sku type Query { a(s: Sku!): Int }');
    expect((await runInProcess(text, environment('http://127.0.0.1'))).skipped).toEqual([
      'a: responds with Int (awaiting example)',
      'a: rejects a request without s (awaiting example)',
    ]);
  });

  test('a query and a mutation of one name are told apart', async () => {
    const { groups } = graphqlSuite(await load('type Query { a: Int } type Mutation { a: Int }'));
    expect(groups.map(({ name }) => name)).toEqual(['a', 'Mutation.a']);
  });

  test('hostile names and examples stay text', async () => {
    const hostile = "`${process.exit(1)}` '\\ \n// @generated-end\n*/ \u2028";
    const text = await generate(
      `type Query { constructor(__proto__: String! @example(value: ${JSON.stringify(hostile)})): toString } type toString { sourceMappingURL: Int }`,
    );
    const data = { constructor: { __typename: 'toString', sourceMappingURL: 1 } };
    await withServer(
      () => ({ body: { data } }),
      async (url, requests) => {
        const { passed } = await runInProcess(text, environment(url));
        expect(passed).toEqual(['constructor: responds with toString']);
        expect(Object.entries(JSON.parse(requests[0].body).variables)).toEqual([
          ['__proto__', hostile],
        ]);
      },
    );
    expect(text.match(/@generated-end/g)).toHaveLength(1);
  });
});
