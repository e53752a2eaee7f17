import { parse } from 'yaml';
import { diffInMemory, specCarrying } from '../support/diff-in-memory.ts';

// Each row: what it shows, the old and new schema, and the kinds of finding that it gives in a
// request and in a response. A `*` marks a finding with a witness.
const NONE = ['', ''];
const TIGHTER = ['constraint-tightened*', 'constraint-tightened'];
const LOOSER = ['constraint-loosened', 'constraint-loosened'];
const BOTH_WAYS = ['constraint-tightened*', 'constraint-loosened'];
const A = '{type: object, required: [a], properties: {a: {type: string}}}';
const B = '{type: object, required: [b], properties: {b: {type: string}}}';
const tagged = (tag, more = '') =>
  `{type: object, required: [kind], properties: {kind: {const: ${tag}}, ${more}}}`;

// prettier-ignore
const ROWS = {
  numbers: [
    ['a decimal step that divides the old', '{type: number, multipleOf: 0.3}', '{type: number, multipleOf: 0.1}', LOOSER],
    ['a coarser decimal step', '{type: number, multipleOf: 0.01}', '{type: number, multipleOf: 0.05}', TIGHTER],
    ['steps that do not divide', '{type: integer, multipleOf: 2}', '{type: integer, multipleOf: 3}', BOTH_WAYS],
    ['a step of 1 on integers', '{type: integer}', '{type: integer, multipleOf: 1}', NONE],
    ['integers as multiples of 1', '{type: integer}', '{type: number, multipleOf: 1}', NONE],
    ['an exclusive integer bound', '{type: integer, minimum: 1}', '{type: integer, exclusiveMinimum: 0}', NONE],
    ['a bound between two multiples', '{type: integer, multipleOf: 5, maximum: 10}', '{type: integer, multipleOf: 5, maximum: 14}', NONE],
    ['a bound made exclusive', '{type: number, maximum: 5}', '{type: number, exclusiveMaximum: 5}', TIGHTER],
    ["a format's own bound spelled out", '{type: integer, format: int32}', '{type: integer, format: int32, maximum: 2147483647}', NONE],
    ['a format that the bounds keep anyway', '{type: integer, minimum: 0, maximum: 9}', '{type: integer, minimum: 0, maximum: 9, format: int32}', NONE],
    ['a small range as an enum', '{type: integer, minimum: 1, maximum: 3}', '{enum: [3, 2, 1]}', NONE],
    ['a range split in two', '{type: integer, minimum: 1, maximum: 5000}', '{anyOf: [{type: integer, minimum: 1, maximum: 50}, {type: integer, minimum: 51, maximum: 5000}]}', NONE],
    ['a range split with a gap', '{type: integer, minimum: 1, maximum: 5000}', '{anyOf: [{type: integer, minimum: 1, maximum: 50}, {type: integer, minimum: 52, maximum: 5000}]}', ['constraint-tightened* union-branch-added', 'constraint-tightened constraint-tightened']],
    ['a fraction added to an enum of numbers', '{type: number, enum: [1, 2]}', '{type: number, enum: [1, 2, 2.5]}', ['enum-value-added', 'enum-value-added']],
  ],
  strings: [
    ['a regex written another way', String.raw`{type: string, pattern: '^\d{2,3}$'}`, "{type: string, pattern: '^[0-9][0-9][0-9]?$'}", NONE],
    ['a wider regex', "{type: string, pattern: '^[a-z]+$'}", "{type: string, pattern: '^[a-z0-9]+$'}", LOOSER],
    ['a narrower regex', "{type: string, pattern: '^[a-z0-9-]{3,}$'}", "{type: string, pattern: '^[a-z][a-z0-9-]{2,}$'}", TIGHTER],
    ['an anchor added', "{type: string, pattern: '[a-z]'}", "{type: string, pattern: '^[a-z]'}", TIGHTER],
    ['a lookahead added', "{type: string, pattern: '^.{8,}$'}", String.raw`{type: string, pattern: '^(?=.*\d).{8,}$'}`, TIGHTER],
    ['needless escapes', String.raw`{type: string, pattern: '^[\w\-\_]+\:$'}`, String.raw`{type: string, pattern: '^[\w-]+:$'}`, NONE],
    ['a length that the regex keeps anyway', "{type: string, pattern: '^[A-Z]{3}$'}", "{type: string, pattern: '^[A-Z]{3}$', minLength: 3, maxLength: 3}", NONE],
    ['a length that the format keeps anyway', '{type: string, format: uuid}', '{type: string, format: uuid, maxLength: 36}', NONE],
    ['a length that every enum value keeps', '{type: string, enum: [a, b]}', '{type: string, enum: [a, b], maxLength: 4}', NONE],
    ['a regex that cannot be read', "{type: string, pattern: '(?i)^a+$'}", "{type: string, pattern: '(?i)^b+$'}", ['change-undecided', 'change-undecided']],
    ['an enum under a regex that cannot be read', '{type: string, enum: [a]}', "{type: string, enum: [a], pattern: '(?i)b'}", ['change-undecided', '']],
    ['a format added', '{type: string}', '{type: string, format: email}', ['format-narrowed*', 'format-narrowed']],
    ['a hint for editors', '{type: string}', '{type: string, format: password}', NONE],
    ['base64 in the 3.1 spelling', '{type: string, format: byte}', '{type: string, contentEncoding: base64}', NONE],
    ['enum values whose quotes were forgotten', '{type: string, enum: [1, 2]}', "{type: string, enum: ['1', '2']}", NONE],
    ['an enum as a union of constants', '{type: string, enum: [a, b]}', '{oneOf: [{const: b}, {const: a}]}', NONE],
    ['a constant added to such a union', '{oneOf: [{const: a}, {const: b}]}', '{oneOf: [{const: a}, {const: b}, {const: c}]}', ['enum-value-added', 'enum-value-added']],
    ['a known value added to an open list', '{anyOf: [{enum: [a]}, {type: string}]}', '{anyOf: [{enum: [a, b]}, {type: string}]}', NONE],
  ],
  arrays: [
    ['unique items', '{type: array, items: {type: string}}', '{type: array, items: {type: string}, uniqueItems: true}', TIGHTER],
    ['unique items among at most one', '{type: array, maxItems: 1}', '{type: array, maxItems: 1, uniqueItems: true}', NONE],
    ['items given a type', '{type: array}', '{type: array, items: {type: string}}', ['type-narrowed*', 'type-narrowed']],
    ['a tuple closed', '{type: array, prefixItems: [{type: string}]}', '{type: array, prefixItems: [{type: string}], items: false}', TIGHTER],
    ['a tuple closed another way', '{type: array, prefixItems: [{type: string}], maxItems: 1}', '{type: array, prefixItems: [{type: string}], unevaluatedItems: false}', NONE],
    ['a tuple in the older spelling', '{type: array, items: [{type: string}], additionalItems: false}', '{type: array, prefixItems: [{type: string}], items: false}', NONE],
    ['contains added', '{type: array}', '{type: array, contains: {const: a}}', TIGHTER],
    ['minContains raised', '{type: array, contains: {type: string}}', '{type: array, contains: {type: string}, minContains: 2}', TIGHTER],
    ['contains widened', '{type: array, contains: {const: a}}', '{type: array, contains: {enum: [a, b]}}', LOOSER],
    ['contains widened under maxContains', '{type: array, contains: {const: a}, maxContains: 1}', '{type: array, contains: {enum: [a, b]}, maxContains: 1}', ['constraint-tightened*', 'constraint-loosened']],
  ],
  objects: [
    ['additionalProperties spelled out', A, `{allOf: [${A}], additionalProperties: true}`, NONE],
    ["a map's values narrowed", '{type: object, additionalProperties: {type: number}}', '{type: object, additionalProperties: {type: integer}}', ['type-narrowed*', 'type-narrowed']],
    ["a property declared against a map's type", '{type: object, additionalProperties: {type: string}}', '{type: object, properties: {n: {type: integer}}, additionalProperties: {type: string}}', ['type-changed* property-added', 'type-changed* property-added']],
    ['a closed allOf member shuts out its sibling', `{allOf: [${A}, {properties: {c: {type: string}}}]}`, '{allOf: [{type: object, required: [a], properties: {a: {type: string}}, additionalProperties: false}, {properties: {c: {type: string}}}]}', ['object-closed* property-removed-from-closed-object*', 'property-removed* object-closed']],
    ['unevaluatedProperties sees into allOf', '{type: object, required: [a, b], properties: {a: {type: string}, b: {type: string}}, additionalProperties: false}', `{allOf: [${A}, ${B}], unevaluatedProperties: false}`, NONE],
    ['unevaluatedProperties added', `{allOf: [${A}]}`, `{allOf: [${A}], unevaluatedProperties: false}`, ['object-closed*', 'object-closed']],
    ["a pattern's values narrowed", "{type: object, patternProperties: {'^x-': {type: string}}}", "{type: object, patternProperties: {'^x-': {type: string, maxLength: 2}}}", TIGHTER],
    ['a pattern of names widened', "{type: object, patternProperties: {'^x-': {}}, additionalProperties: false}", "{type: object, patternProperties: {'^x': {}}, additionalProperties: false}", ['object-opened', 'object-opened']],
    ['a pattern whose first name is declared', "{type: object, properties: {a: {}}, patternProperties: {'^[ab]$': {}}, required: [a]}", "{type: object, properties: {a: {}}, patternProperties: {'^[ab]$': {}, '^b$': {type: string}}, required: [a]}", ['type-narrowed*', 'type-narrowed']],
    ['a bound on another type than the implied one', '{properties: {a: {}}}', '{properties: {a: {}}, maxItems: 3}', ['type-stated', '']],
    ['names limited', '{type: object}', '{type: object, propertyNames: {maxLength: 3}}', TIGHTER],
    ['names limited to what is declared', '{type: object, properties: {a: {}}, additionalProperties: false}', '{type: object, properties: {a: {}}, additionalProperties: false, propertyNames: {maxLength: 3}}', NONE],
    ['a least size that `required` gives anyway', A, `{allOf: [${A}], minProperties: 1}`, NONE],
    ['a required readOnly property added', A, '{type: object, required: [a, id], properties: {a: {type: string}, id: {type: string, readOnly: true}}}', ['', 'property-added']],
    ['a required property no longer readOnly', '{type: object, required: [id], properties: {id: {type: string, readOnly: true}}}', '{type: object, required: [id], properties: {id: {type: string}}}', ['required-property-added', '']],
    ['a property made writeOnly', A, '{type: object, required: [a], properties: {a: {type: string, writeOnly: true}}}', ['', 'property-removed']],
    ['a writeOnly property removed', '{type: object, properties: {a: {writeOnly: true}}}', '{type: object}', ['property-removed', '']],
    ['a removed parent hides its children', `{type: object, properties: {p: ${A}}}`, '{type: object}', ['property-removed', 'property-removed*']],
    ['properties named like built-ins', '{type: object, properties: {__proto__: {type: string}, constructor: {type: string}, $ref: {type: string}}}', '{type: object, properties: {__proto__: {type: string, minLength: 1}, constructor: {type: string}, $ref: {type: string}}}', TIGHTER],
    ['a required property named constructor', '{type: object}', '{type: object, required: [constructor], properties: {constructor: {}}}', ['required-property-added*', 'property-added']],
  ],
  logic: [
    ['a not that shrinks', '{type: string, not: {enum: [a, b]}}', '{type: string, not: {enum: [a]}}', LOOSER],
    ['a not split in two', '{type: string, not: {enum: [a, b]}}', '{type: string, allOf: [{not: {const: a}}, {not: {const: b}}]}', NONE],
    ['a not that the type keeps anyway', '{type: string}', "{type: string, not: {type: 'null'}}", NONE],
    ['two old properties made exclusive', '{type: object, properties: {a: {}, b: {}}}', '{type: object, properties: {a: {}, b: {}}, not: {required: [a, b]}}', TIGHTER],
    ['a dependency of a new property', A, `{allOf: [${A}], properties: {n: {}, m: {}}, dependentRequired: {n: [m]}}`, ['property-added property-added', 'property-added property-added condition-tightened']],
    ['a dependency on what is required anyway', A, `{allOf: [${A}], dependentRequired: {z: [a]}}`, NONE],
    ['a dependency as if and then', '{type: object, dependentRequired: {a: [b]}}', '{type: object, if: {required: [a]}, then: {required: [b]}}', NONE],
    ['a dependency in the older spelling', '{type: object, dependencies: {a: [b]}}', '{type: object, dependentRequired: {a: [b]}}', NONE],
    ['a dependent schema narrowed', '{type: object, dependentSchemas: {a: {properties: {b: {type: string}}}}}', '{type: object, dependentSchemas: {a: {properties: {b: {type: string, minLength: 1}}}}}', TIGHTER],
    ['an if that takes in more', '{type: object, if: {required: [k], properties: {k: {const: a}}}, then: {required: [x]}}', '{type: object, if: {required: [k], properties: {k: {enum: [a, b]}}}, then: {required: [x]}}', ['condition-tightened*', 'condition-tightened']],
    ['an if that takes in less', '{type: object, if: {required: [k], properties: {k: {enum: [a, b]}}}, then: {required: [x]}}', '{type: object, if: {required: [k], properties: {k: {const: a}}}, then: {required: [x]}}', ['condition-loosened', 'condition-loosened*']],
    ['an else added', '{type: object, if: {required: [k]}, then: {required: [x]}}', '{type: object, if: {required: [k]}, then: {required: [x]}, else: {required: [y]}}', ['property-became-required*', 'property-became-required']],
  ],
  unions: [
    ['branches reordered', `{oneOf: [${A}, ${B}]}`, `{oneOf: [${B}, ${A}]}`, NONE],
    ['unions nested', '{anyOf: [{type: string}, {type: integer}, {type: boolean}]}', '{anyOf: [{type: boolean}, {anyOf: [{type: integer}, {type: string}]}]}', NONE],
    ['a union of one', A, `{oneOf: [${A}]}`, NONE],
    ['oneOf to anyOf, where nothing overlaps', `{oneOf: [${tagged('a')}, ${tagged('b')}]}`, `{anyOf: [${tagged('a')}, ${tagged('b')}]}`, NONE],
    ['a tag enum as branches', '{type: object, required: [kind], properties: {kind: {enum: [a, b]}}}', `{oneOf: [${tagged('a')}, ${tagged('b')}]}`, NONE],
    ['an object refined into branches', '{type: object, required: [kind], properties: {kind: {enum: [a, b]}, x: {}, y: {}}}', `{oneOf: [${tagged('a', 'x: {}')}, ${tagged('b', 'y: {}')}]}`, NONE],
    ['a branch with a new required property added', `{oneOf: [${A}]}`, `{oneOf: [${A}, ${B}]}`, ['union-branch-added', 'union-branch-added*']],
    ['a removed branch that another covers', '{anyOf: [{type: string}, {type: string, format: email}]}', '{type: string}', NONE],
    ['integers made ambiguous', '{type: number}', '{oneOf: [{type: number}, {type: integer}]}', ['union-became-ambiguous* union-branch-added', '']],
    ['a branch widened into its rival', '{oneOf: [{type: integer, maximum: 5}, {type: integer, minimum: 6}]}', '{oneOf: [{type: integer, maximum: 6}, {type: integer, minimum: 6}]}', ['union-became-ambiguous* constraint-loosened', '']],
    ['a property that now tells overlapping branches apart', '{oneOf: [{type: object, properties: {c: {type: string}}}, {type: object, properties: {b: {type: integer}, c: {type: string}}}, {type: object, properties: {a: {}}}]}', '{oneOf: [{type: object, properties: {c: {type: string}}}, {type: object, properties: {b: {type: integer}, c: {type: string}}}, {type: object, properties: {a: {}, c: {type: integer}}}]}', ['property-added', 'union-may-overlap property-added']],
    ['a rival that requires a name which neither side declares', '{type: object, properties: {b: {}}}', '{oneOf: [{type: object, properties: {b: {}}}, {type: object, properties: {b: {}}, required: [a]}]}', ['union-may-overlap union-branch-added', 'property-became-required']],
    ['a length limited beside a listed value', '{anyOf: [{type: string}, {enum: [a]}]}', '{anyOf: [{type: string, maxLength: 3}, {enum: [a]}]}', TIGHTER],
    ['a bound set beside a listed value', '{anyOf: [{type: integer}, {enum: [0, 1]}]}', '{anyOf: [{type: integer, maximum: 100}, {enum: [0, 1]}]}', TIGHTER],
    ['a bound set just below many listed values', '{type: integer}', `{anyOf: [{type: integer, maximum: 100}, {enum: [${Array.from({ length: 30 }, (_, n) => 101 + n)}]}]}`, TIGHTER],
    ['a branch for objects, whose `not` rejects every number', '{anyOf: [{if: {type: number}, then: {maximum: 1}}, {properties: {a: {}}, not: {required: [a]}}]}', '{anyOf: [{if: {type: number}, then: {maximum: 0}}, {properties: {a: {}}, not: {required: [a]}}]}', TIGHTER],
    ['a listed value fills the gap between ranges', '{type: integer, minimum: 1, maximum: 9}', '{anyOf: [{type: integer, minimum: 1, maximum: 4}, {const: 5}, {type: integer, minimum: 6, maximum: 9}]}', NONE],
    ['one of two properties now needed', '{type: object, properties: {a: {}, b: {}}}', '{type: object, properties: {a: {}, b: {}}, anyOf: [{required: [a]}, {required: [b]}]}', ['property-became-required* union-branch-added', 'property-became-required property-became-required']],
    ['integers cannot stand in for a range of numbers', '{type: number}', '{anyOf: [{type: integer}, {type: number, maximum: 1}]}', ['constraint-tightened* union-branch-added', 'constraint-tightened']],
    ['a listed value made ambiguous', '{oneOf: [{type: integer}, {enum: [a]}]}', '{oneOf: [{type: integer}, {enum: [a, 1]}]}', ['union-became-ambiguous*', '']],
    ['a listed fraction cannot stand in for the others', '{anyOf: [{const: 0.5}, {type: number}]}', '{anyOf: [{const: 0.5}, {type: integer}]}', ['union-branch-removed* union-branch-added', 'union-branch-removed']],
    ['a branch that accepts anything', '{anyOf: [{properties: {a: {type: string}}}]}', '{anyOf: [{properties: {a: {type: string}}}, {}]}', ['union-branch-added', 'union-branch-added*']],
    ['null as a branch', "{type: [string, 'null']}", "{anyOf: [{type: 'null'}, {type: string}]}", NONE],
  ],
};

describe.each(Object.entries(ROWS))('%s', (_, rows) => {
  test.each(rows)('%s', async (_, old, current, expected) => {
    const found = [];
    for (const direction of ['request', 'response']) {
      const specs = [old, current].map((schema) => specCarrying(direction, parse(schema)));
      const { findings } = await diffInMemory(...specs);
      const kinds = findings.map(
        (f) => f.rule.replace(`${direction}-`, '') + (f.witness ? '*' : ''),
      );
      found.push(kinds.join(' '));
    }
    expect(found).toEqual(expected);
  });
});
