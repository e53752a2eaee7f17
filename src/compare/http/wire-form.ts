import type { Serialisation } from '../../contract/http.ts';
import type { Shape } from '../../contract/shape.ts';
import { ARRAY, BOOLEAN, NUMBER, OBJECT, STRING, type TypeSet } from '../../contract/type-set.ts';
import { profileOf } from '../schema/profile.ts';
import { essenceOf } from './media-type.ts';
import type { Pair } from './scope.ts';

export const SCALAR = STRING | NUMBER | BOOLEAN;

export function typesOf(shape: Shape): TypeSet {
  return profileOf(shape).branches.reduce((set, { meant }) => set | meant, 0);
}

export function areWrittenAlike(a: Serialisation, b: Serialisation): boolean {
  return a.style === b.style && a.explode === b.explode && a.mediaType === b.mediaType;
}

/** The first way in which a value that both sides have is written differently, if there is one. */
export function changedForm(
  how: Pair<Serialisation>,
  shapes: Pair<Shape>,
): Pair<string> | undefined {
  const [old, current] = [typesOf(shapes.old), typesOf(shapes.new)];
  for (const kind of [SCALAR, ARRAY, OBJECT]) {
    const forms = { old: wireForm(how.old, kind), new: wireForm(how.new, kind) };
    if (old & kind && current & kind && forms.old !== forms.new) return forms;
  }
  return undefined;
}

/** A text that is equal for the settings that write one kind of value the same way. */
function wireForm({ style, explode, mediaType }: Serialisation, kind: TypeSet): string {
  const media = mediaType === undefined ? undefined : essenceOf(mediaType);
  if (media !== undefined && !(media === 'text/plain' && kind === SCALAR)) return media;
  const prefixed = style === 'label' || style === 'matrix' || style === 'cookie';
  if (kind === SCALAR) return prefixed ? `style ${style}` : 'plain text';
  if (style === 'deepObject' || (style === 'simple' && kind === ARRAY)) return `style ${style}`;
  const repeats = explode && style.endsWith('Delimited');
  return `style ${repeats ? 'form' : style}, explode ${explode}`;
}
