import { loadOpenApi } from '../../src/openapi/load-openapi.ts';
import { diffInMemory } from '../support/diff-in-memory.ts';
import { memoryTree } from '../support/memory-tree.ts';

const HEAD = "openapi: 3.1.0\ninfo: {title: x, version: '1'}\n";
const withSchema = (schema) => `${HEAD}paths:
  /a:
    post:
      requestBody:
        content:
          application/json:
            schema:
              ${schema}
components:
  schemas:
    Address: {type: object}
`;
const load = (text, files = {}, options = {}) =>
  loadOpenApi(memoryTree({ 'api.yaml': text, ...files }), 'api.yaml', options);

test.each([
  [
    withSchema("$ref: '#/components/schemas/Adress'"),
    'api.yaml:10: $ref "#/components/schemas/Adress" does not resolve. Did you mean "Address"?',
  ],
  [
    withSchema('$ref: gone.yaml'),
    'api.yaml:10: $ref "gone.yaml" does not resolve. There is no file gone.yaml: fix the path, or add the file.',
  ],
  [
    withSchema('$ref: https://example.com/a.yaml'),
    'api.yaml:10: $ref "https://example.com/a.yaml" is remote, and remote files are never fetched.',
  ],
  [
    withSchema("$ref: '#nowhere'"),
    'api.yaml:10: $ref "#nowhere" does not resolve. No schema has that $anchor',
  ],
  [
    withSchema("$ref: '#/paths/~1a/post/requestBody/content/application~1json/schema'"),
    'leads back to itself',
  ],
  [
    withSchema('$ref: #/components/schemas/Address'),
    'api.yaml:10: $ref is empty. In YAML a value that starts with # needs quotes.',
  ],
  [withSchema('type: strng'), 'api.yaml:10: type "strng" is not a type. Did you mean "string"?'],
  [
    withSchema('maxLength: many'),
    'api.yaml:10: "maxLength" must be a number, 0 or more, but is "many".',
  ],
  [withSchema('required: id'), 'api.yaml:10: "required" must be a list, but is "id".'],
  [withSchema('properties: [a]'), 'api.yaml:10: "properties" must be a map, but is a list.'],
  [withSchema('allOf: {type: string}'), 'api.yaml:10: "allOf" must be a list, but is a map.'],
  [`${HEAD}paths: none`, 'api.yaml:3: "paths" must be a map, but is "none".'],
  [`${HEAD}paths:\n  /a:\n    get:\n`, 'api.yaml:5: "get" must be a map, but is empty.'],
  [
    `${HEAD}paths:\n  /a:\n    parameters:\n      - {name: a, in: qurey}`,
    'api.yaml:6: Parameter "a" needs "in": path, query, header or cookie. Did you mean "query"?',
  ],
  [HEAD, 'api.yaml:1: The spec has no "paths".'],
  ['openapi: 4.0.0\npaths: {}', 'api.yaml:1: openapi "4.0.0" is not supported.'],
  ['asyncapi: 3.0.0', 'api.yaml:1: asyncapi "3.0.0" is not supported.'],
  ['name: not a spec', 'api.yaml:1: This is not an API spec'],
])('bad input %#: names the place, the cause and the cure', async (text, message) => {
  await expect(load(text)).rejects.toMatchObject({
    name: 'GateError',
    message: expect.stringContaining(message),
  });
});

test('what is untidy but plain is a warning', async () => {
  const { warnings } = await load(withSchema('properties: {a: {type: Int, required: true}}'));
  expect(warnings).toEqual([
    'api.yaml:10: type "Int" is read as "integer".',
    `api.yaml:10: "required: true" has no effect in a schema. List the property under its object's "required".`,
  ]);
});

test('a $ref inside an example or an extension is data', async () => {
  const contract = await load(
    withSchema('{example: {$ref: gone.yaml}, x-code: {$ref: gone.yaml}}'),
  );
  expect(contract).toMatchObject({ files: ['api.yaml'], warnings: [] });
});

test('a dangling $ref in the baseline is listed, and does not stop the reading', async () => {
  const sound = withSchema('type: string');
  const unused = `${sound}    Unused: {$ref: gone.yaml}\n`;
  expect((await load(unused, {}, { baseline: true })).flaws).toMatchObject([
    { key: '$ref "gone.yaml"', place: { file: 'api.yaml', line: 14 } },
  ]);
  expect((await diffInMemory(unused, sound)).findings).toEqual([]);
});

describe('a path item in another file', () => {
  const spec = (maxLength, note = '') => ({
    files: {
      'openapi.yaml': `${HEAD}paths:\n  /a: {$ref: a.yaml, ${note}}`,
      'a.yaml': `post: {requestBody: {content: {text/plain: {schema: {maxLength: ${maxLength}}}}}}`,
    },
  });

  test('is named by its route, and covered by a note beside its $ref', async () => {
    const { findings } = await diffInMemory(spec(9), spec(8, 'x-migration: Send less.'));
    expect(findings[0]).toMatchObject({ subject: 'POST /a body', migrationNote: 'Send less.' });
  });
});

test("a sunset on a parameter's schema holds for the parameter", async () => {
  const spec = (parameters) => `${HEAD}paths: {/a: {get: {parameters: [${parameters}]}}}`;
  const old = spec('{name: q, in: query, schema: {deprecated: true, x-sunset: 2031-01-01}}');
  expect((await diffInMemory(old, spec(''))).findings).toMatchObject([
    { rule: 'removed-before-sunset' },
  ]);
});

test('entries beside a $ref to a whole map count too', async () => {
  const spec = (status) => ({
    files: {
      'openapi.yaml': `${HEAD}paths: {/a: {get: {responses: {$ref: errors.yaml, ${status}: {}}}}}`,
      'errors.yaml': '404: {description: Gone}',
    },
  });
  expect((await diffInMemory(spec(200), spec(201))).findings).toMatchObject([
    { rule: 'response-success-status-removed' },
  ]);
});
