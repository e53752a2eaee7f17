import type { Media } from '../../contract/http.ts';
import type { Schema } from '../../contract/schema.ts';
import { shapeOf } from '../../contract/shape.ts';
import { syntheticSchema } from '../../contract/synthetic-schema.ts';
import { coreOf, isUnconstrained } from '../schema/core.ts';
import { acceptSameValues, bothSides } from '../schema/visit.ts';
import { compareEncodings } from './compare-encodings.ts';
import { coverage, encodingOf, isForm } from './media-type.ts';
import type { Pair, Scope } from './scope.ts';

/** Compares the media types of a body, and the schema of each with the one that now applies. */
export function compareContent(scope: Scope, content: Pair<readonly Media[]>): void {
  const isRequest = scope.direction === 'request';
  const compare = (old: Media, current: Media): void => {
    compareMedia(scope.enter({ to: 'media', type: old.type }, { old, new: current }, scope.label), {
      old,
      new: current,
    });
  };
  const [onlyOld, onlyNew] = [content.old[0], content.new[0]];
  const isOneEach = onlyOld && onlyNew && content.old.length + content.new.length === 2;
  if (isOneEach && onlyOld.type === onlyNew.type) return compare(onlyOld, onlyNew);
  const removed: Media[] = [];
  for (const old of content.old) {
    const covering = closest(content.new, old);
    const within = content.new.filter((current) => closest(content.old, current) === old);
    // A server may accept more than before, and may send less; a range is more than its types.
    const kept = covering && (isRequest || coverage(covering.type, old.type) > 3) ? [covering] : [];
    const partners = new Set([...kept, ...within]);
    for (const current of partners) compare(old, current);
    if (
      (isRequest ? kept.length : partners.size) === 0 &&
      (isRequest || !isRedundant(scope, old, content))
    )
      removed.push(old);
  }
  const added = content.new.filter(
    (current) => !content.old.some((old) => coverage(old.type, current.type) > 0),
  );
  for (const media of removed) {
    const { type } = media;
    const others = content.new.map((each) => each.type);
    const phrase = others.length === 0 ? 'gone' : undefined;
    const found = {
      kind: 'media-type-removed',
      topic: `media ${type}`,
      details: { type, others, phrase },
    };
    const lifecycle = { removed: media.origins, member: { to: 'media', type } } as const;
    // Swagger lists the media types once for many bodies, and that list is then the one cause.
    const list = content.new[0]?.origins[0]?.parent;
    scope.reportPart('old', media, { ...found, ...lifecycle, new: list });
  }
  for (const media of added) {
    const { type } = media;
    const found = { kind: 'media-type-added', topic: `media ${type}`, details: { type } };
    scope.reportPart('new', media, found, ['content']);
  }
}

/** A range that only repeats what a type beside it says, as the range of all types often does beside JSON. */
function isRedundant({ ledger }: Scope, range: Media, content: Pair<readonly Media[]>): boolean {
  const own = shapeOf(wholeSchema(range));
  return content.old.some((other) => {
    if (other === range || !range.type.includes('*') || coverage(range.type, other.type) === 0)
      return false;
    const theirs = shapeOf(wholeSchema(other));
    const isSame = (): boolean => own === theirs || acceptSameValues(ledger.schemas, own, theirs);
    return closest(content.new, other) !== undefined && (isUnconstrained(own) || isSame());
  });
}

function closest(ranges: readonly Media[], { type }: Media): Media | undefined {
  const score = (range: Media | undefined): number => (range ? coverage(range.type, type) : 0);
  return ranges.reduce<Media | undefined>((a, b) => (score(b) > score(a) ? b : a), undefined);
}

function compareMedia(scope: Scope, pair: Pair<Media>): void {
  const { old, new: current } = pair;
  const type = old.type.includes('*') ? current.type : old.type;
  const isStructured = isForm(type) || /json|xml|yaml/i.test(type);
  const schemas = bothSides((side) => wholeSchema(pair[side]));
  if (!isStructured && isJustBytes(schemas.old) && isJustBytes(schemas.new)) return;
  scope.compareSchemas(schemas, encodingOf(type));
  if (isForm(type)) compareEncodings(scope, pair, type);
}

/** A stream's `itemSchema` says what `items` would. */
function wholeSchema({ schema, itemSchema }: Media): Schema {
  if (!itemSchema) return schema;
  return syntheticSchema({ type: ['array'], items: itemSchema, allOf: [schema] }, itemSchema);
}

/** 3.0 writes a file as a binary string, and 3.1 with no schema at all. */
function isJustBytes(schema: Schema): boolean {
  const shape = shapeOf(schema);
  const isBytes = ({ keywords: { type, format, ...others } }: Schema): boolean =>
    type?.join() === 'string' &&
    (format ?? 'binary') === 'binary' &&
    Object.keys(others).every((key) => key === 'contentMediaType' || key === 'examples');
  return isUnconstrained(shape) || (coreOf(shape).length > 0 && coreOf(shape).every(isBytes));
}
