import assert from 'node:assert/strict';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { diffInMemory, specCarrying } from '../diff-in-memory.ts';
import { arbitrarySchema, copyOf, NAMES, SCALARS, subschemas } from './arbitrary-schema.ts';
import { arbitraryEdit, edited } from './edits.ts';
import { arbitraryLostRead } from './lost-reads.ts';
import { arbitraryRewrites, rewritten } from './rewrites.ts';

const direction = fc.constantFrom('request', 'response');

const scalar = fc.constantFrom(...SCALARS);
const containing = (inner) =>
  fc.oneof(fc.array(inner, { maxLength: 4 }), {
    weight: 2,
    arbitrary: fc.dictionary(fc.constantFrom(...NAMES, 'x-1', 'zz'), inner, {
      maxKeys: 3,
      noNullPrototype: true,
    }),
  });
const VALUES = [
  ...SCALARS,
  ...fc.sample(containing(scalar), { seed: 1, numRuns: 900 }),
  ...fc.sample(containing(fc.oneof(scalar, containing(scalar))), { seed: 2, numRuns: 900 }),
];

let ajv;
let compiled = 0;

function validator(schema) {
  // An instance keeps all that it has compiled.
  if (compiled++ % 500 === 0)
    ajv = new Ajv2020({ strict: false, validateSchema: false, meta: false });
  return ajv.compile(schema);
}

function keysIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return [
    ...(Array.isArray(value) ? [] : Object.keys(value)),
    ...Object.values(value).flatMap(keysIn),
  ];
}

/** The policy takes it that a sender uses no property that only the receiver's side declares. */
function namesNotSent(sender, receiver, findings) {
  const declared = (schema) => subschemas(schema).flatMap((s) => Object.keys(s.properties ?? {}));
  const added = findings.filter(({ rule }) => rule === 'request-property-added');
  return [
    ...declared(receiver).filter((name) => !declared(sender).includes(name)),
    ...added.map(({ subject }) => subject.split('.').at(-1)),
  ];
}

/** `type: string` with `enum: [1]` is read as a slip of the quotes, where Ajv accepts nothing. */
function hasUnquotedEnum(schema) {
  const isUnquoted = (value) => typeof value === 'number' || typeof value === 'boolean';
  return subschemas(schema).some(
    (s) => s.type === 'string' && ('const' in s ? [s.const] : s.enum)?.every(isUnquoted),
  );
}

/** Ajv 8 passes `[]` for `contains` beside `prefixItems`, and loses track of what
 * `contains`, a dependency, a failed `oneOf` and an `if` with no outcome evaluate. */
function misleadsAjv(schema) {
  const hasIdleIf = (s) => s.if && !s.then && !s.else;
  return subschemas(schema).some(
    (s) =>
      ('unevaluatedProperties' in s && subschemas(s).some(hasIdleIf)) ||
      (s.contains && s.prefixItems) ||
      ('unevaluatedItems' in s && subschemas(s).some(({ contains }) => contains)) ||
      ((s.dependentSchemas || s.anyOf?.some((branch) => branch.oneOf)) &&
        'unevaluatedProperties' in s),
  );
}

function namesNull(schema) {
  const isNamed = [schema.type].flat().includes('null') || schema.enum?.includes(null);
  const inner = ['allOf', 'anyOf', 'oneOf'].flatMap((key) => schema[key] ?? []);
  return isNamed || schema.const === null || inner.some(namesNull);
}

/** The policy takes a `oneOf` to accept null if a branch says so, whatever the others accept. */
function asMeant(schema) {
  const copy = copyOf(schema);
  for (const union of subschemas(copy)
    .filter(({ oneOf }) => oneOf)
    .reverse()) {
    const nullable = union.oneOf.find((branch) => namesNull(branch) && validator(branch)(null));
    if (!nullable) continue;
    union.oneOf = union.oneOf.map((branch) =>
      branch === nullable ? branch : { allOf: [branch], not: { type: 'null' } },
    );
  }
  return copy;
}

function schemaAt(spec, pointer) {
  const keys = pointer.split('/').slice(1);
  return keys.reduce((node, key) => node[key.replaceAll('~1', '/').replaceAll('~0', '~')], spec);
}

/** Whenever a sampled value shows a break there is a MAJOR or a caution, and Ajv agrees with each witness. */
export const sound = fc.asyncProperty(
  arbitrarySchema,
  arbitraryEdit,
  direction,
  fc.boolean(),
  async (base, edit, way, undo) => {
    const [old, current] = undo ? [edited(base, edit), base] : [base, edited(base, edit)];
    fc.pre(![old, current].some((schema) => hasUnquotedEnum(schema) || misleadsAjv(schema)));
    const specs = { old: specCarrying(way, old), new: specCarrying(way, current) };
    const { findings } = await diffInMemory(specs.old, specs.new);
    const story = `${way}\nold ${JSON.stringify(old)}\nnew ${JSON.stringify(current)}`;
    for (const { witness } of findings.filter((finding) => finding.witness)) {
      for (const side of ['old', 'new']) {
        const valid = validator(schemaAt(specs[side], witness[side].pointer))(witness.value);
        assert.equal(
          valid,
          side === witness.acceptedBy,
          `${story}\nwitness ${JSON.stringify(witness)}`,
        );
      }
    }
    if (findings.some(({ severity, caution }) => severity === 'MAJOR' || caution)) return;
    const ends = way === 'request' ? [old, current] : [current, old];
    const [sends, takes] = ends.map(asMeant).map(validator);
    const unsent = namesNotSent(...ends, findings);
    const broken = VALUES.findIndex(
      (v) => sends(v) && !takes(v) && !keysIn(v).some((k) => unsent.includes(k)),
    );
    assert.equal(broken, -1, `${story}\nbreaks on ${JSON.stringify(VALUES[broken])}`);
  },
);

/** Where a client no longer finds what it read in a response, there is a MAJOR, however valid the response. */
export const readable = fc.asyncProperty(arbitraryLostRead, async ({ old, current, story }) => {
  const specs = [old, current].map(({ schema, schemas }) =>
    specCarrying('response', schema, { schemas }),
  );
  const { counts } = await diffInMemory(...specs);
  assert.ok(
    counts.major > 0,
    `${story}\nold ${JSON.stringify(old)}\nnew ${JSON.stringify(current)}`,
  );
});

/** A rewrite that accepts the same values gives neither a MAJOR nor a MINOR. */
export const quiet = fc.asyncProperty(
  arbitrarySchema,
  arbitraryRewrites,
  direction,
  fc.boolean(),
  async (original, rewrites, way, undo) => {
    fc.pre(!hasUnquotedEnum(original));
    const { schema, schemas } = rewritten(original, rewrites);
    const specs = [specCarrying(way, original), specCarrying(way, schema, { schemas })];
    const { findings } = await diffInMemory(...(undo ? specs.reverse() : specs));
    const loud = findings.filter(({ severity }) => severity !== 'PATCH');
    const story = `${way}${undo ? ', undone' : ''}\nfrom ${JSON.stringify(original)}\nto   ${JSON.stringify({ schema, schemas })}`;
    assert.equal(
      loud.length,
      0,
      `${story}\n${loud.map((f) => `${f.rule}: ${f.finding}`).join('\n')}`,
    );
  },
);
