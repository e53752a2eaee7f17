import type { Shape } from '../../contract/shape.ts';
import { BOOLEAN, FRACTION, KINDS, NUMBER } from '../../contract/type-set.ts';
import { compareAnnotations } from './compare-annotations.ts';
import { compareBranches, type Claim } from './compare-branches.ts';
import { compareEnums, Listing } from './compare-enums.ts';
import { compareTypes, isLiteral } from './compare-types.ts';
import { isUnconstrained } from './core.ts';
import { profileOf } from './profile.ts';
import { bothSides, otherSide, type Explorer, type Visit } from './visit.ts';

const BEYOND_TYPE = [
  'enum',
  'anyOf',
  'oneOf',
  'discriminator',
  'not',
  'if',
  'orNull',
  'multipleOf',
] as const;

/** Compares two sets of values: their types, then kind by kind what they list and what they bound. */
export function compareValue(visit: Visit, explorer: Explorer): Claim[] {
  const { shapes } = visit;
  if (!explorer.strict) compareAnnotations(visit, explorer, shapes);
  compareDynamicTargets(visit, explorer);
  if (shapes.old.types === shapes.new.types && isPlain(shapes.old) && isPlain(shapes.new)) {
    for (const kind of KINDS.filter((each) => each & shapes.old.types & ~BOOLEAN))
      visit.edges.push({
        to: explorer.facet(visit, kind, shapes.old, shapes.new),
        step: undefined,
      });
    return [];
  }
  const extraTypes = compareTypes(visit, explorer);
  const typed = visit.facts.find(({ topic }) => topic === 'type');
  // Giving a value a type, or taking it away, is one change however much comes with it.
  if (typed && isUnconstrained(shapes[typed.harm ? visit.sender : visit.receiver])) return [];

  const claims: Claim[] = [];
  const listings = bothSides((side) => new Listing(shapes[side]));
  const literal = explorer.strict || isLiteral(visit);
  for (const kind of KINDS) {
    if (!(kind & (shapes.old.types | shapes.new.types))) continue;
    const branches = bothSides((side) =>
      profileOf(shapes[side]).branches.filter(
        (branch) => kind & (literal ? branch.types : branch.meant),
      ),
    );
    const shared = bothSides((side) =>
      branches[side].some((b) => kind & b.types & ~extraTypes[side]),
    );
    if (!shared.old && !shared.new) continue;
    const unlisted = bothSides((side) => {
      const othersList = branches[otherSide(side)].every(({ shape }) => shape.values);
      return listings[side].add(branches[side], kind, othersList);
    });
    if (unlisted.old.length > 0 && unlisted.new.length > 0) {
      const fractionsCount = kind === NUMBER && !((extraTypes.old | extraTypes.new) & FRACTION);
      for (const claim of compareBranches(visit, explorer, kind, unlisted, fractionsCount))
        claims.push(claim);
    }
  }
  compareEnums(visit, listings, extraTypes);
  return claims;
}

/** Each target of a `$dynamicRef` serves other users, so a looser one excuses no change to another. */
function compareDynamicTargets(visit: Visit, explorer: Explorer): void {
  const targets = bothSides((side) => visit.shapes[side].all('dynamicTargets')[0]);
  targets.old?.forEach((old, pointer) => {
    const current = targets.new?.get(pointer);
    if (current) explorer.descend(visit, undefined, [old], [current]);
  });
}

/** Whether `type` alone says which types the shape has, as it does for most. */
function isPlain(shape: Shape): boolean {
  return shape.hasAny(['type']) && !shape.hasAny(BEYOND_TYPE);
}
