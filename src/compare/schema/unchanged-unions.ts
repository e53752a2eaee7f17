import type { Shape } from '../../contract/shape.ts';
import { openUnionsOf } from '../../contract/unions.ts';
import type { Side } from '../../witness/find-witness.ts';
import { areTwinLists } from './twin-lists.ts';
import { bothSides } from './visit.ts';

const FEW_COMBINATIONS = 32;

/**
 * Several unions on one value multiply. Where that gets large, those that both sides write the same
 * are set aside: what is left can only show more changes than the whole would, never fewer.
 */
export function withoutUnchangedUnions(shapes: Record<Side, Shape>): Record<Side, Shape> {
  const old = openUnionsOf(shapes.old);
  const combinations = old.reduce((product, { branches }) => product * branches.length, 1);
  if (old.length < 2 || combinations <= FEW_COMBINATIONS) return shapes;
  const left = new Set(openUnionsOf(shapes.new));
  const same: Record<Side, string[]> = { old: [], new: [] };
  for (const { key, keyword, tag, branches } of old) {
    const twin = [...left].find(
      (union) =>
        union.keyword === keyword &&
        (union.tag ?? tag) === undefined &&
        areTwinLists(branches, union.branches),
    );
    if (!twin) continue;
    left.delete(twin);
    same.old.push(key);
    same.new.push(twin.key);
  }
  return bothSides((side) => shapes[side].and([], same[side]));
}
