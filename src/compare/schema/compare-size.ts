import type { MaxKeyword, MinKeyword } from '../../contract/shape.ts';
import type { Side } from '../../witness/find-witness.ts';
import { reportConstraint } from './report-fact.ts';
import { bothSides, otherSide, type Visit } from './visit.ts';

/** Whether a side has a value whose size lies in the range, its own bounds aside. */
export type HasSize = (side: Side, least: number, most: number) => boolean;

/** Compares the bounds on a string's length, an array's items or an object's properties. */
export function compareSize(visit: Visit, min: MinKeyword, max: MaxKeyword, has: HasSize): void {
  const least = bothSides((side) => visit.shapes[side].least(min));
  const most = bothSides((side) => visit.shapes[side].most(max));
  if (least.old === least.new && most.old === most.new) return;
  const compare = (
    keyword: MinKeyword | MaxKeyword,
    bound: Record<Side, number>,
    exceeds: (side: Side) => boolean,
  ): void => {
    if (bound.old === bound.new) return;
    const holders = bothSides((side) =>
      visit.shapes[side].holders(keyword).find((part) => part.keywords[keyword] === bound[side]),
    );
    const written = bothSides((side) => holders[side] && bound[side]);
    const enforced = { [keyword]: bound[visit.receiver] };
    reportConstraint(visit, { keyword, holders, written, exceeds, enforced });
  };
  const within = (side: Side, from: number, to: number): boolean => {
    const [low, high] = [Math.max(from, least[side]), Math.min(to, most[side])];
    return low <= high && low < Infinity && has(side, low, high);
  };
  compare(min, least, (side) => within(side, 0, least[otherSide(side)] - 1));
  compare(max, most, (side) => within(side, most[otherSide(side)] + 1, Infinity));
}
