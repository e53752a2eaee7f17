/**
 * The types in the generated namespace.
 * Those above the note in it are a stored format: add to them, change none.
 */
export const TYPES = `\
  /** What the hand-written part may pass to defineHooks. */
  interface Hooks {
    /** The secret of each security scheme: a token, a key, or \`user:password\`. */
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
    /** Such as \`4XX\`. */
    statusRange: string;
    /** The response of the spec that applies: \`404\`, \`4XX\` or \`default\`. */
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
`;
