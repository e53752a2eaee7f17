import fc from 'fast-check';
import { copyOf, NAMES, pick, subschemas } from './arbitrary-schema.ts';
import { replace } from './edits.ts';

const TYPES = ['string', 'integer', 'boolean'];
const scalar = fc.constantFrom(
  ...TYPES.map((type) => ({ type })),
  ...['x', 'y'].map((tag) => ({ type: 'string', enum: [tag] })),
);

/** Objects over a few names, so that one branch of a union is often looser than another. */
const objectOver = (inner) =>
  fc
    .uniqueArray(fc.tuple(fc.constantFrom(...NAMES), inner, fc.boolean()), {
      minLength: 1,
      selector: ([name]) => name,
    })
    .map((members) => ({
      type: 'object',
      properties: Object.fromEntries(members.map(([name, schema]) => [name, schema])),
      required: members.filter(([, , isRequired]) => isRequired).map(([name]) => name),
    }));

const arrayOver = (inner) => inner.map((items) => ({ type: 'array', items }));
const LOOSE = [{}, { type: 'object' }, { nullable: true }, { type: 'null' }, { type: 'array' }];

const unionOver = (object) =>
  fc
    .tuple(
      fc.constantFrom('anyOf', 'oneOf'),
      object,
      fc.array(
        fc.oneof({ weight: 4, arbitrary: object }, arrayOver(object), fc.constantFrom(...LOOSE)),
        {
          minLength: 1,
          maxLength: 3,
        },
      ),
      fc.nat(3),
    )
    .map(([keyword, first, others, at]) => ({ [keyword]: others.toSpliced(at, 0, first) }));

const flat = objectOver(scalar);
const nested = objectOver(
  fc.oneof({ weight: 4, arbitrary: scalar }, flat, arrayOver(flat), unionOver(flat)),
);
const response = fc.oneof(unionOver(flat), unionOver(nested), arrayOver(unionOver(nested)), nested);

const EDITS = {
  removed(object, name) {
    Reflect.deleteProperty(object.properties, name);
    object.required = object.required.filter((one) => one !== name);
  },
  renamed(object, name) {
    object.properties.z = object.properties[name];
    if (object.required.includes(name)) object.required.push('z');
    EDITS.removed(object, name);
  },
  retyped(object, name, n) {
    const { type } = object.properties[name];
    if (!type) return EDITS.removed(object, name);
    object.properties[name] = {
      type: pick(
        TYPES.filter((one) => one !== type),
        n,
      ),
    };
  },
  'made optional'(object, name) {
    if (!object.required.includes(name)) return EDITS.removed(object, name);
    object.required = object.required.filter((one) => one !== name);
  },
};

const objectsIn = (schema) => subschemas(schema).filter(({ properties }) => properties);

/** Moves the objects that the bits of `named` select into components. */
function withComponents(schema, objects, named) {
  const schemas = {};
  objects.forEach((object, index) => {
    if (!((named >> (index % 8)) & 1)) return;
    schemas[`S${index}`] = { ...object };
    replace(object, { $ref: `#/components/schemas/S${index}` });
  });
  return { schema, schemas };
}

/** A response before and after one edit to a property that a client of some branch reads. */
export const arbitraryLostRead = fc
  .record({
    schema: response,
    how: fc.constantFrom(...Object.keys(EDITS)),
    where: fc.nat(),
    which: fc.nat(),
    named: fc.oneof(fc.constantFrom(0, 255), fc.nat(255)),
  })
  .map(({ schema, how, where, which, named }) => {
    const [old, current] = [copyOf(schema), copyOf(schema)];
    const objects = objectsIn(current);
    const object = pick(objects, where);
    const name = pick(Object.keys(object.properties), which);
    EDITS[how](object, name, where);
    return {
      old: withComponents(old, objectsIn(old), named),
      current: withComponents(current, objects, named),
      story: `${name} ${how}`,
    };
  });
