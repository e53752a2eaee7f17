/**
 * Contract tests. Run them with CONTRACT_BASE_URL set to the address of the provider.
 * `contract-gate tests` rewrites what lies between the two markers, and keeps all else.
 *
 * @generated-by contract-gate
 * @jest-environment node
 */

defineHooks({
  // credentials: { bearerAuth: async () => await signIn() },
  // pathValues: { userId: 42 },
  // providerStates: { getUser: { 404: (request) => (request.path.userId = 0) } },
});

// @generated-start
// From "schema.graphql", by contract-gate. Edits up to the end marker will be lost.
/* eslint-disable */

// prettier-ignore
import { describe, expect, it } from 'vitest';

// prettier-ignore
var contractGateHooks: ContractGate.Hooks | null | undefined;

// prettier-ignore
const contractGate = contractGateRuntime(contractGateSpec());

// prettier-ignore
describe('book', () => {
  const { it, violations, without } = contractGate.operation('book', {
    method: 'POST',
    path: '',
    responses: { 200: 'graphql.response', '4XX': 'graphql.response' },
    success: '200',
  });
  const query = `
    query book($id: ID!) {
      book(id: $id) {
        __typename
        id
        title
        genre
        pages
        authors {
          __typename
          id
          name
        }
        shelf
      }
    }
  `;
  const variables = { id: 'b1' };
  const result = {
    type: 'object',
    required: ['data'],
    properties: {
      data: {
        type: 'object',
        required: ['book'],
        properties: { book: { type: ['object', 'null'], $ref: 'Book.depth2' } },
        additionalProperties: false,
      },
    },
  };

  it('book: responds with Book', async ({ arrange, send }) => {
    // Arrange
    const request = await arrange({ body: { query, variables } });
    // Act
    const response = await send(request);
    // Assert
    expect(response.status).toBe(200);
    expect(response.body?.errors).toBeUndefined();
    expect(violations(response, { schema: result })).toEqual([]);
  });

  it('book: rejects a request without id', async ({ arrange, send }) => {
    // Arrange
    const invalid = 'query book { book { __typename } }';
    const request = without(await arrange({ body: { query: invalid, variables } }), 'body', 'variables', 'id');
    // Act
    const response = await send(request);
    // Assert
    expect([200, 400, 422]).toContain(response.status);
    expect(violations(response, { schema: { $ref: 'graphql.rejection' } })).toEqual([]);
  });
});

// prettier-ignore
describe('books', () => {
  const { it, violations } = contractGate.operation('books', {
    method: 'POST',
    path: '',
    responses: { 200: 'graphql.response', '4XX': 'graphql.response' },
    success: '200',
  });
  const query = `
    query books {
      books {
        __typename
        id
        title
        genre
        pages
        authors {
          __typename
          id
          name
        }
        shelf
      }
    }
  `;
  const variables = {};
  const result = {
    type: 'object',
    required: ['data'],
    properties: {
      data: {
        type: 'object',
        required: ['books'],
        properties: { books: { type: 'array', items: { type: 'object', $ref: 'Book.depth2' } } },
        additionalProperties: false,
      },
    },
  };

  it('books: responds with [Book!]!', async ({ arrange, send }) => {
    // Arrange
    const request = await arrange({ body: { query, variables } });
    // Act
    const response = await send(request);
    // Assert
    expect(response.status).toBe(200);
    expect(response.body?.errors).toBeUndefined();
    expect(violations(response, { schema: result })).toEqual([]);
  });

  it('books: rejects an unknown argument', async ({ arrange, send }) => {
    // Arrange
    const invalid = 'query books { books(noSuchArgument: 1) { __typename } }';
    const request = await arrange({ body: { query: invalid, variables } });
    // Act
    const response = await send(request);
    // Assert
    expect([200, 400, 422]).toContain(response.status);
    expect(violations(response, { schema: { $ref: 'graphql.rejection' } })).toEqual([]);
  });
});

// prettier-ignore
describe('search', () => {
  const { it, violations, without } = contractGate.operation('search', {
    method: 'POST',
    path: '',
    responses: { 200: 'graphql.response', '4XX': 'graphql.response' },
    success: '200',
  });
  const query = `
    query search($text: String!) {
      search(text: $text) {
        __typename
        ... on Book {
          id
          title
          genre
          pages
          authors {
            __typename
            id
            name
          }
          shelf
        }
        ... on Author {
          id
          name
        }
      }
    }
  `;
  const variables = { text: 'a' };
  const result = {
    type: 'object',
    required: ['data'],
    properties: {
      data: {
        type: 'object',
        required: ['search'],
        properties: {
          search: { type: 'array', items: { type: 'object', $ref: 'SearchResult.depth2' } },
        },
        additionalProperties: false,
      },
    },
  };

  it('search: responds with [SearchResult!]!', async ({ arrange, send }) => {
    // Arrange
    const request = await arrange({ body: { query, variables } });
    // Act
    const response = await send(request);
    // Assert
    expect(response.status).toBe(200);
    expect(response.body?.errors).toBeUndefined();
    expect(violations(response, { schema: result })).toEqual([]);
  });

  it('search: rejects a request without text', async ({ arrange, send }) => {
    // Arrange
    const invalid = 'query search { search { __typename } }';
    const request = without(await arrange({ body: { query: invalid, variables } }), 'body', 'variables', 'text');
    // Act
    const response = await send(request);
    // Assert
    expect([200, 400, 422]).toContain(response.status);
    expect(violations(response, { schema: { $ref: 'graphql.rejection' } })).toEqual([]);
  });
});

// prettier-ignore
describe('node', () => {
  const { it, violations, without } = contractGate.operation('node', {
    method: 'POST',
    path: '',
    responses: { 200: 'graphql.response', '4XX': 'graphql.response' },
    success: '200',
  });
  const query = `
    query node($id: ID!) {
      node(id: $id) {
        __typename
        id
        ... on Book {
          title
          genre
          pages
          authors {
            __typename
            id
            name
          }
          shelf
        }
        ... on Author {
          name
        }
      }
    }
  `;
  const variables = { id: 'a1' };
  const result = {
    type: 'object',
    required: ['data'],
    properties: {
      data: {
        type: 'object',
        required: ['node'],
        properties: { node: { type: ['object', 'null'], $ref: 'Node.depth2' } },
        additionalProperties: false,
      },
    },
  };

  it('node: responds with Node', async ({ arrange, send }) => {
    // Arrange
    const request = await arrange({ body: { query, variables } });
    // Act
    const response = await send(request);
    // Assert
    expect(response.status).toBe(200);
    expect(response.body?.errors).toBeUndefined();
    expect(violations(response, { schema: result })).toEqual([]);
  });

  it('node: rejects a request without id', async ({ arrange, send }) => {
    // Arrange
    const invalid = 'query node { node { __typename } }';
    const request = without(await arrange({ body: { query: invalid, variables } }), 'body', 'variables', 'id');
    // Act
    const response = await send(request);
    // Assert
    expect([200, 400, 422]).toContain(response.status);
    expect(violations(response, { schema: { $ref: 'graphql.rejection' } })).toEqual([]);
  });
});

// prettier-ignore
describe('me', () => {
  const { it, violations, without } = contractGate.operation('me', {
    method: 'POST',
    path: '',
    security: [{ bearerAuth: [] }],
    responses: { 200: 'graphql.response', 401: {}, 403: {}, '4XX': 'graphql.response' },
    success: '200',
  });
  const query = `
    query me {
      me {
        __typename
        name
        loans {
          __typename
          book {
            __typename
            id
            title
            genre
            pages
            shelf
          }
          until
        }
      }
    }
  `;
  const variables = {};
  const result = {
    type: 'object',
    required: ['data'],
    properties: {
      data: {
        type: 'object',
        required: ['me'],
        properties: { me: { type: 'object', $ref: 'Member.depth3' } },
        additionalProperties: false,
      },
    },
  };

  it('me: responds with Member!', async ({ arrange, send }) => {
    // Arrange
    const request = await arrange({ body: { query, variables } });
    // Act
    const response = await send(request);
    // Assert
    expect(response.status).toBe(200);
    expect(response.body?.errors).toBeUndefined();
    expect(violations(response, { schema: result })).toEqual([]);
  });

  it('me: rejects an unknown argument', async ({ arrange, send }) => {
    // Arrange
    const invalid = 'query me { me(noSuchArgument: 1) { __typename } }';
    const request = await arrange({ body: { query: invalid, variables } });
    // Act
    const response = await send(request);
    // Assert
    expect([200, 400, 422]).toContain(response.status);
    expect(violations(response, { schema: { $ref: 'graphql.rejection' } })).toEqual([]);
  });

  it.anonymous('me: refuses a request without credentials', async ({ arrange, send }) => {
    // Arrange
    const request = without(await arrange({ body: { query, variables } }), 'credentials');
    // Act
    const response = await send(request);
    // Assert
    expect([200, 401, 403]).toContain(response.status);
    expect(violations(response, { schema: { $ref: 'graphql.denial' } })).toEqual([]);
  });
});

// prettier-ignore
describe('borrowBook', () => {
  const { it, violations, without } = contractGate.operation('borrowBook', {
    method: 'POST',
    path: '',
    security: [{ bearerAuth: [] }],
    responses: { 200: 'graphql.response', 401: {}, 403: {}, '4XX': 'graphql.response' },
    success: '200',
  });
  const query = `
    mutation borrowBook($bookId: ID!, $until: Date!) {
      borrowBook(bookId: $bookId, until: $until) {
        __typename
        book {
          __typename
          id
          title
          genre
          pages
          authors {
            __typename
            id
            name
          }
          shelf
        }
        until
      }
    }
  `;
  const variables = { bookId: 'b1', until: '2024-01-15' };
  const result = {
    type: 'object',
    required: ['data'],
    properties: {
      data: {
        type: 'object',
        required: ['borrowBook'],
        properties: { borrowBook: { type: 'object', $ref: 'Loan.depth3' } },
        additionalProperties: false,
      },
    },
  };

  it('borrowBook: responds with Loan!', async ({ arrange, send }) => {
    // Arrange
    const request = await arrange({ body: { query, variables } });
    // Act
    const response = await send(request);
    // Assert
    expect(response.status).toBe(200);
    expect(response.body?.errors).toBeUndefined();
    expect(violations(response, { schema: result })).toEqual([]);
  });

  it('borrowBook: rejects a request without bookId', async ({ arrange, send }) => {
    // Arrange
    const invalid = 'mutation borrowBook($until: Date!) { borrowBook(until: $until) { __typename } }';
    const request = without(await arrange({ body: { query: invalid, variables } }), 'body', 'variables', 'bookId');
    // Act
    const response = await send(request);
    // Assert
    expect([200, 400, 422]).toContain(response.status);
    expect(violations(response, { schema: { $ref: 'graphql.rejection' } })).toEqual([]);
  });

  it('borrowBook: rejects a request without until', async ({ arrange, send }) => {
    // Arrange
    const invalid = 'mutation borrowBook($bookId: ID!) { borrowBook(bookId: $bookId) { __typename } }';
    const request = without(await arrange({ body: { query: invalid, variables } }), 'body', 'variables', 'until');
    // Act
    const response = await send(request);
    // Assert
    expect([200, 400, 422]).toContain(response.status);
    expect(violations(response, { schema: { $ref: 'graphql.rejection' } })).toEqual([]);
  });

  it.anonymous('borrowBook: refuses a request without credentials', async ({ arrange, send }) => {
    // Arrange
    const request = without(await arrange({ body: { query, variables } }), 'credentials');
    // Act
    const response = await send(request);
    // Assert
    expect([200, 401, 403]).toContain(response.status);
    expect(violations(response, { schema: { $ref: 'graphql.denial' } })).toEqual([]);
  });
});

// prettier-ignore
describe('addReview', () => {
  const { it, violations, without } = contractGate.operation('addReview', {
    method: 'POST',
    path: '',
    security: [{ bearerAuth: [] }],
    responses: { 200: 'graphql.response', 401: {}, 403: {}, '4XX': 'graphql.response' },
    success: '200',
  });
  const query = `
    mutation addReview($input: ReviewInput!) {
      addReview(input: $input) {
        __typename
        stars
        text
      }
    }
  `;
  const variables = { input: { bookId: 'b1', stars: 1 } };
  const result = {
    type: 'object',
    required: ['data'],
    properties: {
      data: {
        type: 'object',
        required: ['addReview'],
        properties: { addReview: { type: 'object', $ref: 'Review.depth1' } },
        additionalProperties: false,
      },
    },
  };

  it('addReview: responds with Review!', async ({ arrange, send }) => {
    // Arrange
    const request = await arrange({ body: { query, variables } });
    // Act
    const response = await send(request);
    // Assert
    expect(response.status).toBe(200);
    expect(response.body?.errors).toBeUndefined();
    expect(violations(response, { schema: result })).toEqual([]);
  });

  it('addReview: rejects a request without input', async ({ arrange, send }) => {
    // Arrange
    const invalid = 'mutation addReview { addReview { __typename } }';
    const request = without(await arrange({ body: { query: invalid, variables } }), 'body', 'variables', 'input');
    // Act
    const response = await send(request);
    // Assert
    expect([200, 400, 422]).toContain(response.status);
    expect(violations(response, { schema: { $ref: 'graphql.rejection' } })).toEqual([]);
  });

  it.anonymous('addReview: refuses a request without credentials', async ({ arrange, send }) => {
    // Arrange
    const request = without(await arrange({ body: { query, variables } }), 'credentials');
    // Act
    const response = await send(request);
    // Assert
    expect([200, 401, 403]).toContain(response.status);
    expect(violations(response, { schema: { $ref: 'graphql.denial' } })).toEqual([]);
  });
});

// prettier-ignore
describe('bookReturned', () => {
  it.skip('bookReturned: delivers Book! (subscriptions are not run)', () => {});
});

// prettier-ignore
function contractGateSpec(): ContractGate.Spec {
  return {
    schemes: {
      bearerAuth: {
        in: 'header',
        name: 'Authorization',
        prefix: 'Bearer',
        env: 'CONTRACT_CREDENTIALS_BEARER_AUTH',
      },
    },
    responses: {
      'graphql.response': {
        content: {
          'application/graphql-response+json': { $ref: 'graphql.response' },
          'application/json': { $ref: 'graphql.response' },
        },
      },
    },
    schemas: {
      'Author.depth1': {
        required: ['__typename', 'id', 'name'],
        properties: {
          __typename: { enum: ['Author'] },
          id: { type: 'string' },
          name: { type: 'string' },
        },
        additionalProperties: false,
      },
      'Book.depth1': {
        required: ['__typename', 'id', 'title', 'genre', 'pages', 'shelf'],
        properties: {
          __typename: { enum: ['Book'] },
          id: { type: 'string' },
          title: { type: 'string' },
          genre: { type: 'string', $ref: 'Genre.values' },
          pages: { type: ['integer', 'null'], format: 'int32' },
          shelf: { type: ['string', 'null'] },
        },
        additionalProperties: false,
      },
      'Book.depth2': {
        required: ['__typename', 'id', 'title', 'genre', 'pages', 'authors', 'shelf'],
        properties: {
          __typename: { enum: ['Book'] },
          id: { type: 'string' },
          title: { type: 'string' },
          genre: { type: 'string', $ref: 'Genre.values' },
          pages: { type: ['integer', 'null'], format: 'int32' },
          authors: { type: 'array', items: { type: 'object', $ref: 'Author.depth1' } },
          shelf: { type: ['string', 'null'] },
        },
        additionalProperties: false,
      },
      'Genre.values': { enum: ['FICTION', 'HISTORY', 'SCIENCE', null] },
      'Loan.depth2': {
        required: ['__typename', 'book', 'until'],
        properties: {
          __typename: { enum: ['Loan'] },
          book: { type: 'object', $ref: 'Book.depth1' },
          until: { not: { type: 'null' } },
        },
        additionalProperties: false,
      },
      'Loan.depth3': {
        required: ['__typename', 'book', 'until'],
        properties: {
          __typename: { enum: ['Loan'] },
          book: { type: 'object', $ref: 'Book.depth2' },
          until: { not: { type: 'null' } },
        },
        additionalProperties: false,
      },
      'Member.depth3': {
        required: ['__typename', 'name', 'loans'],
        properties: {
          __typename: { enum: ['Member'] },
          name: { type: 'string' },
          loans: { type: 'array', items: { type: 'object', $ref: 'Loan.depth2' } },
        },
        additionalProperties: false,
      },
      'Node.depth2': {
        required: ['__typename', 'id'],
        properties: { __typename: { enum: ['Book', 'Author'] }, id: { type: 'string' } },
        allOf: [
          {
            if: { properties: { __typename: { const: 'Book' } } },
            then: {
              required: ['title', 'genre', 'pages', 'authors', 'shelf'],
              properties: {
                title: { type: 'string' },
                genre: { type: 'string', $ref: 'Genre.values' },
                pages: { type: ['integer', 'null'], format: 'int32' },
                authors: { type: 'array', items: { type: 'object', $ref: 'Author.depth1' } },
                shelf: { type: ['string', 'null'] },
              },
            },
          },
          {
            if: { properties: { __typename: { const: 'Author' } } },
            then: { required: ['name'], properties: { name: { type: 'string' } } },
          },
        ],
        unevaluatedProperties: false,
      },
      'Review.depth1': {
        required: ['__typename', 'stars', 'text'],
        properties: {
          __typename: { enum: ['Review'] },
          stars: { type: 'integer', format: 'int32' },
          text: { type: ['string', 'null'] },
        },
        additionalProperties: false,
      },
      'SearchResult.depth2': {
        required: ['__typename'],
        properties: { __typename: { enum: ['Book', 'Author'] } },
        allOf: [
          {
            if: { properties: { __typename: { const: 'Book' } } },
            then: {
              required: ['id', 'title', 'genre', 'pages', 'authors', 'shelf'],
              properties: {
                id: { type: 'string' },
                title: { type: 'string' },
                genre: { type: 'string', $ref: 'Genre.values' },
                pages: { type: ['integer', 'null'], format: 'int32' },
                authors: { type: 'array', items: { type: 'object', $ref: 'Author.depth1' } },
                shelf: { type: ['string', 'null'] },
              },
            },
          },
          {
            if: { properties: { __typename: { const: 'Author' } } },
            then: {
              required: ['id', 'name'],
              properties: { id: { type: 'string' }, name: { type: 'string' } },
            },
          },
        ],
        unevaluatedProperties: false,
      },
      'graphql.denial': {
        type: 'object',
        required: ['errors'],
        properties: {
          errors: { $ref: 'graphql.errors' },
          data: { type: ['object', 'null'], additionalProperties: { type: 'null' } },
        },
      },
      'graphql.errors': {
        type: 'array',
        minItems: 1,
        items: {
          type: 'object',
          required: ['message'],
          properties: {
            message: { type: 'string' },
            locations: {
              type: ['array', 'null'],
              items: {
                type: 'object',
                required: ['line', 'column'],
                properties: {
                  line: { type: 'integer', minimum: 1 },
                  column: { type: 'integer', minimum: 1 },
                },
              },
            },
            path: { type: ['array', 'null'], items: { type: ['string', 'integer'] } },
            extensions: { type: ['object', 'null'] },
          },
        },
      },
      'graphql.rejection': {
        type: 'object',
        required: ['errors'],
        properties: { errors: { $ref: 'graphql.errors' }, data: { type: 'null' } },
      },
      'graphql.response': {
        type: 'object',
        anyOf: [{ required: ['data'] }, { required: ['errors'] }],
        properties: { data: { type: ['object', 'null'] }, errors: { $ref: 'graphql.errors' } },
      },
    },
  };
}

// prettier-ignore
declare namespace ContractGate {
  interface Statuses {
    addReview: 200 | 401 | 403 | '4XX';
    book: 200 | '4XX';
    bookReturned: never;
    books: 200 | '4XX';
    borrowBook: 200 | 401 | 403 | '4XX';
    me: 200 | 401 | 403 | '4XX';
    node: 200 | '4XX';
    search: 200 | '4XX';
  }

  interface Schemes {
    bearerAuth: string;
  }

  interface PathParameters {}

  /** What the hand-written part may pass to defineHooks. */
  interface Hooks {
    /** The secret of each security scheme: a token, a key, or `user:password`. */
    credentials?: { [Name in keyof Schemes]?: Supplied<string, Context & { scopes: string[] }> };
    /** Values for path parameters, in place of those from the spec. */
    pathValues?: { [Name in keyof PathParameters]?: Supplied<Value, Context> };
    /** By operation and status: makes the provider, or the request, give that answer. */
    providerStates?: { [Name in keyof Statuses]?: { [Status in Statuses[Name]]?: RequestHook } };
    /** Changes each request, before its provider state does. */
    beforeRequest?: RequestHook;
    /** Chooses tests to skip. */
    skip?: (test: { operation: string; title: string }) => boolean;
    /** Sends the requests, such as with a client certificate or a signature. */
    fetch?: (url: string, init: RequestInit) => ReturnType<typeof fetch>;
    /** The milliseconds that one test may take. */
    timeout?: number;
  }

  type Value = string | number | boolean | object;
  type Supplied<T, C> = T | undefined | ((context: C) => T | undefined | Promise<T | undefined>);
  type RequestHook = (request: Request, context: Context) => unknown;

  interface Context {
    operation: string;
    /** The status whose provider state applies. */
    state: string | undefined;
    /** Runs the function when the test has ended, whether or not it passed. */
    onFinished(cleanUp: () => unknown): void;
  }

  interface Request {
    path: Record<string, unknown>;
    query: Record<string, unknown>;
    headers: Record<string, unknown>;
    cookies: Record<string, unknown>;
    /** The secrets to present, by security scheme. */
    credentials: Record<string, string>;
    /** Of the body. Default: application/json. */
    contentType?: string;
    /** A Blob, here or as a multipart field, is sent as it is. */
    body?: any;
  }

  interface Response {
    status: number;
    /** Such as `4XX`. */
    statusRange: string;
    /** The response of the spec that applies: `404`, `4XX` or `default`. */
    declaredAs: string | undefined;
    headers: Headers;
    text: string;
    /** Parsed, where it is JSON. */
    body: any;
  }

  // The types below may change with any release of contract-gate.
  type Table<T> = Record<string, T>;
  type Style = {
    style?: string;
    explode?: boolean;
    allowReserved?: boolean;
    contentType?: string;
    file?: boolean;
  };
  type Declared = {
    headers?: Table<{ required?: boolean; schema?: unknown }>;
    content?: Table<unknown>;
  };
  type Operation = {
    method: string;
    path: string;
    security?: Table<string[]>[];
    styles?: Table<Table<Style>>;
    responses: Table<Declared | string>;
    success?: string;
  };
  type Spec = {
    schemes: Table<{ in: string; name: string; prefix?: string; env: string }>;
    responses: Table<Declared>;
    schemas: Table<unknown>;
  };
  type Test<T = void> = (steps: {
    arrange(request?: Partial<Request>): Promise<Request>;
    send(request: Request): Promise<Response>;
  }) => Promise<T>;
}

// prettier-ignore
/** Tells the generated tests about your provider. Call it above the generated part. */
export function defineHooks(hooks: ContractGate.Hooks): void {
  if (contractGateHooks === null) throw new Error('Call defineHooks above the generated part.');
  contractGateHooks = { ...contractGateHooks, ...hooks };
}

// prettier-ignore
function contractGateRuntime(spec: ContractGate.Spec) {
  const node = (globalThis as any).process;
  const hooks = contractGateHooks ?? {};
  contractGateHooks = null;
  const enabled = Boolean(node.env.CONTRACT_BASE_URL);
  if (!enabled)
    node.stderr.write('Contract tests are skipped. Set CONTRACT_BASE_URL to run them.\n');
  const operations = new Map<string, ContractGate.Operation>();

  function own<T = any>(table: object | undefined, name: string): T | undefined {
    const found = table && Object.prototype.hasOwnProperty.call(table, name);
    return found ? (table as any)[name] : undefined;
  }

  /** Registers an operation, and gives what its tests are written with. */
  function operation(name: string, op: ContractGate.Operation) {
    operations.set(name, op);
    const register = (
      title: string,
      test: ContractGate.Test,
      given?: string,
      anonymous = false,
    ) => {
      const skip = (reason: string) => it.skip(title + reason, () => {});
      if (!enabled || hooks.skip?.({ operation: name, title })) skip('');
      else if (given && !stateHook(name, given)) skip(' (awaiting provider state)');
      else if (!anonymous && !securityFor(op)) skip(` (awaiting credentials: ${wanted(op)})`);
      else it(title, () => run(name, op, given ?? op.success, test), hooks.timeout ?? 30000);
    };
    return {
      it: Object.assign((title: string, test: ContractGate.Test) => register(title, test), {
        skip: (title: string, test: () => void) => it.skip(title, test),
        /** Needs the provider state of a status. */
        given: (status: number | string) => (title: string, test: ContractGate.Test) =>
          register(title, test, String(status)),
        /** Other tests bring these statuses about, so each is tested alone only if it has a state. */
        alsoGiven(statuses: (number | string)[], request?: Partial<ContractGate.Request>) {
          for (const status of statuses.map(String).filter((status) => stateHook(name, status))) {
            const test: ContractGate.Test = async ({ arrange, send }) => {
              const response = await send(await arrange(request));
              expect(response.declaredAs).toBe(status);
              expect(violations(op, response)).toEqual([]);
            };
            register(`${name}: responds ${status} in that provider state`, test, status);
          }
        },
        /** Needs no credentials. */
        anonymous: (title: string, test: ContractGate.Test) =>
          register(title, test, undefined, true),
      }),
      violations: (response: ContractGate.Response, options?: Parameters<typeof violations>[2]) =>
        violations(op, response, options),
      without: (request: ContractGate.Request, ...place: (string | number)[]) =>
        without(op, request, place.map(String)),
    };
  }

  function stateHook(name: string, status: string | undefined) {
    return own<ContractGate.RequestHook>(own(hooks.providerStates, name), status ?? '');
  }

  function secretOf(scheme: string) {
    return own(hooks.credentials, scheme) || node.env[spec.schemes[scheme]?.env ?? ''];
  }

  /** The first set of schemes whose secrets are all supplied. */
  function securityFor({ security = [{}] }: ContractGate.Operation) {
    return security.find((schemes) => Object.keys(schemes).every(secretOf));
  }

  function wanted({ security = [] }: ContractGate.Operation): string {
    const variables = Object.keys(security[0] ?? {}).map((scheme) => spec.schemes[scheme]?.env);
    return `set ${variables.join(' and ')}`;
  }

  async function run<T>(
    name: string,
    op: ContractGate.Operation,
    state: string | undefined,
    test: ContractGate.Test<T>,
  ): Promise<T> {
    const cleanUps: (() => unknown)[] = [];
    const onFinished = (cleanUp: () => unknown) => void cleanUps.unshift(cleanUp);
    let answer = '';
    try {
      return await test({
        arrange: (request) => arrange(op, request, { operation: name, state, onFinished }),
        async send(request) {
          const response = await send(op, request);
          answer = `\n\nThe provider answered ${response.status} ${response.text.slice(0, 500)}`;
          return response;
        },
      });
    } catch (error: any) {
      if (answer && error?.stack) {
        const { message, stack } = error;
        Object.assign(error, { message: message + answer });
        error.stack = stack.replace(message, () => error.message);
      }
      throw error;
    } finally {
      for (const cleanUp of cleanUps) await cleanUp();
    }
  }

  /** A copy of the request, as the hooks complete it. */
  async function arrange(
    op: ContractGate.Operation,
    values: Partial<ContractGate.Request> = {},
    context: ContractGate.Context,
  ): Promise<ContractGate.Request> {
    const supply = (hook: unknown, more?: object) =>
      typeof hook === 'function' ? hook({ ...context, ...more }) : hook;
    const empty = { path: {}, query: {}, headers: {}, cookies: {}, credentials: {} };
    const request: ContractGate.Request = copy({ ...empty, ...values });
    for (const [scheme, scopes] of Object.entries(securityFor(op) ?? {})) {
      const secret =
        own(request.credentials, scheme) ?? (await supply(secretOf(scheme), { scopes }));
      if (!secret) throw new Error(`The credentials hook for ${scheme} gave no secret.`);
      request.credentials = { ...request.credentials, [scheme]: secret };
    }
    // A request of the hand-written part has no state, and keeps its own path values.
    for (const name of context.state ? Object.keys(request.path) : []) {
      request.path[name] = (await supply(own(hooks.pathValues, name))) ?? request.path[name];
    }
    await hooks.beforeRequest?.(request, context);
    await stateHook(context.operation, context.state)?.(request, context);
    return request;
  }

  function copy(value: any): any {
    if (Array.isArray(value)) return value.map(copy);
    if (!isObject(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, copy(item)]));
  }

  /** The request with one part left out, whatever the hooks have added. */
  function without(op: ContractGate.Operation, request: ContractGate.Request, place: string[]) {
    const result: ContractGate.Request = copy(request);
    const remove = (path: string[]) => {
      const holder = path.slice(0, -1).reduce<any>((value, name) => own(value, name), result);
      const fold = (name = '') => (path[0] === 'headers' ? name.toLowerCase() : name);
      for (const name of Object.keys(holder ?? {})) {
        if (fold(name) === fold(path[path.length - 1])) delete holder[name];
      }
    };
    if (place[0] !== 'credentials') remove(place);
    else {
      result.credentials = {};
      for (const schemes of op.security ?? []) {
        for (const name of Object.keys(schemes)) {
          const scheme = spec.schemes[name];
          if (scheme) remove([scheme.in === 'query' ? 'query' : `${scheme.in}s`, scheme.name]);
          if (scheme?.in === 'cookie') remove(['headers', 'Cookie']);
        }
      }
    }
    return result;
  }

  /** For hooks and hand-written tests: calls an operation, with its credentials. */
  async function call(
    name: keyof ContractGate.Statuses,
    request?: Partial<ContractGate.Request>,
  ): Promise<ContractGate.Response & { violations(): string[] }> {
    const op = operations.get(name);
    if (!op) throw new Error(`${String(name)} has no generated tests that could be called.`);
    const response = await run(name, op, undefined, async ({ arrange, send }) =>
      send(await arrange(request)),
    );
    return { ...response, violations: () => violations(op, response) };
  }

  const isJson = (type: string) => /[/+]json$/.test(essence(type));
  const essence = (type: string) => type.replace(/;.*/, '').trim().toLowerCase();
  const isObject = (value: unknown) => Object.prototype.toString.call(value) === '[object Object]';
  const asText = (value: any) =>
    isObject(value) || Array.isArray(value) ? JSON.stringify(value) : String(value ?? '');
  const defined = (values: object) =>
    Object.entries(values).filter(([, value]) => value !== undefined);
  const verbatim = (text: string) => text;

  /** Sends to the base URL and nowhere else: a redirect is an answer like any other. */
  async function send(op: ContractGate.Operation, request: ContractGate.Request) {
    const base: string = node.env.CONTRACT_BASE_URL ?? '';
    if (!/^https?:\/\/[^/@]+(\/|$)/i.test(base)) {
      throw new Error(
        'CONTRACT_BASE_URL must be an http(s) URL with no user name, such as http://localhost:3000/v1.',
      );
    }
    const url = new URL(base);
    const style = (place: string, name: string) =>
      own<ContractGate.Style>(own(op.styles, place), name);
    const write = (place: 'query' | 'headers' | 'cookies') =>
      defined(request[place]).map(([name, value]) => ({
        name,
        text: serialise(place, name, value, style(place, name)),
      }));

    const [path = '', fixedQuery = ''] = op.path
      .replace(/\{([^{}]*)\}/g, (_, name: string) => {
        const value = own(request.path, name);
        if (value === undefined) throw new Error(`The request has no path value for ${name}.`);
        return serialise('path', name, value, style('path', name));
      })
      .replace(/#.*/, '')
      .split('?');
    const query = [url.search.slice(1), fixedQuery, ...write('query').map(({ text }) => text)];
    const cookies = write('cookies').map(({ text }) => text);
    const headers = new Headers({ Accept: accepted(op) });
    const [type, body] = request.body === undefined ? [] : writeBody(op, request);
    if (type) headers.set('Content-Type', type);
    for (const { name, text } of write('headers')) headers.set(name, text);
    for (const [scheme, secret] of defined(request.credentials)) {
      const { in: place, name = '', prefix } = spec.schemes[scheme] ?? {};
      const token = prefix === 'Basic' ? btoa(unescape(encodeURIComponent(secret))) : secret;
      if (place === 'query') query.push(serialise('query', name, token));
      else if (place === 'cookie') cookies.push(`${name}=${token}`);
      else if (place) headers.set(name, prefix ? `${prefix} ${token}` : token);
    }
    if (cookies.length > 0) headers.set('Cookie', cookies.join('; '));
    if (path) url.pathname = url.pathname.replace(/\/$/, '') + path;
    url.search = query.filter(Boolean).join('&');

    const init: RequestInit = {
      method: op.method,
      headers,
      body: body ?? null,
      redirect: 'manual',
    };
    const answer = await (hooks.fetch ?? fetch)(url.href, init).catch((error) => {
      const cause = error.cause?.message || error.cause?.code || error.message;
      throw new Error(`${op.method} ${url.origin}${url.pathname} got no answer: ${cause}`);
    });
    return read(op, answer);
  }

  /** The media types of success, JSON if there is a choice, and the JSON types of errors. */
  function accepted(op: ContractGate.Operation): string {
    const typesOf = (status: string) => Object.keys(declared(op, status)?.content ?? {});
    const success = typesOf(op.success ?? '');
    const json = Object.keys(op.responses).flatMap(typesOf).filter(isJson);
    const types = success.some(isJson)
      ? [...success.filter(isJson), ...json]
      : [...success, ...json];
    return (
      (success.length > 0 && types.filter((type, i) => types.indexOf(type) === i).join(', ')) ||
      '*/*'
    );
  }

  /** One parameter or form field, in its OpenAPI style. */
  function serialise(
    place: string,
    name: string,
    value: any,
    how: ContractGate.Style = {},
  ): string {
    const bare = place === 'path' || place === 'headers';
    const { style = bare ? 'simple' : 'form', explode = style === 'form' || style === 'cookie' } =
      how;
    const reserved = (text: string) =>
      encodeURI(text)
        .replace(/[#&+]/g, encodeURIComponent)
        .replace(/%25(?=[\da-f]{2})/gi, '%');
    const encode =
      place === 'headers' || style === 'cookie'
        ? verbatim
        : how.allowReserved
          ? reserved
          : encodeURIComponent;
    if (style === 'querystring' && isObject(value) && !isJson(how.contentType ?? ''))
      return writeForm(value);
    if (how.contentType) value = isJson(how.contentType) ? JSON.stringify(value) : asText(value);
    if (style === 'querystring') return encode(value);
    const keyed = isObject(value);
    if (style === 'deepObject' && (keyed || Array.isArray(value))) {
      return defined(value)
        .map(([key, item]) => serialise(place, `${name}[${key}]`, item, how))
        .join('&');
    }
    const items: string[] = keyed
      ? defined(value).map(
          ([key, item]) => `${encode(key)}${explode ? '=' : ','}${encode(asText(item))}`,
        )
      : [].concat(value).map((item) => encode(asText(item)));
    const delimiter = own<string>(
      { spaceDelimited: ' ', pipeDelimited: '|', tabDelimited: '\t' },
      style,
    );
    const joined = delimiter
      ? items
          .map((item) => (keyed && !explode ? item.replace(',', encode(delimiter)) : item))
          .join(encode(delimiter))
      : items.join(',');
    if (style === 'label') return `.${explode ? items.join('.') : joined}`;
    if (bare && style !== 'matrix') return joined;
    const pairs = explode
      ? items.map((item) => (keyed ? item : `${encode(name)}=${item}`))
      : [`${encode(name)}=${joined}`];
    return style === 'matrix'
      ? `;${pairs.join(';')}`
      : pairs.join(place === 'cookies' ? '; ' : '&');
  }

  function writeBody(op: ContractGate.Operation, request: ContractGate.Request): [string, any] {
    const { body, contentType: type = 'application/json' } = request;
    const styles = own<ContractGate.Table<ContractGate.Style>>(op.styles, type);
    if (body instanceof Blob) return [type, body];
    if (isJson(type)) return [type, JSON.stringify(body)];
    if (!isObject(body)) return [type, asText(body)];
    if (essence(type).startsWith('multipart/')) {
      const boundary = `contract-gate-${Math.random().toString(36).slice(2)}`;
      return [`${essence(type)}; boundary=${boundary}`, writeMultipart(body, boundary, styles)];
    }
    return [
      type,
      essence(type) === 'application/x-www-form-urlencoded'
        ? writeForm(body, styles)
        : asText(body),
    ];
  }

  /** A field with no style is sent once for each item, and an object as JSON. */
  function writeForm(fields: object, styles?: ContractGate.Table<ContractGate.Style>): string {
    const pairs = defined(fields).flatMap(([name, value]) => {
      const how = own<ContractGate.Style>(styles, name);
      if (how?.style) return [serialise('form', name, value, how)];
      return []
        .concat(value)
        .map((item) => serialise('form', name, how ? item : asText(item), how));
    });
    return pairs.filter(Boolean).join('&');
  }

  function writeMultipart(
    fields: object,
    boundary: string,
    styles?: ContractGate.Table<ContractGate.Style>,
  ): Blob {
    const part = (name: string, content: any, type?: string, file?: boolean) => {
      const quoted = `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;
      const head = `Content-Disposition: form-data; name=${quoted}${file ? `; filename=${quoted}` : ''}\r\n`;
      return [
        `--${boundary}\r\n${head}${type ? `Content-Type: ${type}\r\n` : ''}\r\n`,
        content,
        '\r\n',
      ];
    };
    const parts = defined(fields).flatMap(([name, value]) => {
      const how = own<ContractGate.Style>(styles, name) ?? {};
      if (how.style) {
        const pairs = serialise('form', name, value, how)
          .split('&')
          .map((pair) => pair.split('=').map(decodeURIComponent));
        return pairs.flatMap(([key = '', text]) => (text === undefined ? [] : part(key, text)));
      }
      return [].concat(value).flatMap((item: any) => {
        const file = how.file || item instanceof Blob;
        const usual = file
          ? item.type || 'application/octet-stream'
          : typeof item === 'object'
            ? 'application/json'
            : undefined;
        const type = how.contentType ?? usual;
        const content =
          item instanceof Blob
            ? item
            : !file && type && isJson(type)
              ? JSON.stringify(item)
              : asText(item);
        return part(name, content, type, file);
      });
    });
    return new Blob([...parts, `--${boundary}--\r\n`]);
  }

  function declared(op: ContractGate.Operation, status: string): ContractGate.Declared | undefined {
    const response = own<ContractGate.Declared | string>(op.responses, status);
    return typeof response === 'string' ? spec.responses[response] : response;
  }

  async function read(
    op: ContractGate.Operation,
    answer: Awaited<ReturnType<typeof fetch>>,
  ): Promise<ContractGate.Response> {
    const { status, headers } = answer;
    const type = headers.get('Content-Type') ?? '';
    // A stream may never end.
    const isStream = /event-stream|ndjson|jsonl|json-seq/.test(essence(type));
    if (isStream) await answer.body?.cancel();
    const text = isStream ? '' : await answer.text();
    const statusRange = `${Math.floor(status / 100)}XX`;
    const declaredAs = [String(status), statusRange, 'default'].find((key) => declared(op, key));
    return {
      status,
      statusRange,
      declaredAs,
      headers,
      text,
      body: isJson(type) ? parse(text) : undefined,
    };
  }

  function parse(text: string): unknown {
    try {
      return JSON.parse(text);
    } catch {
      return undefined;
    }
  }

  /** The ways in which a response departs from the spec: status, headers, content type and body. */
  function violations(
    op: ContractGate.Operation,
    response: ContractGate.Response,
    options: { allowUndeclared?: boolean; schema?: unknown } = {},
  ): string[] {
    const expected = declared(op, response.declaredAs ?? '');
    if (!expected)
      return options.allowUndeclared ? [] : [`status ${response.status} is not declared`];
    const found = Object.entries(expected.headers ?? {}).flatMap(([name, { required, schema }]) => {
      const value = response.headers.get(name);
      if (value === null) return required ? [`header ${name} is missing`] : [];
      return checkText(schema, value, `header ${name}`);
    });
    const types = Object.keys(expected.content ?? {});
    if (types.length === 0 || op.method === 'HEAD' || [204, 205, 304].includes(response.status))
      return found;

    const actual = essence(response.headers.get('Content-Type') ?? '');
    const ranges = [actual, actual.replace(/\/.*\+/, '/*+'), actual.replace(/\/.*/, '/*'), '*/*'];
    const range = ranges.find((candidate) => types.map(essence).includes(candidate));
    if (!range)
      return [...found, `content type is ${actual || 'missing'}, not ${types.join(' or ')}`];
    const outcomes = types
      .filter((type) => essence(type) === range)
      .map((type) => {
        const schema = options.schema ?? expected.content?.[type];
        if (schema === true) return [];
        if (!isJson(actual))
          return range === actual ? checkText(schema, response.text, 'body') : [];
        return response.body === undefined
          ? ['body is not JSON']
          : check(schema, response.body, 'body');
      });
    return [...found, ...fewest(outcomes)];
  }

  function fewest(outcomes: string[][]): string[] {
    return outcomes.reduce((best, outcome) => (outcome.length < best.length ? outcome : best));
  }

  /** Text has no type of its own, so it passes if any reading of it does. */
  function checkText(schema: unknown, text: string, label: string): string[] {
    const scalar = (item: string) =>
      /^(-?\d+(\.\d+)?(e[+-]?\d+)?)$/i.test(item) ? Number(item) : (parse(item) ?? item);
    const items = text.split(',').map((item) => item.trim());
    const readings = [scalar(text.trim()), text, items, items.map(scalar)];
    return schema === undefined
      ? []
      : fewest(readings.map((reading) => check(schema, reading, label)));
  }

  let ajv: any;
  function check(schema: unknown, value: unknown, label: string): string[] {
    ajv = ajv ?? createAjv();
    const validate = ajv.compile(schema);
    if (validate(value)) return [];
    const errors: string[] = validate.errors.map(({ instancePath, message, params }: any) => {
      const detail =
        params.additionalProperty ?? params.unevaluatedProperty ?? params.allowedValues;
      return `${label}${instancePath} ${message}${detail ? `: ${asText(detail).slice(0, 200)}` : ''}`;
    });
    return errors.slice(0, 20);
  }

  /** Loaded on first use, so that a repository without Ajv can still compile and skip this file. */
  function createAjv() {
    const load = (name: string) => {
      try {
        return node.getBuiltinModule('node:module').createRequire(expect.getState().testPath)(name)
          .default;
      } catch (error: any) {
        const cure = 'Use Node 20.16 or later, and run: npm install --save-dev ajv@8 ajv-formats';
        throw new Error(`${name} could not be loaded. ${cure}\n${error.message}`);
      }
    };
    const regExp = (pattern: string) => {
      try {
        return new RegExp(pattern, 'u');
      } catch {
        return new RegExp(pattern);
      }
    };
    const Ajv = load('ajv/dist/2020');
    const instance = new Ajv({
      allErrors: true,
      strict: false,
      logger: false,
      validateSchema: false,
      ownProperties: true,
      multipleOfPrecision: 6,
      inlineRefs: false,
      code: { optimize: false, regExp },
    });
    load('ajv-formats')(instance);
    instance.removeKeyword('writeOnly');
    const error = { message: 'is writeOnly, and must not be sent' };
    instance.addKeyword({ keyword: 'writeOnly', validate: () => false, errors: false, error });
    for (const [key, schema] of Object.entries(spec.schemas)) instance.addSchema(schema, key);
    return instance;
  }

  return { enabled, operation, call };
}

/* eslint-enable */
// @generated-end

// Your own tests go here.
