import { accepts } from '../../contract/accepts.ts';
import { UNEVALUATED } from '../../contract/evaluated.ts';
import { membersOf } from '../../contract/members.ts';
import { nameOf } from '../../contract/references.ts';
import type { Keywords, Schema } from '../../contract/schema.ts';
import { shapeOf, type Shape } from '../../contract/shape.ts';
import { BOOLEAN, namesOfTypes, OBJECT } from '../../contract/type-set.ts';
import { unionsOf, type Union } from '../../contract/unions.ts';
import { isRecord } from '../../text/json.ts';
import { counterexamples } from '../../witness/counterexample.ts';
import { Search } from '../../witness/search.ts';
import { isLiteral } from './compare-types.ts';
import { areDisjoint } from './disjoint.ts';
import { profileOf, type Branch } from './profile.ts';
import { report } from './report-fact.ts';
import { exclusiveUnions, isFullyPaired, overlappingPairs } from './overlapping-pairs.ts';
import { visitsLeadingTo, visitsReaching } from './reach.ts';
import { bothSides, type Visit } from './visit.ts';

const STEPS_A_SEARCH = 40;
const MOST_PROOFS = 2_000;
/** Searches times branches, since each candidate is tried against every branch. */
const MOST_EFFORT = 300;

/** Checks each `oneOf` of a receiver's under which something changed that could make it ambiguous. */
export function checkOverlaps(visits: readonly Visit[], strict: boolean): void {
  const unions = visits.filter(
    (visit) => visit.kind === undefined && exclusiveUnions(visit.shapes[visit.receiver]).length > 0,
  );
  if (unions.length === 0) return;
  const harmful = visitsReaching(visits, ({ harm }) => harm);
  const slack = visitsLeadingTo(visits, mayAcceptMore);
  for (const visit of unions) {
    const { shapes, receiver } = visit;
    const grew = slack.has(visit) || overlapsOtherwise(shapes);
    // A listed value that is now ambiguous is in neither side's list, so it left no trace.
    const lists = profileOf(shapes[receiver]).branches.some(({ shape }) => shape.values);
    if (grew || lists || borrowsProperty(visit))
      checkOverlap(visit, grew && !harmful.has(visit), strict);
  }
}

/** Whether the receiver may accept more here than the sender, with or without a finding that says so. */
function mayAcceptMore({ facts, kind, shapes, sender, receiver }: Visit): boolean {
  // An open object takes any value for a property that only the other side declares.
  if (facts.some((fact) => fact.slack || (fact.kind === 'property-added' && sender === 'new')))
    return true;
  if (kind !== undefined || !shapes[sender].hasAny(['oneOf', 'anyOf'])) return false;
  const pairs = (of: Shape): number =>
    exclusiveUnions(of).filter(isFullyPaired).flatMap(overlappingPairs).length;
  return [pairs, closedTwice].some((count) => count(shapes[sender]) > count(shapes[receiver]));
}

/** The branches that close an object or array themselves, under an `unevaluated*` that would hide their opening. */
function closedTwice(shape: Shape): number {
  if (!shape.hasAny(UNEVALUATED)) return 0;
  const closing = [...UNEVALUATED, 'additionalProperties', 'items'] as const;
  const branches = exclusiveUnions(shape).flatMap((union) => union.branches);
  return branches.filter((branch) => shapeOf(branch).hasAny(closing)).length;
}

function overlapsOtherwise({ old, new: current }: Visit['shapes']): boolean {
  const differs = (count: (union: Union) => number): boolean => {
    const total = (of: Shape): number => exclusiveUnions(of).reduce((n, u) => n + count(u), 0);
    return total(old) !== total(current);
  };
  return differs(({ branches }) => branches.length) && differs((u) => overlappingPairs(u).length);
}

/** Whether a branch gained a property that another declares, which may now tell them apart. */
function borrowsProperty({ edges, shapes }: Visit): boolean {
  const isDeclared = (name: string): boolean =>
    profileOf(shapes.old).branches.some(({ shape }) => membersOf(shape).properties.has(name));
  return edges
    .flatMap(({ to }) => to.facts)
    .some(
      ({ kind, member }) =>
        kind === 'property-added' && member?.to === 'property' && isDeclared(member.name),
    );
}

/**
 * Branch by branch a `oneOf` may only have widened, and yet reject more: what matches two branches
 * fails. With `doubting`, an overlap that is neither shown nor ruled out is reported too.
 */
function checkOverlap(visit: Visit, doubting: boolean, strict: boolean): void {
  const { shapes, sender, receiver } = visit;
  // Listed values were already tried against the whole union.
  const sent = profileOf(shapes[sender]).branches.filter(
    (b) => !b.shape.values && b.types !== BOOLEAN,
  );
  const names = new Set(sent.flatMap(({ shape }) => declaredNames(shape)));
  const literal = strict || isLiteral(visit);
  let [proofs, searches] = [0, 0];
  let doubt: Report | undefined;
  for (const union of exclusiveUnions(shapes[receiver])) {
    for (const pair of overlappingPairs(union)) {
      const both = shapeOf(...pair);
      const isFreeForm = names.size === 0;
      const needed = [...membersOf(both).required.keys()];
      // Nobody sends a property that only the receiver's side declares.
      const isReceiversOwn = (name: string): boolean =>
        !names.has(name) && [both, shapes[receiver]].some((s) => membersOf(s).properties.has(name));
      const isForeign = !strict && !isFreeForm && needed.some(isReceiversOwn);
      for (const branch of sent) {
        const types = (literal ? branch.types : branch.meant) & ~(isForeign ? OBJECT : 0);
        const maySearch =
          searches * sent.length <= MOST_EFFORT && (types & ~OBJECT || declares(branch, needed));
        if (types === 0 || (!maySearch && (doubt || !doubting))) continue;
        const from = branch.shape.only(types);
        if (++proofs <= MOST_PROOFS && areDisjoint(from, both)) continue;
        doubt ??= { union, pair };
        if (!maySearch) continue;
        searches++;
        for (const value of counterexamples(
          from,
          shapes[receiver],
          [{ allOf: pair }],
          new Search(undefined, STEPS_A_SEARCH),
        )) {
          if (
            !declares(branch, isRecord(value) ? Object.keys(value) : []) ||
            !accepts(shapes[sender], value)
          )
            continue;
          const hint = { type: namesOfTypes(types), enum: [value] };
          return reportOverlap(visit, 'union-became-ambiguous', { union, pair }, hint);
        }
      }
    }
  }
  if (doubt && doubting) reportOverlap(visit, 'union-may-overlap', doubt);
}

interface Report {
  union: Union;
  pair: Schema[];
}

function declaredNames(shape: Shape): string[] {
  const { properties, required } = membersOf(shape);
  return [...properties.keys(), ...required.keys()];
}

/** Whether a client that uses this branch would write these properties. */
function declares({ shape }: Branch, names: readonly string[]): boolean {
  const { properties, required } = membersOf(shape);
  const isFreeForm = properties.size + required.size === 0;
  return isFreeForm || names.every((name) => properties.has(name) || required.has(name));
}

function reportOverlap(visit: Visit, kind: string, { union, pair }: Report, hint?: Keywords): void {
  const holders = bothSides((side) =>
    side === visit.receiver ? union.holder : unionsOf(visit.shapes[side])[0]?.holder,
  );
  const branches = pair.map((b) => nameOf(b) ?? `oneOf[${union.branches.indexOf(b)}]`);
  report(visit, {
    kind,
    topic: 'overlap',
    details: { branches },
    wider: visit.sender,
    holders,
    keywords: ['oneOf', 'anyOf'],
    hints: hint && (() => [hint]),
  });
}
