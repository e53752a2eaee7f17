import fc from 'fast-check';
import { copyOf, pick, subschemas } from './arbitrary-schema.ts';
import { replace } from './edits.ts';

const has = (node, ...keys) => keys.some((key) => key in node);
const reversed = (value) =>
  Array.isArray(value) ? value.toReversed() : Object.fromEntries(Object.entries(value).reverse());

// Keywords that read their siblings must stay together.
const TIED = [
  ['properties', 'patternProperties', 'additionalProperties'],
  ['prefixItems', 'items'],
  ['contains', 'minContains', 'maxContains'],
  ['if', 'then', 'else'],
];

const REWRITES = [
  function extractComponent(node, components) {
    const name = `S${Object.keys(components).length}`;
    components[name] = { ...node };
    replace(node, { $ref: `#/components/schemas/${name}` });
  },
  function wrapInAllOf(node) {
    replace(node, { allOf: [{ ...node }] });
  },
  function splitIntoAllOf(node, _, n) {
    const key = pick(Object.keys(node), n);
    if (!key || key.startsWith('unevaluated') || key === 'allOf') return;
    const moved = (TIED.find((group) => group.includes(key)) ?? [key]).filter((k) => k in node);
    node.allOf = [...(node.allOf ?? []), Object.fromEntries(moved.map((k) => [k, node[k]]))];
    for (const each of moved) Reflect.deleteProperty(node, each);
  },
  function moveOneProperty(node, _, n) {
    const name = pick(Object.keys(node.properties ?? {}), n);
    if (!name || has(node, 'additionalProperties')) return;
    node.allOf = [{ properties: { [name]: node.properties[name] } }, ...(node.allOf ?? [])];
    Reflect.deleteProperty(node.properties, name);
  },
  function reorder(node) {
    for (const key of ['allOf', 'anyOf', 'oneOf', 'enum', 'required', 'properties', 'type']) {
      if (typeof node[key] === 'object') node[key] = reversed(node[key]);
    }
    replace(node, reversed(node));
  },
  function constAsEnum(node) {
    if ('const' in node && !node.enum)
      replace(node, { ...node, const: undefined, enum: [node.const] });
  },
  function enumAsUnion(node, _, n) {
    const key = pick(['anyOf', 'oneOf'], n);
    if (!node.enum || node[key]) return;
    replace(node, {
      ...node,
      enum: undefined,
      [key]: node.enum.map((value) => ({ const: value })),
    });
  },
  function typeListAsUnion(node) {
    if (!Array.isArray(node.type) || node.anyOf) return;
    replace(node, { ...node, type: undefined, anyOf: node.type.map((type) => ({ type })) });
  },
  function nullAsBranch(node) {
    const decidesNull = has(node, 'enum', 'const', 'not', 'if', 'allOf', 'anyOf', 'oneOf', '$ref');
    if (!Array.isArray(node.type) || node.type[1] !== 'null' || node.type.length > 2 || decidesNull)
      return;
    replace(node, { oneOf: [{ ...node, type: node.type[0] }, { type: 'null' }] });
  },
  function integerBoundAsExclusive(node) {
    if (node.type !== 'integer' || !Number.isInteger(node.minimum) || has(node, 'exclusiveMinimum'))
      return;
    replace(node, { ...node, minimum: undefined, exclusiveMinimum: node.minimum - 1 });
  },
  function dependencyAsSchema(node) {
    if (!node.dependentRequired || node.dependentSchemas) return;
    const entries = Object.entries(node.dependentRequired).map(([k, required]) => [
      k,
      { required },
    ]);
    replace(node, {
      ...node,
      dependentRequired: undefined,
      dependentSchemas: Object.fromEntries(entries),
    });
  },
  function stateDefaults(node) {
    if (node.type === 'string') node.minLength ??= 0;
    if (node.type === 'array') node.uniqueItems ??= false;
    if (node.type === 'object') node.minProperties ??= 0;
  },
];

export const arbitraryRewrites = fc.array(
  fc.record({ how: fc.nat(REWRITES.length - 1), where: fc.nat(), which: fc.nat() }),
  { minLength: 1, maxLength: 4 },
);

/** The schema written another way, with the components that it now refers to. */
export function rewritten(original, rewrites) {
  let state = { schema: copyOf(original), schemas: {} };
  for (const { how, where, which } of rewrites) {
    const nodes = [state.schema, ...Object.values(state.schemas)].flatMap(subschemas);
    REWRITES[how](pick(nodes, where), state.schemas, which);
    state = copyOf(state);
  }
  return state;
}
