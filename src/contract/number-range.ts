import {
  commonMultiple,
  compareFractions,
  floorDivide,
  fractionOf,
  isMultiple,
  ONE,
  times,
  type Fraction,
} from './fraction.ts';
import type { Schema } from './schema.ts';
import type { Shape } from './shape.ts';
import { FRACTION } from './type-set.ts';

export type End = 'lower' | 'upper';

export interface Limit {
  readonly at: Fraction;
  readonly exclusive: boolean;
}

export interface WrittenLimit extends Limit {
  readonly keyword: (typeof KEYWORDS)[End][number];
  readonly holder: Schema;
}

const KEYWORDS = {
  lower: ['minimum', 'exclusiveMinimum'],
  upper: ['maximum', 'exclusiveMaximum'],
} as const;

/** The tightest bound written at one end. */
export function limitOf(shape: Shape, end: End): WrittenLimit | undefined {
  let tightest: WrittenLimit | undefined;
  for (const holder of shape.parts) {
    for (const keyword of KEYWORDS[end]) {
      const value = holder.keywords[keyword];
      if (value === undefined) continue;
      const limit = { at: fractionOf(value), exclusive: keyword !== KEYWORDS[end][0] };
      if (isTighter(limit, tightest, end)) tightest = { ...limit, keyword, holder };
    }
  }
  return tightest;
}

export function isTighter(a: Limit | undefined, b: Limit | undefined, end: End): boolean {
  if (!a || !b) return a !== undefined;
  const order = compareFractions(a.at, b.at) * (end === 'lower' ? 1 : -1);
  return order > 0 || (order === 0 && a.exclusive && !b.exclusive);
}

/** What all of the shape's `multipleOf`s come to. */
export function writtenStep(shape: Shape): Fraction | undefined {
  return shape.all('multipleOf').map(fractionOf).reduce(commonMultiple, undefined);
}

/** What every number of the shape is a multiple of. */
export function stepOf(shape: Shape): Fraction | undefined {
  const step = writtenStep(shape);
  return shape.types & FRACTION ? step : commonMultiple(step, ONE);
}

/** The bound moved inwards to the nearest multiple that it admits. */
export function snap(
  limit: Limit | undefined,
  step: Fraction | undefined,
  end: End,
): Limit | undefined {
  if (!limit || !step) return limit;
  const below = floorDivide(limit.at, step);
  const exact = isMultiple(limit.at, step);
  const shift = end === 'lower' ? !exact || limit.exclusive : exact && limit.exclusive;
  const count = shift ? below + (end === 'lower' ? 1n : -1n) : below;
  return { at: times(step, count), exclusive: false };
}

export interface NumberRange {
  readonly lower: Limit | undefined;
  readonly upper: Limit | undefined;
  readonly step: Fraction | undefined;
}

export function rangeOf(shape: Shape): NumberRange {
  const step = stepOf(shape);
  return {
    step,
    lower: snap(limitOf(shape, 'lower'), step, 'lower'),
    upper: snap(limitOf(shape, 'upper'), step, 'upper'),
  };
}

export function isEmptyRange({ lower, upper }: NumberRange): boolean {
  if (!lower || !upper) return false;
  const order = compareFractions(lower.at, upper.at);
  return order > 0 || (order === 0 && (lower.exclusive || upper.exclusive));
}
