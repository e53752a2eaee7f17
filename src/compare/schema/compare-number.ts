import { integerRangeOf } from '../../contract/formats.ts';
import {
  commonMultiple,
  fractionOf,
  isMultiple,
  ONE,
  toNumber,
  type Fraction,
} from '../../contract/fraction.ts';
import {
  isTighter,
  limitOf,
  snap,
  stepOf,
  writtenStep,
  type End,
  type Limit,
  type WrittenLimit,
} from '../../contract/number-range.ts';
import type { Shape } from '../../contract/shape.ts';
import { FRACTION, NUMBER } from '../../contract/type-set.ts';
import type { Side } from '../../witness/find-witness.ts';
import { compareFormat } from './compare-format.ts';
import { reportConstraint } from './report-fact.ts';
import { bothSides, otherSide, type Visit } from './visit.ts';

const SPELLINGS = {
  lower: ['minimum', 'exclusiveMinimum'],
  upper: ['maximum', 'exclusiveMaximum'],
} as const;

export function compareNumber(visit: Visit): void {
  const steps = [stepOf(visit.shapes.old), stepOf(visit.shapes.new)];
  const shared = steps.filter((step) => step !== undefined).reduce(commonMultiple, undefined);
  compareLimit(visit, 'lower', shared);
  compareLimit(visit, 'upper', shared);
  compareStep(visit);
  compareFormat(visit, NUMBER);
}

/** Bounds count by the numbers that both sides have: for integers, `> 0` is `>= 1`. */
function compareLimit(visit: Visit, end: End, step: Fraction | undefined): void {
  const limits = bothSides((side) => limitOf(visit.shapes[side], end));
  const snapped = bothSides((side) => snap(limits[side], step, end));
  const exceeds = (side: Side): boolean =>
    [snapped[side], formatLimit(visit.shapes[side], end)].every((own) =>
      isTighter(snapped[otherSide(side)], own, end),
    );
  const enforced = limits[visit.receiver];
  const keyword = (limits.new ?? limits.old)?.keyword ?? SPELLINGS[end][0];
  const describe = (limit: WrittenLimit): string | number => {
    const value = limit.holder.keywords[limit.keyword] ?? 0;
    if (limit.keyword !== keyword) return `${limit.keyword} ${value}`;
    return typeof value === 'bigint' ? String(value) : value;
  };
  reportConstraint(visit, {
    keyword,
    spellings: SPELLINGS[end],
    holders: bothSides((side) => limits[side]?.holder),
    written: bothSides((side) => limits[side] && describe(limits[side])),
    exceeds,
    enforced: enforced ? { [enforced.keyword]: enforced.holder.keywords[enforced.keyword] } : {},
  });
}

function formatLimit(shape: Shape, end: End): Limit | undefined {
  const [range] = shape.all('format').flatMap((format) => {
    const bounds = integerRangeOf(format);
    return bounds ? [bounds] : [];
  });
  return range && { at: fractionOf(range[end === 'lower' ? 0 : 1]), exclusive: false };
}

function compareStep(visit: Visit): void {
  const { shapes } = visit;
  const steps = bothSides((side) => writtenStep(shapes[side]));
  // Going from numbers to integers is a change of type, reported as that.
  const integral = (shapes.old.types & shapes.new.types & FRACTION) === 0;
  const exceeds = (side: Side): boolean => {
    const own = integral ? commonMultiple(steps[side], ONE) : steps[side];
    const other = steps[otherSide(side)];
    return other !== undefined && (own === undefined || !isMultiple(own, other));
  };
  const written = bothSides((side) => steps[side] && toNumber(steps[side]));
  reportConstraint(visit, {
    keyword: 'multipleOf',
    holders: bothSides((side) => shapes[side].holder('multipleOf')),
    written,
    exceeds,
    enforced: { multipleOf: written[visit.receiver] },
  });
}
