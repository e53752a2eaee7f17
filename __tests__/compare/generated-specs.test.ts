import { parse } from 'yaml';
import { diffInMemory, specCarrying, specWith } from '../support/diff-in-memory.ts';

// Specs as generators write them. Each row lists the rules above PATCH, with `!` before a MAJOR.
async function rulesOf(old, current, policy) {
  const { findings } = await diffInMemory(old, current, policy);
  return findings
    .filter(({ severity }) => severity !== 'PATCH')
    .map(({ rule, severity }) => (severity === 'MAJOR' ? '!' : '') + rule)
    .join(' ');
}

/** Both sides of a text in which `<<old|new>>` marks each edit. */
const sides = (text) => ['$1', '$2'].map((side) => parse(text.replace(/<<(.*?)\|(.*?)>>/g, side)));
const ref = (name, more = '') => `{$ref: '#/components/schemas/${name}', ${more}}`;
const object = (properties, required = '', more = '') =>
  `{type: object, required: [${required}], properties: {${properties}}, ${more}}`;
const [S, I] = ['{type: string}', '{type: integer}'];
const BRIEF = object(`id: ${S}`, 'id');
const tag = (value) => object(`do: {type: string, enum: [${value}]}`, 'do');

// prettier-ignore
const SCHEMAS = {
  response: [
    ['a removal beside a looser sibling', `Root: {anyOf: [${ref('Full')}, ${ref('Brief')}]}, Brief: ${BRIEF}, Full: ${object(`id: ${S}, age: ${I}, <<mail: ${S}|>>`, 'id')}`, '!response-property-removed'],
    ['a removal that leaves the sibling', `Root: {oneOf: [${object(`id: ${S}, <<mail: ${S}|>>`, 'id')}, ${BRIEF}]}`, '!response-property-removed'],
    ['a rename beside a looser sibling', `Root: {anyOf: [${BRIEF}, ${object(`id: ${S}, age: ${I}, <<user_name|userName>>: ${S}`, 'id')}]}`, '!response-property-renamed'],
    ['a retyping beside any object', `Root: {anyOf: [{type: object}, ${object('age: {type: <<integer|string>>}')}]}`, '!response-type-changed'],
    ['a removal in a list, beside any list', `Root: {anyOf: [{type: array}, {type: array, items: ${object(`id: ${S}, <<age: ${I}|>>`)}}]}`, '!response-property-removed'],
    ['a removal beside a branch that says only nullable', `Root: {anyOf: [${ref('Full')}, {nullable: true}]}, Full: ${object(`id: ${S}, <<age: ${I}|>>`)}`, '!response-property-removed', '3.0.3'],
    ['nullable added beside a reference', `Root: ${object(`by: ${ref('Brief', '<<|nullable: true>>')}`)}, Brief: ${BRIEF}`, '!response-became-nullable', '3.0.3'],
    ['nullable beside a reference, respelled', `Root: ${object(`by: <<${ref('Brief', 'nullable: true')}|{allOf: [${ref('Brief')}], nullable: true}>>`)}, Brief: ${BRIEF}`, '', '3.0.3'],
    ['values in another case', 'Root: {type: string, enum: [done, <<in_progress|IN_PROGRESS>>]}', '!response-enum-value-replaced'],
    ['all values replaced', 'Root: {type: string, enum: [<<low, high|p1, p2>>]}', '!response-enum-value-replaced'],
    ['one value goes and an unrelated one comes', 'Root: {type: string, enum: [done, <<queued|failed>>]}', 'response-enum-value-added response-enum-value-removed'],
    ['a union of bare tags gains one', `Root: {oneOf: [${tag('go')}, ${tag('stop')}, <<|${tag('wait')}>>]}`, 'response-enum-value-added'],
    ['a property that may tell overlapping branches apart', `Root: {oneOf: [${object(`b: ${I}, <<|c: ${S}>>`)}, ${object(`a: ${S}`, 'a')}]}`, 'response-union-may-overlap response-property-added'],
    ['a format that means nothing dropped', 'Root: {type: integer, <<format: integer|>>}', ''],
    ['overlapping tags, reordered', `Root: {anyOf: [<<${ref('A')}, ${ref('B')}|${ref('B')}, ${ref('A')}>>]}, A: ${object('use: {enum: [none]}')}, B: ${object(`use: {enum: [none, later]}, id: ${S}`)}`, ''],
    ['look-alike lists, reordered', `Root: {anyOf: [<<{items: ${ref('A')}}, {items: ${ref('B')}}|{items: ${ref('B')}}, {items: ${ref('A')}}>>]}, A: ${object(`a: ${object('b: {type: string, maxLength: 1}')}`)}, B: ${object(`a: ${object('b: {type: string, maxLength: 2}')}`)}`, ''],
    ['a union that two members hold, copied into one', `Root: {allOf: [${ref('A')}, <<${ref('A')}|${object('a: {}, b: {}', '', 'anyOf: [{required: [a]}, {required: [b]}]')}>>]}, A: ${object('a: {}, b: {}', '', 'anyOf: [{required: [a]}, {required: [b]}]')}`, ''],
  ],
  request: [
    ['an allOf member opened', `Root: {allOf: [${object(`id: ${S}`, 'id', '<<additionalProperties: false|>>')}, ${object(`age: ${I}`, 'age')}]}`, 'request-object-opened'],
    ['a union widened to any object', `Root: <<{oneOf: [${BRIEF}, ${object(`age: ${I}`, 'age')}]}|{type: object}>>`, /^[^!]*$/],
    ['a tagged union widened to any object', `Root: <<{oneOf: [${tag('go')}, ${tag('stop')}]}|{type: object}>>`, /^[^!]*$/],
    ['any value or null, respelled', "Root: <<{}|{oneOf: [{}, {type: 'null'}]}>>", ''],
    ['a second branch allows null too', "Root: {oneOf: [{type: [string, 'null']}, {type: [integer, <<|'null'>>]}]}", ''],
    ['a branch that grows into an overlapping one, by losing an overlap of its own', `Root: {oneOf: [${object(`a: <<{oneOf: [${S}, {enum: [x]}]}|${S}>>, b: ${I}`)}, ${object('a: {maxLength: 1}')}]}`, /ambiguous|may-overlap/],
    ['a branch opened under a closed union', `Root: {unevaluatedProperties: false, oneOf: [${object(`a: ${S}`, '', '<<additionalProperties: false|>>')}, {type: object, additionalProperties: ${I}}]}`, /ambiguous|may-overlap/],
    ['branches that differ only in contains, reordered', 'Root: {anyOf: [<<{type: array}, |>>{type: array, contains: {const: 1}}, <<|{type: array}>>]}', ''],
    ['a rewrite inside a closed union', `Root: {unevaluatedProperties: false, anyOf: [${object(`b: ${S}, c: {oneOf: [{type: integer, maximum: 5}, ${I}, <<${S}|{allOf: [${S}]}>>]}`, 'c', 'additionalProperties: false')}, ${object('c: {type: integer, maximum: 4}')}]}`, ''],
    ['a bound that the format implies', 'Root: {type: integer, format: uint, <<|minimum: 0>>}', ''],
    ['a named branch narrowed, which its sibling covers', `Root: {anyOf: [${ref('Full')}, {type: object}]}, Full: ${object(`id: ${S}`, '<<|id>>')}`, 'request-union-branch-narrowed'],
    ['a condition that evaluated a property dropped', `Root: ${object(`a: ${S}`, '', `unevaluatedProperties: false, <<if: {required: [a]}, then: {properties: {b: ${S}}}|>>`)}`, /!request-/],
    ['a dependency that evaluated a property dropped', `Root: ${object(`a: ${S}`, '', `unevaluatedProperties: false, <<dependentSchemas: {a: {properties: {b: ${S}}}}|>>`)}`, /!request-/],
    ['contains evaluates fewer items', 'Root: {type: array, contains: {type: <<number|integer>>}, minContains: 0, unevaluatedItems: false}', /!request-/],
    ['a branch no longer evaluates what is sent with another', `Root: {unevaluatedProperties: false, anyOf: [${object(`a: ${S}`, 'a')}, ${object(`b: ${S}`, 'b', '<<|maxProperties: 1>>')}]}`, /!request-/],
  ],
};

describe.each(Object.entries(SCHEMAS))('in a %s', (direction, rows) => {
  test.each(rows.map((row) => [row[0], row]))('%s', async (_, [, text, expected, openapi]) => {
    const specs = sides(`{${text}}`).map((schemas) =>
      specCarrying(direction, parse(ref('Root')), { schemas, openapi }),
    );
    const found = await rulesOf(...specs);
    expect(found).toEqual(
      typeof expected === 'string' ? expected : expect.stringMatching(expected),
    );
  });
});

const answers = (schema) =>
  `responses: {200: {description: x, content: {application/json: {schema: ${schema}}}}}`;
const OK = answers(S);
const query = (fields) => `/a: {get: {parameters: [{name: q, in: query, ${fields}}], ${OK}}}`;
const listed = `/a/{kind}: {get: {parameters: [{name: kind, in: path, required: true, schema: {enum: [new, old]}}], ${OK}}}`;
const ANY = 'x-amazon-apigateway-any-method';

// prettier-ignore
const DOCUMENTS = [
  ['a payload under x-webhooks', `paths: {}, x-webhooks: {done: {post: {requestBody: {content: {application/json: {schema: ${object(`id: ${S}, <<age: ${I}|>>`)}}}}}}}`, '!response-property-removed'],
  ['an operation under x-ms-paths', `paths: {}, x-ms-paths: {'/a?op=x': {get: {${OK}}}, <<'/a?op=y': {get: {${OK}}}|>>}`, '!operation-removed'],
  ['an ANY route removed', `paths: {/a: {get: {${OK}}}, <</b: {${ANY}: {${OK}}}|>>}`, '!operation-removed'],
  ['a method folded into an ANY route', `paths: {/a: {<<put|${ANY}>>: {${OK}}}}`, /^[^!]*$/],
  ['the literal inside a template', `paths: {'/v1/{name=<<shelves|racks>>/*}': {get: {operationId: a, ${OK}}}}`, '!operation-moved'],
  ['a listed value taken over', `paths: {'${listed.replace(':', "':")}, <<|/a/new: {get: {${answers(I)}}}>>}`, '!path-value-taken-over operation-added'],
  ['a listed value taken over by a compatible path', `paths: {'${listed.replace(':', "':")}, <<|/a/new: {get: {${OK}}}>>}`, 'operation-added'],
  ['an operationId that passes to a new route', `paths: {/v1/a: {get: {operationId: <<list|list_1>>, ${OK}}}, <<|/v2/a: {get: {operationId: list, ${answers(I)}}}>>}`, '!operation-id-changed operation-added'],
  ['a constraint beside the schema', `paths: {${query(`schema: ${S}, maxLength: <<20|10>>`)}}`, '!request-constraint-tightened'],
  ['a parameter loses null', `paths: {${query('schema: {type: boolean, <<nullable: true|>>}')}}`, ''],
  ['a parameter loses its string spelling', `paths: {${query(String.raw`schema: <<{type: [integer, string], pattern: '^-?\d+$'}|{type: integer}>>`)}}`, /^[^!]*$/],
  ['a redundant */*', `paths: {/a: {get: {responses: {200: {description: x, content: {application/json: {schema: ${S}}, <<'*/*': {schema: ${S}}|>>}}}}}}`, /^[^!]*$/],
];

test.each(DOCUMENTS)('%s', async (_, text, expected) => {
  const found = await rulesOf(
    ...sides(`{openapi: 3.0.3, info: {title: x, version: '1'}, ${text}}`),
  );
  expect(found).toEqual(typeof expected === 'string' ? expected : expect.stringMatching(expected));
});

test('a 3.1 file keeps what stands beside its references when a 3.0 spec refers into it', async () => {
  const specs = sides(`{Text: ${S}, Kind: ${ref('Text', 'maxLength: <<9|4>>')}}`).map(
    (schemas) => ({
      files: {
        'openapi.yaml': specCarrying(
          'request',
          { $ref: 'other.yaml#/components/schemas/Kind' },
          { openapi: '3.0.3' },
        ),
        'other.yaml': specWith({}, { components: { schemas } }),
      },
    }),
  );
  expect(await rulesOf(...specs)).toBe('!request-constraint-tightened');
});

test('a response that switches to another schema does not say that the first lost a property', async () => {
  const text = `{Root: {oneOf: [${ref('<<Full|Brief>>')}, ${S}]}, Full: ${object(`id: ${S}, name: ${S}`, 'id')}, Brief: ${BRIEF}}`;
  const specs = sides(text).map((schemas) =>
    specCarrying('response', parse(ref('Root')), { schemas }),
  );
  const { findings } = await diffInMemory(...specs);
  expect(findings.map(({ finding }) => finding)).toEqual([
    '`Full.name` is no longer sent, where `Brief` replaces `Full`',
  ]);
});

test('costly patterns in one spec leave the next its whole allowance', async () => {
  const pair = (patterns) =>
    [0, 1].map((side) =>
      specCarrying('request', {
        properties: Object.fromEntries(
          patterns.map((both, n) => [`p${n}`, { type: 'string', pattern: both[side] }]),
        ),
      }),
    );
  const costly = Array.from({ length: 12 }, (_, n) => [
    `^[ab]*a[ab]{${20 + n}}$`,
    `^[ab]*a[ab]{${20 + n}}c?$`,
  ]);
  expect(await rulesOf(...pair(costly))).toContain('!request-change-undecided');
  expect(await rulesOf(...pair([['^[a-z]{1,4000}$', '^[a-z0-9]{1,4000}$']]))).toBe(
    'request-constraint-loosened',
  );
}, 60_000);
