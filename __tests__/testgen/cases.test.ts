import { generate, json, OK, oneOperation, openApi } from './support/generate.ts';
import { runInProcess } from './support/run-in-process.ts';
import { withServer } from './support/serve.ts';

const text = { type: 'string' };
const object = (properties, required = Object.keys(properties), more) => ({
  type: 'object',
  required,
  properties,
  ...more,
});
const body = (schema, more) => ({ requestBody: { required: true, ...json(schema, more) } });
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const declares = (...statuses) => ({
  responses: Object.fromEntries(statuses.map((status) => [status, { description: '' }])),
});
const titlesOf = async (...args) =>
  (await generate(oneOperation(...args))).titles.map((title) => title.replace('op: ', ''));

/** The JSON body that each test of `op` sends, by title. */
async function bodiesOf(...args) {
  const { text: source } = await generate(oneOperation(...args));
  const titles = (await titlesOf(...args)).filter((title) => !title.endsWith(')'));
  return withServer(
    () => ({}),
    async (url, requests) => {
      await runInProcess(source, { CONTRACT_BASE_URL: url });
      return Object.fromEntries(
        requests.map((sent, i) => [titles[i], sent.body && JSON.parse(sent.body)]),
      );
    },
  );
}

describe('the happy path', () => {
  it('is sent once for each valid named example, less what is readOnly', async () => {
    const schema = object({ id: { ...text, readOnly: true }, size: { type: 'integer' } }, ['id']);
    const examples = {
      small: { value: { id: 'x', size: 1 } },
      broken: { value: { size: 'big' } },
      large: { value: { size: 9 } },
    };
    expect(await bodiesOf(body(schema, { examples }))).toEqual({
      'responds 200 for example small': { size: 1 },
      'responds 200 for example large': { size: 9 },
    });
    expect((await generate(oneOperation(body(schema, { examples })))).text).toContain(
      '// Not sent, since it is not valid: example "broken" of the body\n',
    );
  });

  it('is built from the schema where no example is valid', async () => {
    const schema = { type: 'integer', minimum: 7, example: 1 };
    expect(await bodiesOf({ requestBody: json(schema, { example: 2 }) })).toEqual({
      'responds 200': 7,
    });
  });

  it('is sent once for each named example of a parameter', async () => {
    const examples = { a: { value: 'a' }, b: { value: 'b' } };
    const parameter = { name: 'q', in: 'query', schema: text, examples };
    expect(await titlesOf({ parameters: [parameter] })).toEqual([
      'responds 200',
      'responds 200 for example a',
      'responds 200 for example b',
    ]);
    expect(await titlesOf({ parameters: [{ ...parameter, required: true }] })).toEqual([
      'responds 200 for example a',
      'responds 200 for example b',
      'responds 4XX without query parameter q',
    ]);
  });

  it('is sent once for each branch, nested ones too, but not for null', async () => {
    const numbers = { oneOf: [{ const: 1 }, { const: 2, title: 'two' }] };
    const schema = { anyOf: [ref('Word'), numbers, { type: 'null' }] };
    const components = { schemas: { Word: { const: 'w' } } };
    expect(await bodiesOf({ requestBody: json(schema) }, { components })).toEqual({
      'responds 200 for Word': 'w',
      'responds 200 for branch 2.1': 1,
      'responds 200 for two': 2,
    });
  });

  it('is sent for each subtype of a discriminator, with its tag', async () => {
    const schemas = {
      Pet: object({ kind: text }, [], { discriminator: { propertyName: 'kind' } }),
      Cat: { allOf: [ref('Pet')] },
      Dog: { allOf: [ref('Pet')] },
    };
    expect(
      await bodiesOf({ requestBody: json(ref('Pet')) }, { components: { schemas } }),
    ).toMatchObject({
      'responds 200 for Cat': { kind: 'Cat' },
      'responds 200 for Dog': { kind: 'Dog' },
    });
  });

  it.each([
    ['a schema that nothing fits', body({ ...text, minLength: 3, maxLength: 2 })],
    ['a pattern that JavaScript cannot read', body({ ...text, pattern: '(?P<x>a)++' })],
    [
      'XML with no example',
      { requestBody: { required: true, content: { 'application/xml': { schema: object({}) } } } },
    ],
    [
      'a header that HTTP cannot carry',
      { parameters: [{ name: 'H', in: 'header', required: true, schema: { const: 'a\nb' } }] },
    ],
  ])('awaits an example for %s', async (_, operation) => {
    const { text: source, titles } = await generate(oneOperation(operation));
    expect(titles).toEqual(['op: responds 200 (awaiting example)']);
    expect(source).toContain("  it.skip('op: responds 200 (awaiting example)', () => {});\n");
  });

  it('awaits an example for a body that must contain itself', async () => {
    const components = { schemas: { Loop: object({ next: ref('Loop') }) } };
    expect(await titlesOf(body(ref('Loop')), { components })).toEqual([
      'responds 200 (awaiting example)',
    ]);
  });

  it.each([
    [
      [200, 201],
      ['responds 200 or 201', 'responds 200', 'responds 201'],
    ],
    [
      ['2XX', 'default'],
      ['responds 2XX', 'responds another status'],
    ],
    [['default'], ['responds 2XX']],
    [[302], ['responds 302']],
    [[410], ['succeeds (awaiting a success response in the spec)', 'responds 410']],
  ])('follows the statuses %j', async (statuses, titles) => {
    expect(await titlesOf(declares(...statuses))).toEqual(titles);
  });
});

describe('what is left out', () => {
  it('is each required field, at any depth', async () => {
    const schema = object(
      { lines: { type: 'array', minItems: 1, items: object({ sku: text }) }, note: text },
      ['lines'],
    );
    expect(await bodiesOf(body(schema))).toEqual({
      'responds 200': { lines: [{ sku: 'a' }] },
      'responds 4XX without a body': '',
      'responds 4XX without body field lines': {},
      'responds 4XX without body field lines[0].sku': { lines: [{}] },
    });
  });

  it('is never a field that another branch does without', async () => {
    const schema = { anyOf: [object({ a: text, b: text }), object({ a: text })] };
    expect((await titlesOf({ requestBody: json(schema) })).slice(2)).toEqual([
      'responds 4XX without body field a for branch 1',
      'responds 4XX without body field a for branch 2',
    ]);
  });

  it('is never the only field of an optional form, which would leave no body', async () => {
    const content = { 'application/x-www-form-urlencoded': { schema: object({ a: text }) } };
    expect(await titlesOf({ requestBody: { content } })).toEqual(['responds 200']);
  });

  it('is never a parameter that the path itself spells out', async () => {
    const parameters = [{ name: 'Action', in: 'query', required: true, schema: { const: 'Run' } }];
    expect(await titlesOf({ parameters }, { path: '/?Action=Run' })).toEqual(['responds 200']);
  });

  it('is each required parameter, but none of the path and none that fetch adds', async () => {
    const required = (name, place) => ({ name, in: place, required: true, schema: text });
    const parameters = [
      required('id', 'path'),
      required('q', 'query'),
      { ...required('optional', 'query'), required: false },
      required('X-Tenant', 'header'),
      required('User-Agent', 'header'),
      required('Content-Length', 'header'),
      required('session', 'cookie'),
    ];
    expect(await titlesOf({ parameters }, { path: '/things/{id}' })).toEqual([
      'responds 200',
      'responds 4XX without query parameter q',
      'responds 4XX without header X-Tenant',
      'responds 4XX without header User-Agent (fetch always sends it)',
      'responds 4XX without cookie session',
    ]);
  });

  it.each([
    [[{ token: [] }], true],
    [[{ token: [], certificate: [] }], true],
    [[{ token: [] }, {}], false],
    [[{ token: [] }, { certificate: [] }], false],
    [[], false],
  ])('is the credentials under %j: %s', async (security, tested) => {
    const securitySchemes = {
      token: { type: 'http', scheme: 'bearer' },
      certificate: { type: 'mutualTLS' },
    };
    const titles = await titlesOf({ security }, { components: { securitySchemes } });
    expect(titles.includes('responds 401 or 403 without credentials')).toBe(tested);
  });
});

describe('a declared error', () => {
  it('needs no provider state where leaving something out must bring it about', async () => {
    const operation = { parameters: [{ name: 'q', in: 'query', required: true, schema: text }] };
    const rest = async (...statuses) =>
      (await titlesOf({ ...operation, ...declares(200, ...statuses) })).slice(2);
    expect(await rest(400, 409)).toEqual(['responds 409']);
    expect(await rest('4XX', 'default')).toEqual(['responds another status']);
    expect(await rest(400, 422)).toEqual(['responds 400', 'responds 422']);
  });

  it('is tried with a request that is likely to bring it about', async () => {
    expect(await titlesOf({ ...body(object({})), ...declares(200, 400, 415) })).toEqual([
      'responds 200',
      'answers a body of the wrong type as declared',
      'answers an unsupported content type as declared',
      'responds 400',
      'responds 415',
    ]);
  });

  it('is tried with a made-up id only by reading', async () => {
    const parameters = [{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }];
    const probes = async (verb) =>
      (await titlesOf({ parameters, ...declares(200, 404) }, { verb, path: '/{id}' })).filter(
        (title) => title.startsWith('answers'),
      );
    expect(await Promise.all(['get', 'put', 'delete'].map(probes))).toEqual([
      ['answers an unknown id as declared'],
      [],
      [],
    ]);
  });
});

describe('operations', () => {
  const operation = (operationId, more) => ({ operationId, responses: OK, ...more });

  it('run in the order of the spec, but deletions last and children first', async () => {
    const { operations } = await generate(
      openApi({
        '/a': { delete: operation('deleteA'), get: operation('getA') },
        '/a/b': { delete: operation('deleteB'), get: operation('getB') },
      }),
    );
    expect(operations.map(({ name }) => name)).toEqual(['getA', 'getB', 'deleteB', 'deleteA']);
  });

  it('that cannot be called are visible skips', async () => {
    const paths = { '/a': { trace: operation('traceA'), get: operation('search', body(text)) } };
    const { titles } = await generate(
      openApi(paths, { webhooks: { shipped: { post: { responses: OK } } } }),
    );
    expect(titles.sort()).toEqual([
      'postShipped: is not called (a webhook, which the provider sends)',
      'search: is not called (fetch cannot send a body with GET)',
      'traceA: is not called (fetch cannot send this method)',
    ]);
  });

  const faulty = `openapi: 3.0.3
info: { title: T, version: '1' }
paths:
  /users/{id}:
    get: { responses: { 200: { description: '' } } }
    put: { operationId: save, responses: { 200: { description: '' } } }
  /users:
    post: { operationId: save, responses: { 200: { description: '' } } }
    get: { operationId: getUsersById, responses: { 200: { description: '' } } }
`;

  it('stop generation with one error where ids are missing or doubled', async () => {
    await expect(generate(faulty)).rejects.toThrow(
      new Error(`openapi.yaml: Tests are named by operationId, so each operation needs its own:
  openapi.yaml:5: add operationId to GET /users/{id}
  openapi.yaml:6: give PUT /users/{id} an operationId of its own ("save" is a duplicate)
  openapi.yaml:8: give POST /users an operationId of its own ("save" is a duplicate)
Or set \`require-operation-id: false\` in the config, which derives names from method and path.`),
    );
  });

  it('get names from method and path on request, and an id that is given wins', async () => {
    const { operations } = await generate(faulty, { requireOperationId: false });
    expect(operations.map(({ name }) => name)).toEqual([
      expect.stringMatching(/^getUsersById_[\da-f]{8}$/),
      'putUsersById',
      'postUsers',
      'getUsersById',
    ]);
  });
});
