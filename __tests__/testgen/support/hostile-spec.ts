import fc from 'fast-check';
import { openApi } from './generate.ts';

const PIECES = [
  ...[
    "'",
    '"',
    '`',
    '\\',
    '\n',
    '\r',
    '\u2028',
    '\u2029',
    '\0',
    '\u202e',
    '\ud800',
    'é😀',
    ' ',
    '$&',
    '%s',
  ],
  ...[
    '*/',
    '/*',
    '//',
    '</script>',
    '${canary()}',
    "');canary();('",
    '");canary();("',
    '\ncanary()\n',
  ],
  ...[
    '\n// @generated-end\n',
    '\n// @generated-start\n',
    '@generated-by',
    '@vitest-environment jsdom',
  ],
  ...[
    '@jest-environment-options {',
    '//# sourceMappingURL=x',
    '// @ts-nocheck',
    'violations(',
    'without(',
  ],
  ...['__proto__', 'constructor', 'toString', '$ref', '../', '{a}', '?', '#', '404', 'a'],
];

export const hostileText = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 3 })
  .map((pieces) => pieces.join(''));

/** A spec with the text in every name and value that reaches the generated file. */
export function hostileSpec(text) {
  const token = encodeURIComponent(text.toWellFormed().replaceAll('~', '~0').replaceAll('/', '~1'));
  const name = text.toWellFormed();
  const named = { $ref: `#/components/schemas/${token}` };
  const value = { type: 'string', enum: [text, 'other'], default: text, description: text };
  const object = { type: 'object', title: text, required: [text], properties: { [text]: value } };
  const examples = { [text]: { value: { [text]: text } }, [`${text}!`]: { value: 1 } };
  const parameter = (place, required) => ({
    name: text,
    in: place,
    required,
    schema: value,
    examples: { [text]: { value: text } },
  });
  const content = {
    'application/json': { schema: named },
    [`text/${text}`]: { schema: { format: text, pattern: text } },
  };
  const responses = {
    200: { description: text, headers: { [text]: { schema: value } }, content },
    400: { $ref: `#/components/responses/${token}` },
    404: { description: text },
  };
  const union = {
    oneOf: [named, { title: text, type: 'integer' }],
    discriminator: { propertyName: text },
  };
  const operation = (suffix, more) => ({
    operationId: text + suffix,
    summary: text,
    tags: [text],
    responses,
    ...more,
  });
  const body = (type, schema, more) => ({
    requestBody: { required: true, content: { [type]: { schema, ...more } } },
  });
  const paths = {
    '/echo': {
      post: operation('-echo', { ...body('application/json', named, { examples }), security: [] }),
    },
    '/form': {
      post: operation(
        '-form',
        body('multipart/form-data', named, { encoding: { [text]: { contentType: text } } }),
      ),
    },
    '/union': { post: operation('-union', body('application/json', union)) },
    '/header': { get: operation('-header', { parameters: [parameter('header', true)] }) },
    '/probe': { get: operation('-probe', { parameters: [parameter('query', false)] }) },
    [`/x${text}`]: {
      get: operation('', { parameters: [parameter('query', true), parameter('cookie', true)] }),
    },
  };
  return openApi(paths, {
    info: { title: text, version: text },
    security: [{ [text]: [text] }],
    components: {
      schemas: { [name]: object },
      responses: { [name]: { description: text, content } },
      securitySchemes: { [text]: { type: 'apiKey', in: 'query', name: `key${text}` } },
    },
  });
}
