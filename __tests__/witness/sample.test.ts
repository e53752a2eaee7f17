import { parse } from 'yaml';
import { loadOpenApi } from '../../src/openapi/load-openapi.ts';
import { isValid } from '../../src/witness/is-valid.ts';
import { sample } from '../../src/witness/sample.ts';
import { specWith } from '../support/diff-in-memory.ts';
import { memoryTree } from '../support/memory-tree.ts';

async function schemaOf(text) {
  const spec = specWith({}, { components: { schemas: { S: parse(text) } } });
  return (await loadOpenApi(memoryTree({ 'a.json': spec }), 'a.json')).schemas.get('S');
}

const SELF = "{$ref: '#/components/schemas/S'}";

test.each([
  ['{type: string, example: hello}', 'hello'],
  ['{type: string, maxLength: 2, example: hello}', 'a'],
  [String.raw`{type: string, pattern: '^AC[0-9a-f]{4}\d$'}`, 'ACaaaa1'],
  ["{type: string, pattern: '^[0-9]+$', minLength: 3}", '111'],
  ['{type: string, format: email, minLength: 15}', 'aaa@example.com'],
  ['{type: number, exclusiveMinimum: 0.2, exclusiveMaximum: 0.4, multipleOf: 0.1}', 0.3],
  ['{type: integer, minimum: 7, multipleOf: 5, not: {const: 10}}', 15],
  ['{type: array, minItems: 3, uniqueItems: true, items: {type: integer}}', [1, 2, 0]],
  ['{type: array, items: {type: string}, contains: {const: z}}', ['z']],
  [
    '{type: object, required: [id, a], properties: {id: {readOnly: true}, a: {type: boolean}}}',
    { a: true },
  ],
  ['{type: object, required: [a], dependentRequired: {a: [b]}}', { a: 'a', b: 'a' }],
  ['{oneOf: [{type: object}, {type: object, maxProperties: 0}]}', { extra: 'a' }],
  [
    `{type: object, required: [next], properties: {next: {anyOf: [${SELF}, {type: boolean}]}}}`,
    { next: true },
  ],
])('a request value for %s', async (text, expected) => {
  const schema = await schemaOf(text);
  expect(sample(schema, { direction: 'request' })).toEqual(expected);
  expect(isValid(schema, expected, 'request')).toBe(true);
});

test.each([
  '{type: string, minLength: 3, maxLength: 2}',
  `{type: object, required: [next], properties: {next: ${SELF}}}`,
  '{type: array, minItems: 3, uniqueItems: true, items: {type: boolean}}',
])('no value for %s', async (text) => {
  expect(sample(await schemaOf(text), { direction: 'request' })).toBeUndefined();
});

test('the validator says when it cannot tell', async () => {
  expect(isValid(await schemaOf("{pattern: '(?i)a'}"), 'a')).toBeUndefined();
});
