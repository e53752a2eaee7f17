import { generate, json, oneOperation } from './support/generate.ts';
import { runInProcess } from './support/run-in-process.ts';
import { withServer } from './support/serve.ts';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const text = { type: 'string' };

/** For each answer, what the first test finds wrong with it: '' where it passes. */
async function faultsIn(response, answers, options) {
  const spec = oneOperation({ responses: { 200: { description: '', ...response } } }, options);
  const { text: source, titles } = await generate(spec);
  const found = [];
  for (const answer of answers) {
    const { failed } = await withServer(
      () => answer,
      (url) => runInProcess(source, { CONTRACT_BASE_URL: url }),
    );
    const message = failed[titles[0]] ?? '';
    found.push(/^\+ +"(.*)",$/m.exec(message)?.[1] ?? message);
  }
  return found;
}
const asJson = (value) => ({
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(value),
});
const faultsOfBodies = (schema, bodies, schemas = {}, more = {}) =>
  faultsIn(json(schema), bodies.map(asJson), { components: { schemas }, ...more });

describe('a body', () => {
  it('may be null where OpenAPI 3.0 says nullable', async () => {
    const schema = { nullable: true, allOf: [ref('Word')] };
    expect(
      await faultsOfBodies(schema, [null, 'a', 1], { Word: text }, { openapi: '3.0.3' }),
    ).toEqual(['', '', 'body must be null']);
  });

  it('is held to a schema with a cycle', async () => {
    const Node = { type: 'object', properties: { next: ref('Node'), n: { type: 'integer' } } };
    expect(
      await faultsOfBodies(ref('Node'), [{ next: {} }, { next: { next: { n: 'x' } } }], { Node }),
    ).toEqual(['', 'body/next/next/n must be integer']);
  });

  it('must leave out what is writeOnly, wherever it is required', async () => {
    const schemas = {
      Needs: { required: ['secret'] },
      Has: { properties: { secret: { ...text, writeOnly: true } } },
    };
    for (const allOf of [
      [ref('Needs'), ref('Has')],
      [ref('Has'), { required: ['secret'] }],
    ]) {
      expect(await faultsOfBodies({ allOf }, [{}, { secret: 'x' }], schemas)).toEqual([
        '',
        'body/secret is writeOnly, and must not be sent',
      ]);
    }
  });

  it('is held to the branch that its discriminator names', async () => {
    const schemas = {
      Cat: { properties: { lives: { type: 'integer' } } },
      Dog: { properties: { bark: text } },
    };
    const schema = { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } };
    expect(
      await faultsOfBodies(
        schema,
        [
          { kind: 'Cat', lives: 9 },
          { kind: 'Cat', lives: 'nine' },
        ],
        schemas,
      ),
    ).toEqual(['', 'body/lives must be integer']);
  });

  it('is held to the subtype that its discriminator names', async () => {
    const schemas = {
      Pet: { required: ['kind'], discriminator: { propertyName: 'kind' } },
      Cat: { allOf: [ref('Pet'), { required: ['lives'] }] },
    };
    expect(
      await faultsOfBodies(
        ref('Pet'),
        [{ kind: 'Cat', lives: 9 }, { kind: 'Pet' }, { kind: 'Cat' }],
        schemas,
      ),
    ).toEqual(['', '', "body must have required property 'lives'"]);
  });

  it('may have properties and schemas with the names of built-ins', async () => {
    const names = ['__proto__', 'constructor', '$ref', '$id'];
    const each = (value) => Object.fromEntries(names.map((name) => [name, value]));
    const schemas = {
      constructor: {
        required: names,
        properties: each(ref('toString')),
        additionalProperties: false,
      },
      toString: text,
    };
    expect(
      await faultsOfBodies(
        ref('constructor'),
        [each('a'), { ...each('a'), ['__proto__']: 1 }, {}],
        schemas,
      ),
    ).toEqual([
      '',
      'body/__proto__ must be string',
      "body must have required property '__proto__'",
    ]);
  });

  it.each([
    ['a decimal multipleOf', { multipleOf: 0.01 }, 19.99],
    ['a url on a private host', { format: 'url' }, 'http://localhost/a'],
    ['an unknown format', { format: 'phone' }, 'x'],
    ['a pattern of another dialect', { pattern: '\\A\\p{Alpha}+\\z' }, 'abc'],
    ['a pattern that the u flag refuses', { pattern: '^{\\w+}$' }, '{a}'],
    [
      'a schema that rejects all for an absent property',
      { properties: { a: { enum: [] }, b: false } },
      {},
    ],
  ])('does not fail over %s', async (_, schema, value) => {
    expect(await faultsOfBodies(schema, [value])).toEqual(['']);
  });
});

it('matches the most specific media type, whatever its case and parameters', async () => {
  const content = {
    'application/json': { schema: { type: 'object' } },
    'text/plain': { schema: { type: 'integer' } },
    'image/*': {},
  };
  const answer = (type, body) => ({ headers: type ? { 'content-type': type } : {}, body });
  expect(
    await faultsIn({ content }, [
      answer('Application/JSON; charset=utf-8', '{}'),
      answer('text/plain', '12'),
      answer('image/png', 'x'),
      answer('application/json', '[]'),
      answer('text/plain', 'x'),
      answer(undefined, '{}'),
    ]),
  ).toEqual([
    '',
    '',
    '',
    'body must be object',
    'body must be integer',
    'content type is missing, not application/json or text/plain or image/*',
  ]);
});

it('reads a header as the type that it is declared with', async () => {
  const headers = {
    'X-Id': { required: true, schema: text },
    'X-On': { schema: { type: 'boolean' } },
    'X-Sizes': { schema: { type: 'array', items: { type: 'integer' } } },
  };
  const answers = [
    { 'x-id': '1', 'x-on': 'true', 'x-sizes': '1, 2' },
    { 'x-id': 'a' },
    {},
    { 'x-id': 'a', 'x-on': 'yes' },
  ];
  expect(
    await faultsIn(
      { headers },
      answers.map((one) => ({ headers: one })),
    ),
  ).toEqual(['', '', 'header X-Id is missing', 'header X-On must be boolean']);
});

it('expects no body after HEAD', async () => {
  expect(await faultsIn(json({ type: 'object' }), [{}], { verb: 'head' })).toEqual(['']);
});

it('takes any 4xx for a refusal only where the spec does not say how it refuses', async () => {
  const parameters = [{ name: 'q', in: 'query', required: true, schema: text }];
  const failures = async (status) => {
    const responses = { 200: { description: '' }, [status]: { description: '' } };
    const { text: source } = await generate(oneOperation({ parameters, responses }));
    const answer = ({ url }) => ({ status: url.includes('?') ? 200 : 422 });
    return Object.keys(
      (await withServer(answer, (url) => runInProcess(source, { CONTRACT_BASE_URL: url }))).failed,
    );
  };
  expect(await failures(404)).toEqual([]);
  expect(await failures(400)).toEqual(['op: responds 4XX without query parameter q']);
});
