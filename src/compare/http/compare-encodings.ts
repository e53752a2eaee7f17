import type { Encoding, Media, Serialisation } from '../../contract/http.ts';
import { itemOf } from '../../contract/items.ts';
import { membersOf, propertyOf } from '../../contract/members.ts';
import { shapeOf, type Shape } from '../../contract/shape.ts';
import { ARRAY, OBJECT } from '../../contract/type-set.ts';
import { profileOf } from '../schema/profile.ts';
import { bothSides } from '../schema/visit.ts';
import { compareParameters } from './compare-parameters.ts';
import { coverage, essenceOf } from './media-type.ts';
import type { Pair, Scope } from './scope.ts';
import { areWrittenAlike, changedForm, typesOf } from './wire-form.ts';

const USUAL: Serialisation = {
  style: 'form',
  explode: true,
  allowReserved: false,
  mediaType: undefined,
};

/** Compares how the properties of a form or multipart body are written. */
export function compareEncodings(scope: Scope, pair: Pair<Media>, type: string): void {
  const isMultipart = essenceOf(type).startsWith('multipart/');
  for (const name of new Set([...pair.old.encoding.keys(), ...pair.new.encoding.keys()])) {
    const encodings = bothSides((side) => pair[side].encoding.get(name));
    if (!isMultipart && areWrittenAlike(encodings.old ?? USUAL, encodings.new ?? USUAL)) continue;
    const shapes = bothSides((side) => declaredProperty(pair[side], name));
    if (!shapes.old || !shapes.new) continue;
    const values = { old: shapes.old, new: shapes.new };
    const styles = bothSides((side) => ({ ...(encodings[side] ?? USUAL), mediaType: undefined }));
    const form = changedForm(styles, values) ?? changedPartType(scope, encodings, values);
    if (form) {
      scope.report({
        kind: 'serialisation-changed',
        topic: `encoding ${name}`,
        subject: `${scope.label}.${name}`,
        details: { from: form.old, to: form.new },
        member: { to: 'property', name },
        ...bothSides((side) => encodings[side]?.origin),
      });
    }
    if (isMultipart) {
      compareParameters(
        scope,
        bothSides((side) => encodings[side]?.headers ?? []),
      );
    }
  }
}

function declaredProperty({ schema }: Media, name: string): Shape | undefined {
  const owner = profileOf(shapeOf(schema)).branches.find((b) =>
    membersOf(b.shape).properties.has(name),
  );
  return owner && propertyOf(owner.shape, name);
}

/** Every content type that the sender may use for the part must be one that the receiver takes. */
function changedPartType(
  { direction }: Scope,
  encodings: Pair<Encoding | undefined>,
  shapes: Pair<Shape>,
): Pair<string> | undefined {
  const written = bothSides((side) => encodings[side]?.mediaType);
  if (written.old === written.new) return undefined;
  const types = bothSides((side) => written[side] ?? usualPartType(shapes[side]));
  const [sent, taken] = direction === 'request' ? [types.old, types.new] : [types.new, types.old];
  const ranges = taken.split(',').map((range) => range.replace('application/octet-stream', '*/*'));
  const fits = sent.split(',').every((one) => ranges.some((range) => coverage(range, one) > 0));
  return fits ? undefined : types;
}

function usualPartType(shape: Shape): string {
  const part = typesOf(shape) === ARRAY ? itemOf(shape, 0) : shape;
  if (typesOf(part) === OBJECT) return 'application/json';
  const isFile = part.all('format').includes('binary') || !part.holder('type');
  return isFile ? 'application/octet-stream' : 'text/plain';
}
