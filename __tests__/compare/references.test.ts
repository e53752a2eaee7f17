import { parse } from 'yaml';
import { diffInMemory, specCarrying, specWith } from '../support/diff-in-memory.ts';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties, more) => ({ type: 'object', properties, ...more });
const summary = async (...specs) =>
  (await diffInMemory(...specs)).findings.map(({ rule, subject }) => `${rule} ${subject}`);
const edit = (spec, from, to) => JSON.stringify(spec, null, 1).replace(from, to);

describe('one cause, one finding', () => {
  const carrying = { content: { 'application/json': { schema: ref('Order') } } };
  const spec = {
    ...specWith({}),
    paths: {
      '/a': { post: { requestBody: carrying, responses: { 200: carrying } } },
      '/b': { put: { requestBody: carrying } },
      '/c': { get: { responses: { 200: carrying } } },
    },
    components: {
      schemas: {
        Order: { allOf: [ref('Base'), object({ parent: ref('Order') })] },
        Base: object({ note: { type: 'string', maxLength: 16 } }),
      },
    },
  };

  test('an edit to a shared schema lists the operations that it breaks', async () => {
    const { findings, operations } = await diffInMemory(spec, edit(spec, '16', '8'));
    expect(findings).toMatchObject([
      { subject: 'Base.note', operations: [{ path: '/a' }, { path: '/b' }] },
    ]);
    expect(operations.changed).toHaveLength(3);
  });

  test('the id stays when the document is reordered', async () => {
    const reordered = { ...spec, paths: Object.fromEntries(Object.entries(spec.paths).reverse()) };
    const ids = async (from) => (await diffInMemory(from, edit(from, '16', '8'))).findings[0].id;
    expect(await ids(reordered)).toBe(await ids(spec));
  });
});

test('a reference that now leads elsewhere is named where it stands', async () => {
  const spec = (target) =>
    specCarrying('response', ref('Order'), {
      schemas: {
        Order: object({ id: ref(target) }),
        Text: { type: 'string' },
        Count: { type: 'integer' },
      },
    });
  expect(await summary(spec('Text'), spec('Count'))).toEqual(['response-type-changed Order.id']);
});

test('64-bit bounds that differ by one', async () => {
  const spec = specCarrying('request', { type: 'integer', maximum: 123 });
  const [old, current] = ['9223372036854775807', '9223372036854775806'].map((n) =>
    edit(spec, '123', n),
  );
  expect(await summary(old, current)).toEqual(['request-constraint-tightened POST /things body']);
});

describe('OpenAPI versions', () => {
  const schemas = { Name: { type: 'string' } };
  const at = (openapi, schema) => specCarrying('response', schema, { openapi, schemas });

  test.each([
    [{ type: 'string', nullable: true }, { type: ['string', 'null'] }],
    [{ allOf: [ref('Name')], nullable: true }, { anyOf: [ref('Name'), { type: 'null' }] }],
    [{ type: 'string', nullable: true, enum: ['a', null] }, { enum: [null, 'a'] }],
    [
      { type: 'string', nullable: true, enum: ['a'] },
      { type: ['string', 'null'], enum: ['a'] },
    ],
    [
      { type: 'number', maximum: 1, exclusiveMaximum: true },
      { type: 'number', exclusiveMaximum: 1 },
    ],
    [{ ...ref('Name'), maxLength: 1 }, ref('Name')],
  ])('3.0 %j means 3.1 %j', async (old, current) => {
    expect(await summary(at('3.0.3', old), at('3.1.0', current))).toEqual([]);
    expect(await summary(at('3.1.0', current), at('3.0.3', old))).toEqual([]);
  });

  test('the same text means more in 3.1', async () => {
    const schema = { ...ref('Name'), maxLength: 1 };
    expect(await summary(at('3.1.0', schema), at('3.0.3', schema))).toHaveLength(1);
  });

  test('Swagger forms, files and OAuth mean what their 3.0 spelling does', async () => {
    const old = `{swagger: '2.0', info: {title: x, version: '1'}, security: [{o: [w]}],
      securityDefinitions: {o: {type: oauth2, flow: application, tokenUrl: /t}},
      paths: {/a: {post: {consumes: [multipart/form-data], parameters: [
        {name: f, in: formData, type: file, required: true},
        {name: t, in: formData, type: array, items: {type: string}, collectionFormat: multi}],
        responses: {200: {description: x, schema: {type: string, x-nullable: true}, headers: {N: {type: integer}}}}}}}}`;
    const current = `{openapi: 3.0.3, info: {title: x, version: '1'}, security: [{o: [w]}],
      components: {securitySchemes: {o: {type: oauth2, flows: {clientCredentials: {tokenUrl: /t}}}}},
      paths: {/a: {post: {requestBody: {required: true, content: {multipart/form-data: {schema: {type: object,
        required: [f], properties: {f: {type: string, format: binary}, t: {type: array, items: {type: string}}}}}}},
        responses: {200: {description: x, headers: {N: {schema: {type: integer}}},
          content: {application/json: {schema: {type: string, nullable: true}}}}}}}}}`;
    expect(await summary(parse(old), parse(current))).toEqual([]);
    expect(await summary(parse(old), parse(current.replace('[f]', '[f, t]')))).toEqual([
      'request-property-became-required POST /a body.t',
    ]);
  });
});

describe('an operation that is written the same', () => {
  const swagger = `{swagger: '2.0', info: {title: x, version: '1'}, consumes: [a/in], produces: [a/out],
    paths: {/a: {post: {summary: One, parameters: [{name: b, in: body, schema: {type: string}}],
      responses: {200: {description: x, schema: {type: string}}}}}}}`;

  test.each([
    ['consumes', 'a/in', 'request-media-type-removed'],
    ['produces', 'a/out', 'response-media-type-removed'],
  ])('changes with the `%s` of the root', async (_, type, rule) => {
    const changed = swagger.replace(type, 'b/other');
    for (const current of [changed, changed.replace('One', 'Two')]) {
      const { findings } = await diffInMemory(parse(swagger), parse(current));
      expect(findings.filter(({ severity }) => severity === 'MAJOR')).toMatchObject([{ rule }]);
    }
  });
});

describe('identifiers', () => {
  const limited = { type: 'string', maxLength: 16 };
  test.each([
    ['$anchor', { $ref: '#name' }, { Name: { $anchor: 'name', ...limited } }],
    [
      '$id',
      { $ref: 'https://example.com/name' },
      { Name: { $id: 'https://example.com/name', ...limited } },
    ],
    [
      'a pointer inside an $id',
      ref('Order'),
      { Order: { $id: 'urn:x:order', $ref: '#/$defs/Name', $defs: { Name: limited } } },
    ],
    [
      '$dynamicRef',
      ref('Names'),
      {
        List: {
          $id: 'urn:x:list',
          items: { $dynamicRef: '#T' },
          $defs: { T: { $dynamicAnchor: 'T' } },
        },
        Names: {
          $id: 'urn:x:names',
          $ref: 'urn:x:list',
          $defs: { T: { $dynamicAnchor: 'T', ...limited } },
        },
      },
    ],
  ])('a change is seen through %s', async (_, schema, schemas) => {
    const spec = specCarrying('request', schema, { schemas });
    expect(await summary(spec, spec)).toEqual([]);
    expect(await summary(spec, edit(spec, '16', '8'))).toEqual([
      expect.stringContaining('request-constraint-tightened'),
    ]);
  });
});

describe('discriminators', () => {
  const pet = object(
    { kind: { type: 'string' } },
    { required: ['kind'], discriminator: { propertyName: 'kind' } },
  );
  const extending = (properties) => ({ allOf: [ref('Pet'), object(properties)] });
  const family = {
    Pet: pet,
    Cat: extending({ lives: { type: 'integer' } }),
    Dog: extending({ bark: {} }),
  };
  const returning = (name, schemas) => specCarrying('response', ref(name), { schemas });

  test('a subtype is reached through its parent', async () => {
    const changed = { ...family, Cat: extending({}) };
    expect(await summary(returning('Pet', family), returning('Pet', changed))).toEqual([
      'response-property-removed Cat.lives',
    ]);
  });

  test('a new subtype is a new branch of the parent, and nothing to its siblings', async () => {
    const grown = { ...family, Fish: extending({ fins: {} }) };
    expect(await summary(returning('Pet', family), returning('Pet', grown))).toEqual([
      'response-union-branch-added Pet',
    ]);
    expect(await summary(returning('Cat', family), returning('Cat', grown))).toEqual([]);
  });

  test('a parent that lists its subtypes is no endless loop', async () => {
    const listing = { ...family, Pet: { ...pet, oneOf: [ref('Cat'), ref('Dog')] } };
    const changed = { ...listing, Cat: extending({ lives: { type: 'string' } }) };
    for (const name of ['Pet', 'Cat']) {
      expect(await summary(returning(name, listing), returning(name, changed))).toEqual([
        'response-type-changed Cat.lives',
      ]);
    }
  });

  test('renaming a schema changes the tag that its name stood for', async () => {
    const { Dog, ...others } = family;
    expect(
      await summary(returning('Pet', family), returning('Pet', { ...others, Hound: Dog })),
    ).toEqual(['response-union-branch-added Pet', 'response-union-branch-removed Pet']);
  });
});

describe('split specs', () => {
  const order = object({ note: { type: 'string', maxLength: 16 }, parent: ref('Order') });
  const whole = specCarrying('request', ref('Order'), { schemas: { Order: order } });
  const split = (maxLength) => ({
    files: {
      'openapi.yaml': {
        ...whole,
        components: undefined,
        paths: { '/things': { $ref: 'paths/things.yaml' } },
      },
      'paths/things.yaml': specCarrying('request', { $ref: '../my%20schemas/Order.yaml' }).paths[
        '/things'
      ],
      'my schemas/Order.yaml': object({
        note: { $ref: 'common.yaml#/Note' },
        parent: { $ref: '#' },
      }),
      'my schemas/common.yaml': { Note: { type: 'string', maxLength } },
    },
  });

  test('splitting changes nothing', async () => {
    expect(await summary(whole, split(16))).toEqual([]);
  });

  test('a change is found in the file that holds it', async () => {
    const { findings } = await diffInMemory(split(16), split(8));
    const place = { file: 'my schemas/common.yaml', line: 4, pointer: '/Note/maxLength' };
    expect(findings.map(({ evidence }) => evidence)).toEqual([{ old: place, new: place }]);
  });
});

test('a property named __proto__ is no twin of another', async () => {
  const spec = specCarrying('response', object({ name: {} }, { additionalProperties: false }));
  expect(await summary(edit(spec, '"name"', '"__proto__"'), spec)).toContainEqual(
    expect.stringMatching(/^response-property-(removed|renamed) .*__proto__/),
  );
});
