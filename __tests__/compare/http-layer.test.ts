import { parse } from 'yaml';
import { diffInMemory, specWith } from '../support/diff-in-memory.ts';

const query = (fields) => `parameters: [{name: q, in: query, ${fields}}]`;
const LIST = 'schema: {type: array, items: {type: string}}';
const TEXT = 'schema: {type: string}';
const body = (content) => `requestBody: {content: {${content}}}`;
const answers = (...statuses) => `responses: {${statuses.join(', ')}}`;
const json = (status, type = 'object') =>
  `${status}: {description: x, content: {application/json: {schema: {type: ${type}}}}}`;
const bare = (status) => `${status}: {description: x}`;
const sent = (type) => answers(`200: {description: x, content: {'${type}': {${TEXT}}}}`);
const upload = (encoding) =>
  body(
    `multipart/form-data: {schema: {properties: {f: {type: string, format: binary}}}, encoding: {f: {${encoding}}}}`,
  );
const form = (encoding) =>
  body(
    `application/x-www-form-urlencoded: {schema: {properties: {f: {type: array}}}, encoding: {f: {${encoding}}}}`,
  );
const servers = (...urls) => `servers: [${urls.map((url) => `{url: '${url}'}`).join(', ')}]`;
const callback = (operation) =>
  `callbacks: {done: {'{$request.query.url}': {post: {${operation}}}}}`;

// prettier-ignore
const OPERATIONS = [
  ['default style spelled out', query(LIST), query(`${LIST}, style: form, explode: true`), ''],
  ['explode on a single value', query(TEXT), query(`${TEXT}, explode: false`), ''],
  ['a delimiter that explode makes moot', query(LIST), query(`${LIST}, style: pipeDelimited, explode: true`), ''],
  ['another delimiter', query(`${LIST}, explode: false`), query(`${LIST}, style: pipeDelimited`), 'request-serialisation-changed'],
  ['a schema moved into content', query(LIST), query(`content: {application/json: {${LIST}}}`), 'request-serialisation-changed'],
  ['a content parameter narrowed', query(`content: {application/json: {${TEXT}}}`), query('content: {application/json: {schema: {type: string, minLength: 1}}}'), 'request-constraint-tightened'],
  ['one value becomes a list', query(TEXT), query(LIST), 'request-type-changed-in-text'],
  ['a list becomes one value', query(LIST), query(TEXT), 'request-type-changed'],
  ['text becomes a number', query(TEXT), query('schema: {type: integer}'), 'request-type-changed'],
  ['empty values refused', query(`${TEXT}, allowEmptyValue: true`), query(TEXT), 'request-empty-value-dropped'],
  ['a query name in another case', query(TEXT), query(TEXT).replace('name: q', 'name: Q'), 'request-parameter-renamed'],
  ['unrelated optional parameters', query(TEXT), query(TEXT).replace('name: q', 'name: sort'), 'request-parameter-removed request-parameter-added'],
  ['a deepObject as plain keys', query('style: deepObject, schema: {type: object, properties: {a: {type: string}}}'), `parameters: [{name: 'q[a]', in: query, ${TEXT}}]`, ''],
  ['a header that OpenAPI ignores', '', `parameters: [{name: Accept, in: header, required: true, ${TEXT}}]`, ''],
  ['an optional body added', '', body(`application/json: {${TEXT}}`), 'media-type-added'],
  ['a required body added', '', `requestBody: {required: true, content: {application/json: {${TEXT}}}}`, 'request-body-became-required'],
  ['a body removed', body(`application/json: {${TEXT}}`), '', 'request-media-type-removed'],
  ['a media type in another case', body(`application/JSON: {${TEXT}}`), body(`application/json: {${TEXT}}`), ''],
  ['a range overridden by a stricter type', body(`'text/*': {${TEXT}}`), body(`'text/*': {${TEXT}}, text/csv: {schema: {type: string, minLength: 1}}`), 'request-constraint-tightened'],
  ['a file in the 3.1 spelling', body('image/png: {schema: {type: string, format: binary}}'), body('image/png: {}'), ''],
  ["a part's types narrowed", upload("contentType: 'image/png, image/gif'"), upload('contentType: image/png'), 'request-serialisation-changed'],
  ["a part's types widened", upload('contentType: image/png'), upload("contentType: 'image/*'"), ''],
  ['a part gets a required header', upload(''), upload(`headers: {X-Sum: {required: true, ${TEXT}}}`), 'request-required-parameter-added'],
  ['a form list no longer exploded', form(''), form('explode: false'), 'request-serialisation-changed'],
  ['an XML element made an attribute', body('application/xml: {schema: {properties: {a: {type: string}}}}'), body('application/xml: {schema: {properties: {a: {type: string, xml: {attribute: true}}}}}'), 'request-serialisation-changed'],
  ["a stream's items changed", body('application/jsonl: {itemSchema: {type: string}}'), body('application/jsonl: {itemSchema: {type: integer}}'), 'request-type-changed'],
  ['a response range made exact', sent('*/*'), sent('text/plain'), ''],
  ['a response type made a range', sent('text/plain'), sent('text/*'), 'response-media-type-removed media-type-added'],
  ['a status made a range', answers(json(200)), answers(json('2XX')), 'response-success-status-added'],
  ['a range in lower case', answers(json('2xx')), answers(json('2XX')), ''],
  ['default made exact', answers(json('default')), answers(json(200)), ''],
  ['only the error default is left', answers(json(200), json('default')), answers(json('default')), 'response-success-status-removed'],
  ['an error named beside default', answers(json(200), json('default')), answers(json(200), bare(404), json('default')), 'error-status-added'],
  ['an error that departs from default', answers(json(200), json('default')), answers(json(200), json(404, 'string'), json('default')), 'response-type-changed error-status-added'],
  ['a redirect that is the success', answers(bare(302), bare(400)), answers(bare(400)), 'response-success-status-removed'],
  ['a redirect beside a success', answers(bare(200), bare(304)), answers(bare(200)), 'error-status-removed'],
  ['a response header in another case', answers(`200: {description: x, headers: {ETag: {${TEXT}}}}`), answers(`200: {description: x, headers: {etag: {${TEXT}}}}`), ''],
  ['a slash after the base path', servers('https://a.example/v1'), servers('https://A.example:443/v1/'), ''],
  ['a base path as a variable', servers('https://a.example/v1'), "servers: [{url: 'https://a.example/{v}', variables: {v: {default: v1}}}]", ''],
  ['one of two base paths dropped', servers('https://a.example/v1', 'https://a.example/v2'), servers('https://a.example/v2'), 'base-path-changed'],
  ['a staging server dropped', servers('https://a.example/v1', 'https://b.example/test/v1'), servers('https://a.example/v1'), 'server-removed'],
  ['a callback payload loses a property', callback(body('application/json: {schema: {properties: {a: {}}}}')), callback(body('application/json: {schema: {properties: {}}}')), 'response-property-removed'],
  ['a callback payload gains a required property', callback(body('application/json: {schema: {properties: {}}}')), callback(body('application/json: {schema: {required: [a], properties: {a: {}}}}')), 'response-property-added'],
  ["a callback's answer is narrowed", callback(answers(json(200, 'number'))), callback(answers(json(200, 'integer'))), 'request-type-narrowed'],
];

const rulesOf = async (...specs) =>
  (await diffInMemory(...specs)).findings.map(({ rule }) => rule).join(' ');

test.each(OPERATIONS)('%s', async (_, old, current, expected) => {
  const specs = [old, current].map((fields) => specWith(parse(`{${fields}}`)));
  expect(await rulesOf(...specs)).toBe(expected);
});

const get = (fields = '') => `get: {responses: {204: {description: x}}, ${fields}}`;
const oauth = (url, flow = 'clientCredentials') =>
  `{type: oauth2, flows: {${flow}: {tokenUrl: '${url}', scopes: {}}}}`;
const secured = (security, schemes) =>
  `paths: {/a: {${get()}}}, security: ${security}, components: {securitySchemes: {${schemes}}}`;
const KEY = '{type: apiKey, in: header, name: X-Key}';
const BEARER = '{type: http, scheme: bearer}';
const hook = (schema) =>
  `webhooks: {done: {post: {${body(`application/json: {schema: ${schema}}`)}}}}`;

// prettier-ignore
const DOCUMENTS = [
  ['a base path moved into the paths', `${servers('/v1')}, paths: {/a: {${get()}}}`, `paths: {/v1/a: {${get()}}}`, ''],
  ['the same, with an operationId', `${servers('/v1')}, paths: {/a: {${get('operationId: a')}}}`, `paths: {/v1/a: {${get('operationId: a')}}}`, ''],
  ['a slash after the path', `paths: {/a: {${get('operationId: a')}}}`, `paths: {/a/: {${get('operationId: a')}}}`, 'operation-moved'],
  ['a move known by its summary', `paths: {/a: {${get('summary: List')}}}`, `paths: {/b: {${get('summary: List')}}}`, 'operation-moved'],
  ['an inherited parameter overridden', `paths: {/a: {${query(`${TEXT}, required: true`)}, ${get(query(TEXT))}}}`, `paths: {/a: {${query(`${TEXT}, required: true`)}, ${get()}}}`, 'request-parameter-became-required'],
  ['an additional operation removed', 'paths: {/a: {additionalOperations: {COPY: {}}}}', 'paths: {/a: {}}', 'operation-removed'],
  ['a scheme renamed', secured('[{a: []}]', `a: ${KEY}`), secured('[{b: []}]', `b: ${KEY}`), ''],
  ["a key's header in another case", secured('[{a: []}]', `a: ${KEY}`), secured('[{a: []}]', `a: ${KEY.replace('X-Key', 'x-key')}`), ''],
  ['a switch between two like schemes', secured('[{user: []}]', `user: ${BEARER}, admin: ${BEARER}`), secured('[{admin: []}]', `user: ${BEARER}, admin: ${BEARER}`), 'security-tightened'],
  ['anonymous access dropped', secured('[{a: []}, {}]', `a: ${KEY}`), secured('[{a: []}]', `a: ${KEY}`), 'security-tightened'],
  ['a redundant alternative dropped', secured('[{a: []}, {a: [], b: []}]', `a: ${KEY}, b: ${BEARER}`), secured('[{a: []}]', `a: ${KEY}, b: ${BEARER}`), ''],
  ['a scope dropped', secured('[{a: [r, w]}]', `a: ${oauth('/t')}`), secured('[{a: [r]}]', `a: ${oauth('/t')}`), 'security-loosened'],
  ['a token URL changed', secured('[{a: []}]', `a: ${oauth('/t')}`), secured('[{a: []}]', `a: ${oauth('/u')}`), 'security-scheme-changed'],
  ['a flow replaced', secured('[{a: []}]', `a: ${oauth('/t')}`), secured('[{a: []}]', `a: ${oauth('/t', 'password')}`), 'security-scheme-changed'],
  ['security moved to the operation', secured('[{a: []}]', `a: ${KEY}`), `paths: {/a: {${get('security: [{a: []}]')}}}, components: {securitySchemes: {a: ${KEY}}}`, ''],
  ['a webhook payload narrowed', hook('{type: number}'), hook('{type: integer}'), 'response-type-narrowed'],
  ['a webhook payload widened', hook('{type: integer}'), hook('{type: number}'), 'response-type-widened'],
];

test.each(DOCUMENTS)('%s', async (_, old, current, expected) => {
  const specs = [old, current].map(
    (top) => `{openapi: 3.2.0, info: {title: x, version: '1'}, ${top}}`,
  );
  expect(await rulesOf(...specs)).toBe(expected);
});
