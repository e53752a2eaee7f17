import type { Marks, Origin } from '../contract/origin.ts';

/** The places that carry a mark, among these and what they are written inside, nearest first. */
export function placesWith(mark: keyof Marks, origins: readonly Origin[]): Origin[] {
  const found = origins.filter((origin) => origin.marks[mark] !== undefined);
  for (const origin of origins) {
    for (let outer = origin.parent; outer; outer = outer.parent) {
      if (outer.marks[mark] !== undefined) found.push(outer);
    }
  }
  return found;
}
