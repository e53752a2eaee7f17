import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { buildSchema, GraphQLError } from 'graphql';
import { createHandler } from 'graphql-http/lib/use/http';

export const TOKEN = 'example-token';
export const SDL = readFileSync(new URL('schema.graphql', import.meta.url), 'utf8');

const authors = [{ __typename: 'Author', id: 'a1', name: 'Jane Austen' }];
const books = [
  { __typename: 'Book', id: 'b1', title: 'Emma', genre: 'FICTION', pages: 474, authors },
  { __typename: 'Book', id: 'b2', title: 'Sanditon', genre: 'FICTION', shelf: 'F2', authors },
];

function createResolvers() {
  const loans = [];
  const bookWith = (id) => {
    const book = books.find((one) => one.id === id);
    if (!book) throw new GraphQLError(`There is no book ${id}.`);
    return book;
  };
  const forMembers = (resolve) => (args, context) => {
    if (context.isMember) return resolve(args);
    throw new GraphQLError('Sign in first.', { extensions: { code: 'UNAUTHENTICATED' } });
  };
  return {
    book: ({ id }) => books.find((book) => book.id === id),
    books: ({ genre, first }) =>
      books.filter((book) => !genre || book.genre === genre).slice(0, first),
    search: ({ text }) =>
      [...books, ...authors].filter((one) => (one.title ?? one.name).includes(text)),
    node: ({ id }) => [...books, ...authors].find((one) => one.id === id),
    me: forMembers(() => ({ name: 'Example member', loans })),
    borrowBook: forMembers(({ bookId, until }) => {
      loans.push({ book: bookWith(bookId), until });
      return loans.at(-1);
    }),
    addReview: forMembers(({ input }) => ({ ...input, book: bookWith(input.bookId) })),
  };
}

/** Serves the schema on loopback. `overrides` replace options of graphql-http's handler. */
export async function startServer({ port = 0, ...overrides } = {}) {
  const handler = createHandler({
    schema: buildSchema(SDL),
    rootValue: createResolvers(),
    context: ({ headers }) => ({ isMember: headers.authorization === `Bearer ${TOKEN}` }),
    ...overrides,
  });
  const server = createServer(handler);
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/graphql`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { url } = await startServer({ port: Number(process.argv[2] ?? 4000) });
  console.log(`Listening on ${url}`);
}
