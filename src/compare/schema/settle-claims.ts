import { perShape } from '../../contract/shape.ts';
import { NUMBER, STRING } from '../../contract/type-set.ts';
import { counterexamples } from '../../witness/counterexample.ts';
import { not } from '../../witness/negations.ts';
import type { Candidate, Claim } from './compare-branches.ts';
import { exclusiveUnions, overlappingPairs } from './overlapping-pairs.ts';
import { profileOf } from './profile.ts';
import { visitsReaching } from './reach.ts';
import { report } from './report-fact.ts';
import type { Visit } from './visit.ts';

const MOST_ROUNDS = 4;
const MOST_RANGES = 8;
const MOST_LISTED = 8;
const BEYOND_RANGES = ['pattern', 'format', 'multipleOf', 'not', 'if'] as const;

/**
 * A sender's branch that its match rejects, or that has no match, does no harm when another branch
 * accepts all of it. Such a branch is linked to that one instead. `explore` runs the visits that
 * this asks for; each round can clear the way for a union further out.
 */
export function settleClaims(claims: Claim[], visits: readonly Visit[], explore: () => void): void {
  const rivals = new Map<Claim, Candidate[]>();
  const settled = new Set<Claim>();
  for (let round = 0; round < MOST_ROUNDS && claims.length > 0; round++) {
    let harmful = visitsReaching(visits, ({ harm }) => harm);
    const open = claims.filter((c) => !settled.has(c) && (!c.edge || harmful.has(c.edge.to)));
    const known = visits.length;
    for (const claim of open) {
      if (rivals.has(claim)) continue;
      rivals.set(
        claim,
        branchesInteract(claim.visit.shapes[claim.visit.receiver]) ? [] : claim.rivals(),
      );
      if (isSpreadOverRanges(claim)) settled.add(withdraw(claim));
    }
    explore();
    if (visits.length > known) harmful = visitsReaching(visits, ({ harm }) => harm);
    const before = settled.size;
    const covers = coverTest(visits, harmful);
    for (const claim of open.filter((each) => !settled.has(each))) {
      const cover = rivals.get(claim)?.find(covers);
      if (!cover) continue;
      settled.add(withdraw(claim));
      link(claim, cover.comparison);
    }
    if (settled.size === before && visits.length === known) return;
  }
}

/** A named request schema that was narrowed has not become its sibling, and the server may not fall back to it. */
function link({ visit, editedAs, edge }: Claim, cover: Visit): void {
  if (visit.direction === 'response' || editedAs === undefined || !edge) {
    visit.edges.push({ to: cover, step: undefined });
    return;
  }
  report(visit, {
    kind: 'union-branch-narrowed',
    topic: `branch ${editedAs}`,
    wider: 'new',
    holders: edge.to.entry,
    subject: editedAs,
  });
}

function coverTest(
  visits: readonly Visit[],
  harmful: ReadonlySet<Visit>,
): (one: Candidate) => boolean {
  let unequal: ReadonlySet<Visit> | undefined;
  return ({ comparison, ownMatch, mustBeEqual, isFreeForm }) => {
    if (mustBeEqual) {
      // Branches that look alike can be matched crosswise. One that has its equal already was not.
      unequal ??= visitsReaching(
        visits,
        ({ harm, slack, kind }) => harm || slack || kind === 'property-added',
      );
      return !unequal.has(comparison) && (!ownMatch || unequal.has(ownMatch));
    }
    if (!isFreeForm) return !harmful.has(comparison);
    return (
      comparison.facts.every(({ harm, kind }) => !harm || kind === 'property-removed') &&
      !comparison.edges.some(({ to }) => harmful.has(to))
    );
  };
}

/** Where one branch's outcome changes what another accepts, no branch can vouch for a value alone. */
const branchesInteract = perShape((shape) => {
  if (shape.holder('unevaluatedProperties') && shape.holder('anyOf')) return true;
  const unions = exclusiveUnions(shape);
  return unions.length > 1 && unions.filter((u) => overlappingPairs(u).length > 0).length > 1;
});

function withdraw(claim: Claim): Claim {
  const { visit, edge, fact } = claim;
  if (edge) visit.edges.splice(visit.edges.indexOf(edge), 1);
  if (fact) visit.facts.splice(visit.facts.indexOf(fact), 1);
  return claim;
}

/** No single branch holds 1 to 10, but 1 to 5 and 6 to 10 do. On bare ranges the search misses nothing. */
function isSpreadOverRanges({ visit, kind, branch }: Claim): boolean {
  if (kind !== NUMBER && kind !== STRING) return false;
  const receiver = visit.shapes[visit.receiver];
  const ranges = profileOf(receiver).branches.filter(({ types }) => types & kind);
  const isBare = [branch, ...ranges].every(
    ({ shape }) => !BEYOND_RANGES.some((k) => shape.holder(k)),
  );
  if (ranges.length < 2 || ranges.length > MOST_RANGES || !isBare) return false;
  // The search can steer round a bound, but round a listed value only by trying the next few.
  if (ranges.reduce((sum, { shape }) => sum + (shape.values?.size ?? 0), 0) > MOST_LISTED)
    return false;
  const outside = ranges.flatMap((one) => (one.branch && !one.shape.values ? not(one.branch) : []));
  const search = counterexamples(branch.shape.only(kind), receiver, [{ allOf: outside }, {}]);
  return search.next().done === true;
}
