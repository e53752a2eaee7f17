/** The part of the generated runtime that checks responses. */
export const RESPONSES = `\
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
    const statusRange = \`\${Math.floor(status / 100)}XX\`;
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
      return options.allowUndeclared ? [] : [\`status \${response.status} is not declared\`];
    const found = Object.entries(expected.headers ?? {}).flatMap(([name, { required, schema }]) => {
      const value = response.headers.get(name);
      if (value === null) return required ? [\`header \${name} is missing\`] : [];
      return checkText(schema, value, \`header \${name}\`);
    });
    const types = Object.keys(expected.content ?? {});
    if (types.length === 0 || op.method === 'HEAD' || [204, 205, 304].includes(response.status))
      return found;

    const actual = essence(response.headers.get('Content-Type') ?? '');
    const ranges = [actual, actual.replace(/\\/.*\\+/, '/*+'), actual.replace(/\\/.*/, '/*'), '*/*'];
    const range = ranges.find((candidate) => types.map(essence).includes(candidate));
    if (!range)
      return [...found, \`content type is \${actual || 'missing'}, not \${types.join(' or ')}\`];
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
      /^(-?\\d+(\\.\\d+)?(e[+-]?\\d+)?)$/i.test(item) ? Number(item) : (parse(item) ?? item);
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
      return \`\${label}\${instancePath} \${message}\${detail ? \`: \${asText(detail).slice(0, 200)}\` : ''}\`;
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
        throw new Error(\`\${name} could not be loaded. \${cure}\\n\${error.message}\`);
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
`;
