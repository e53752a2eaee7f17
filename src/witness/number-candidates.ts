import { floorDivide, fractionOf, times, toNumber } from '../contract/fraction.ts';
import { rangeOf } from '../contract/number-range.ts';
import type { Shape } from '../contract/shape.ts';

const STEPS = [1, 0.5, 0.1, 0.001].map(fractionOf);
const NEIGHBOURS = 12n;

/** Numbers that the shape may well accept: 1 or the nearest to it, then its neighbours. */
export function* numberCandidates(shape: Shape): Generator<number> {
  const { lower, upper, step } = rangeOf(shape);
  const low = lower ? toNumber(lower.at) : -Infinity;
  const high = upper ? toNumber(upper.at) : Infinity;
  const centre = Math.min(Math.max(1, low), high);
  if (!Number.isFinite(centre)) return;
  for (const unit of step ? [step] : STEPS) {
    const start = floorDivide(fractionOf(centre), unit);
    for (let distance = 0n; distance <= NEIGHBOURS; distance++) {
      for (const count of new Set([start + distance, start - distance])) {
        const value = toNumber(times(unit, count));
        if (value >= low && value <= high && Number.isFinite(value)) yield value;
      }
    }
  }
  if (Number.isFinite(low + high)) yield (low + high) / 2;
  yield centre;
}
