/** The part of the generated runtime that registers tests and applies the hooks. */
export const TESTS = `\
  const node = (globalThis as any).process;
  const hooks = contractGateHooks ?? {};
  contractGateHooks = null;
  const enabled = Boolean(node.env.CONTRACT_BASE_URL);
  if (!enabled)
    node.stderr.write('Contract tests are skipped. Set CONTRACT_BASE_URL to run them.\\n');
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
      else if (!anonymous && !securityFor(op)) skip(\` (awaiting credentials: \${wanted(op)})\`);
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
            register(\`\${name}: responds \${status} in that provider state\`, test, status);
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
    return \`set \${variables.join(' and ')}\`;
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
          answer = \`\\n\\nThe provider answered \${response.status} \${response.text.slice(0, 500)}\`;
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
      if (!secret) throw new Error(\`The credentials hook for \${scheme} gave no secret.\`);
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
          if (scheme) remove([scheme.in === 'query' ? 'query' : \`\${scheme.in}s\`, scheme.name]);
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
    if (!op) throw new Error(\`\${String(name)} has no generated tests that could be called.\`);
    const response = await run(name, op, undefined, async ({ arrange, send }) =>
      send(await arrange(request)),
    );
    return { ...response, violations: () => violations(op, response) };
  }
`;
