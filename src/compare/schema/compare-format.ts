import {
  formatBearsOn,
  integerRangeOf,
  isFormatWithin,
  isKnownFormat,
} from '../../contract/formats.ts';
import { compareFractions, fractionOf } from '../../contract/fraction.ts';
import { rangeOf } from '../../contract/number-range.ts';
import type { Shape } from '../../contract/shape.ts';
import { NUMBER, type TypeSet } from '../../contract/type-set.ts';
import type { Side } from '../../witness/find-witness.ts';
import { breaking, report } from './report-fact.ts';
import { bothSides, otherSide, type Visit } from './visit.ts';

/** A format that we do not know may be enforced, or may be a mere label. */
const UNKNOWN_FORMAT_CONFIDENCE = 0.7;

export function compareFormat(visit: Visit, kind: TypeSet): void {
  const { shapes } = visit;
  const formats = bothSides((side) => [
    ...new Set(
      shapes[side]
        .all('format')
        .filter((format) => formatBearsOn(format, shapes[side].types & kind)),
    ),
  ]);
  /** The other side's formats that this side's values may not fit. */
  const unmet = bothSides((side: Side) =>
    formats[otherSide(side)].filter(
      (outer) =>
        !formats[side].some((inner) => isFormatWithin(inner, outer)) &&
        !(kind === NUMBER && staysWithin(shapes[side], outer)),
    ),
  );
  const [narrowed, widened] = [unmet.old.length > 0, unmet.new.length > 0];
  if (!narrowed && !widened) return;
  const isStated =
    visit.direction === 'request' &&
    kind === NUMBER &&
    formats.old.length === 0 &&
    formats.new.join() === 'int64';
  const change = narrowed && widened ? 'changed' : narrowed ? 'narrowed' : 'widened';
  report(visit, {
    kind: `format-${isStated ? 'stated' : change}`,
    topic: 'format',
    details: bothFormats(formats),
    confidence: unmet[visit.sender].every(isKnownFormat) ? undefined : UNKNOWN_FORMAT_CONFIDENCE,
    wider: narrowed && widened ? 'both' : narrowed ? 'old' : 'new',
    holders: bothSides((side) => shapes[side].holder('format')),
    keywords: ['format'],
    hints: () => unmet[visit.sender].map((format) => breaking({ format })),
  });
}

function bothFormats(formats: Record<Side, string[]>): Record<string, string | undefined> {
  const [from, to] = [formats.old.join(', ') || undefined, formats.new.join(', ') || undefined];
  return {
    from,
    to,
    phrase: from === undefined ? 'introduced' : to === undefined ? 'dropped' : undefined,
  };
}

/** JSON numbers are doubles already, and bounds can keep an integer inside its format. */
function staysWithin(shape: Shape, format: string): boolean {
  if (format === 'double') return true;
  const [range, { lower, upper }] = [integerRangeOf(format), rangeOf(shape)];
  if (!range || !lower || !upper) return false;
  return (
    compareFractions(lower.at, fractionOf(range[0])) >= 0 &&
    compareFractions(upper.at, fractionOf(range[1])) <= 0
  );
}
