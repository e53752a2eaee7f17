import { accepts } from '../../contract/accepts.ts';
import type { Media, Operation } from '../../contract/http.ts';
import { membersOf } from '../../contract/members.ts';
import { shapeOf, type Shape } from '../../contract/shape.ts';
import { ANYTHING } from '../../contract/synthetic-schema.ts';
import { OBJECT, STRING } from '../../contract/type-set.ts';
import type { Json } from '../../text/json.ts';
import {
  BODY_KINDS,
  concreteType,
  essenceOf,
  isBinary,
  isScalar,
  kindOf,
  type BodyKind,
} from './media-types.ts';
import { build, fromExample, type Slot } from './values.ts';

/** A media type of a request body, as the tests send it. */
export interface BodyForm extends Slot {
  readonly media: Media;
  readonly type: string;
  readonly kind: BodyKind;
}

/** The best first. Of several types that are written alike, only those with named examples follow. */
export function bodyFormsOf({ body }: Operation): BodyForm[] {
  const forms = (body?.content ?? []).flatMap((media): BodyForm[] => {
    const type = concreteType(media.type, isBinary(shapeOf(media.schema)));
    if (type === undefined) return [];
    const kind = kindOf(type);
    const channel = kind === 'form' || kind === 'multipart' ? 'form' : 'json';
    return [{ media, type, kind, channel, schema: media.schema }];
  });
  const rank = ({ kind, type }: BodyForm): number =>
    BODY_KINDS.indexOf(kind) - (essenceOf(type) === 'application/json' ? 1 : 0);
  const names = ({ media }: BodyForm): string => media.examples.map(({ name }) => name).join();
  return forms
    .sort((a, b) => rank(a) - rank(b))
    .filter((form, index) =>
      forms
        .slice(0, index)
        .every(
          (other) =>
            other.kind !== form.kind || (names(form) !== '' && names(other) !== names(form)),
        ),
    );
}

/** An example as the body. For a type that we cannot write, such as XML, it must be the text itself. */
export function bodyFromExample(form: BodyForm, example: Json): Json | undefined {
  if (form.kind !== 'raw') return fitting(form, fromExample(form, example));
  if (typeof example === 'object') return undefined;
  return fromExample(
    isScalar(shapeOf(form.schema)) ? form : { ...form, schema: ANYTHING },
    example,
  );
}

/** A body built from the schema, or from the `shape` of one of its branches. */
export function buildBody(form: BodyForm, shape: Shape = shapeOf(form.schema)): Json | undefined {
  if (form.kind === 'json') return build(form, shape);
  if (form.kind !== 'raw') return build(form, shape.only(OBJECT));
  const takesAnyText = /^(text\/plain|application\/octet-stream)$/.test(essenceOf(form.type));
  const given = shape
    .all('examples')
    .flat()
    .map((example) => bodyFromExample(form, example));
  const example = given.find((value) => value !== undefined);
  if (example !== undefined || !(takesAnyText || isBinary(shape))) return example;
  return build(form, isScalar(shape) ? shape : shape.only(STRING));
}

/** A form with no fields, which cannot be told from no body. */
export function emptyForm(form: BodyForm): Json | undefined {
  const shape = shapeOf(form.schema);
  const isValid = membersOf(shape).required.size === 0 && accepts(shape, {}, 'request');
  return form.channel === 'form' && isValid ? {} : undefined;
}

function fitting({ channel }: BodyForm, value: Json | undefined): Json | undefined {
  return channel === 'json' || (typeof value === 'object' && !Array.isArray(value))
    ? value
    : undefined;
}
