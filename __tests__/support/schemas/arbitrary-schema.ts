import fc from 'fast-check';

// Few names and small bounds, so that random values often land on both sides of a constraint.
export const NAMES = ['a', 'b', 'c'];
export const STRINGS = ['', 'a', 'b', 'ab', 'abc', 'abcd', '1', '12', 'a1', 'A', 'x-1'];
export const NUMBERS = [-2, -1, 0, 0.5, 1, 1.5, 2, 3, 4, 5, 6];
export const SCALARS = [...STRINGS, ...NUMBERS, true, false, null];
const TYPES = ['string', 'integer', 'number', 'boolean', 'object', 'array', 'null'];
const PATTERNS = ['^a', '^[a-z]+$', '^[a-z0-9]*$', '\\d', 'b$', '^.{2}$'];

const one = (values) => fc.constantFrom(...values);
const some = (values, minLength = 1) =>
  fc.uniqueArray(one(values), { minLength, maxLength: Math.min(3, values.length) });
const size = one([0, 1, 2, 3]);

/** Up to two of the fields, beside those that are always there. */
function sparse(always, fields) {
  const names = Object.keys(fields);
  return fc
    .subarray(names, { maxLength: Math.min(2, names.length) })
    .chain((keys) =>
      fc.record({ ...always, ...Object.fromEntries(keys.map((k) => [k, fields[k]])) }),
    )
    .map((record) => ({ ...record }));
}

const typed = (...types) => ({
  type: fc.oneof(
    { weight: 5, arbitrary: one(types) },
    one(types).map((type) => [type, 'null']),
  ),
});

const STRING_FIELDS = {
  minLength: size,
  maxLength: size,
  pattern: one(PATTERNS),
  enum: some(STRINGS),
};
const NUMBER_FIELDS = {
  minimum: one(NUMBERS),
  maximum: one(NUMBERS),
  exclusiveMinimum: one(NUMBERS),
  exclusiveMaximum: one(NUMBERS),
  multipleOf: one([0.5, 1, 2, 3]),
  enum: some(NUMBERS),
};

const leaf = fc.oneof(
  { weight: 4, arbitrary: sparse(typed('string'), STRING_FIELDS) },
  { weight: 4, arbitrary: sparse(typed('integer', 'number'), NUMBER_FIELDS) },
  sparse({}, { type: some(TYPES), enum: some(SCALARS), const: one(SCALARS) }),
  sparse({}, { ...STRING_FIELDS, ...NUMBER_FIELDS }),
  fc.constant({ type: 'boolean' }),
);

const byName = (names, value) =>
  some(names)
    .chain((keys) => fc.record(Object.fromEntries(keys.map((key) => [key, value]))))
    .map((r) => ({ ...r }));

function fieldsOver(inner) {
  const closing = fc.oneof(fc.constant(false), inner);
  const list = fc.array(inner, { minLength: 1, maxLength: 3 });
  const test = fc.oneof(
    sparse({ required: some(NAMES) }, {}),
    sparse({ properties: byName(NAMES, leaf) }, { required: some(NAMES) }),
  );
  return {
    object: {
      required: some(NAMES),
      additionalProperties: closing,
      unevaluatedProperties: closing,
      patternProperties: byName(['^x-', '^[ab]$'], inner),
      propertyNames: sparse({}, { maxLength: size, pattern: one(PATTERNS) }),
      minProperties: size,
      maxProperties: size,
      dependentRequired: byName(NAMES, some(NAMES)),
      dependentSchemas: byName(NAMES, test),
      not: test,
    },
    array: {
      items: closing,
      prefixItems: list,
      unevaluatedItems: closing,
      minItems: size,
      maxItems: size,
      uniqueItems: fc.boolean(),
    },
    logic: { allOf: list, anyOf: list, oneOf: list, not: inner },
    test,
    list,
  };
}

function schemaOver(inner) {
  const { object, array, logic, test, list } = fieldsOver(inner);
  const properties = byName(NAMES, inner);
  const plain = { required: object.required, additionalProperties: object.additionalProperties };
  const branches = fc.array(sparse({ type: fc.constant('object'), properties }, plain), {
    minLength: 2,
    maxLength: 3,
  });
  return fc.oneof(
    { weight: 2, arbitrary: leaf },
    { weight: 3, arbitrary: sparse({ ...typed('object'), properties }, plain) },
    { weight: 3, arbitrary: sparse({ ...typed('object'), properties }, object) },
    sparse({ properties }, object),
    sparse({ ...typed('object'), properties, if: test, then: test }, { else: test }),
    { weight: 2, arbitrary: sparse(typed('array'), array) },
    sparse({ ...typed('array'), contains: leaf }, { minContains: size, maxContains: size }),
    {
      weight: 3,
      arbitrary: one(Object.keys(logic)).chain((key) => sparse({ [key]: logic[key] }, {})),
    },
    one(['allOf', 'anyOf', 'oneOf']).chain((key) =>
      sparse({ [key]: branches }, { unevaluatedProperties: fc.constant(false) }),
    ),
    sparse({ if: leaf, then: leaf }, { else: leaf, allOf: list }),
  );
}

export const shallowSchema = schemaOver(leaf);
export const arbitrarySchema = fc.oneof(shallowSchema, schemaOver(fc.oneof(leaf, shallowSchema)));

const SINGLE = ['items', 'contains', 'not', 'if', 'then', 'else', 'propertyNames'];
const CLOSING = ['additionalProperties', 'unevaluatedProperties', 'unevaluatedItems'];
const MANY = [
  'allOf',
  'anyOf',
  'oneOf',
  'prefixItems',
  'properties',
  'patternProperties',
  'dependentSchemas',
];

/** Every schema object inside a schema, and itself. */
export function subschemas(schema) {
  if (typeof schema !== 'object') return [];
  const inner = [
    ...[...SINGLE, ...CLOSING].flatMap((key) => schema[key] ?? []),
    ...MANY.flatMap((key) => Object.values(schema[key] ?? {})),
  ];
  return [schema, ...inner.flatMap(subschemas)];
}

/** A copy in which no object stands twice. */
export function copyOf(schema) {
  return JSON.parse(JSON.stringify(schema));
}

export function pick(list, n) {
  return list[n % list.length];
}
