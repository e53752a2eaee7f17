import { isHidden, membersOf } from '../../contract/members.ts';
import { shapeOf } from '../../contract/shape.ts';
import {
  ARRAY,
  FRACTION,
  namesOfTypes,
  NUMBER,
  OBJECT,
  STRING,
  type TypeSet,
} from '../../contract/type-set.ts';
import { unionsOf } from '../../contract/unions.ts';
import type { Side } from '../../witness/find-witness.ts';
import { not } from '../../witness/negations.ts';
import { areBareTags, reportBareTags } from './bare-tags.ts';
import { compareAnnotations } from './compare-annotations.ts';
import { withoutWrappers } from './core.ts';
import { areDisjoint, isEmpty } from './disjoint.ts';
import { likeness, matchBranches, nameOfBranch } from './match-branches.ts';
import type { Branch } from './profile.ts';
import { report } from './report-fact.ts';
import { findTag, indexByTag, splitByTag, tagsOf, withInheritedTags } from './tags.ts';
import {
  acceptSameValues,
  bothSides,
  otherSide,
  type Edge,
  type Explorer,
  type Fact,
  type Visit,
} from './visit.ts';

/** A branch of the sender's that another branch than its match might accept after all. */
export interface Claim {
  readonly visit: Visit;
  readonly kind: TypeSet;
  readonly branch: Branch;
  /** What stands against it: the edge to its match, or the fact that it has none. */
  readonly edge?: Edge;
  readonly fact?: Fact;
  /** Set where its match is the same named schema, so that no other branch replaces it. */
  readonly editedAs?: string | undefined;
  /** The comparisons with the other branches that could accept it, likeliest first. */
  rivals(): Candidate[];
}

/** A branch of the receiver's that might accept one of the sender's. */
export interface Candidate {
  readonly comparison: Visit;
  /** Its comparison with the branch that it was matched with. */
  readonly ownMatch: Visit | undefined;
  /** A client reads the properties of the branch that it gets, so a looser one is no excuse. */
  readonly mustBeEqual: boolean;
  /** A request object that declares nothing, and so takes every property. */
  readonly isFreeForm: boolean;
}

const SCALARS = STRING | NUMBER;
const MOST_RIVALS = 8;
const MOST_CONSIDERED = 64;

/** Compares the branches of one kind that list no values. A plain schema is one branch. */
export function compareBranches(
  visit: Visit,
  explorer: Explorer,
  kind: TypeSet,
  given: Record<Side, readonly Branch[]>,
  fractionsCount: boolean,
): Claim[] {
  const { sender, receiver } = visit;
  const plain = given.old.length === 1 && given.new.length === 1;
  const tag = kind === OBJECT && !plain ? (findTag(given.new) ?? findTag(given.old)) : undefined;
  const branches = tag === undefined ? given : splitByTag(given, tag);
  const kept = tag === undefined ? undefined : keptProperties(given);
  const compare = (pair: Record<Side, Branch>): Visit => {
    const shapes =
      kind === OBJECT ? withInheritedTags(pair) : bothSides((side) => pair[side].shape);
    return explorer.facet(visit, kind, shapes.old, shapes.new, kept);
  };
  const byTag = indexByTag(branches[receiver], tag);
  const untagged = branches[receiver].filter((branch) => !tagsOf(branch, tag));
  const { pairs, unmatched } = matchBranches(branches, kind, { tag, fractionsCount });
  const matchOf = new Map(pairs.map((pair) => [pair[receiver], compare(pair)]));
  const isRead = visit.direction === 'response' && (kind === OBJECT || kind === ARRAY);
  const rivalsOf = (branch: Branch, match?: Branch) => (): Candidate[] =>
    (
      tagsOf(branch, tag)
        ?.flatMap((key) => byTag.get(key) ?? [])
        .concat(untagged) ?? branches[receiver]
    )
      .slice(0, MOST_CONSIDERED)
      .filter((rival) => !(fractionsCount && branch.types & ~rival.types & FRACTION))
      .filter((rival) => rival !== match && (kind !== OBJECT || asksNoMore(rival, branch, visit)))
      .filter((rival) => !areDisjoint(branch.shape.only(kind), rival.shape))
      .map((rival) => ({ rival, score: likeness(branch.shape, rival.shape, kind) }))
      .sort((a, b) => b.score - a.score)
      .slice(0, MOST_RIVALS)
      .map(({ rival }) => ({
        comparison: compare(bothSides((side) => (side === sender ? branch : rival))),
        ownMatch: matchOf.get(rival),
        mustBeEqual:
          isRead &&
          (match ? !isOtherSchema(branch, match, rival, explorer) : unmatched.old.length > 0),
        isFreeForm:
          !explorer.strict && sender === 'old' && membersOf(rival.shape).properties.size === 0,
      }));

  for (const { old, new: current } of explorer.strict ? [] : pairs) {
    if (!old.branch || !current.branch || old.branch.isTwinOf(current.branch)) continue;
    compareAnnotations(visit, explorer, { old: shapeOf(old.branch), new: shapeOf(current.branch) });
  }
  if (!plain && areSameScalars(visit, explorer, kind, given)) return [];

  const claims: Claim[] = [];
  for (const pair of pairs) {
    const edge = { to: matchOf.get(pair[receiver]) ?? compare(pair), step: undefined };
    const branch = pair[sender];
    visit.edges.push(edge);
    if (branches[receiver].length > 1 || (kind & SCALARS && pair[receiver].union)) {
      const name = nameOfBranch(pair.old);
      const editedAs = name === nameOfBranch(pair.new) ? name : undefined;
      claims.push({
        visit,
        kind,
        branch,
        edge,
        editedAs,
        rivals: rivalsOf(branch, pair[receiver]),
      });
    }
  }
  if (tag !== undefined && sender === 'new' && areBareTags(given, tag)) {
    reportBareTags(visit, tag, branches, unmatched);
    return claims;
  }
  for (const side of [sender, receiver]) {
    for (const branch of unmatched[side]) {
      // Under `unevaluatedProperties`, a branch that fits nothing alone can still fit with another.
      if (!branch.shape.holder('unevaluatedProperties') && isEmpty(branch.shape.only(kind)))
        continue;
      const fact = reportBranch(visit, side, branch, describe(branch, kind, tag), kind);
      if (side === sender) claims.push({ visit, kind, branch, fact, rivals: rivalsOf(branch) });
    }
  }
  return claims;
}

/** Whether a new branch is not its match edited, but another named schema, and as like the candidate. */
function isOtherSchema(
  branch: Branch,
  match: Branch,
  candidate: Branch,
  explorer: Explorer,
): boolean {
  const [from, to] = [nameOfBranch(match), nameOfBranch(branch)];
  if (from === undefined || to === undefined || from === to || explorer.isRename(from, to))
    return false;
  const declares = ({ shape }: Branch, name: string): boolean =>
    membersOf(shape).properties.has(name);
  const names = [...membersOf(branch.shape).properties.keys()];
  return names.every((name) => !declares(match, name) || declares(candidate, name));
}

function asksNoMore(rival: Branch, branch: Branch, { direction }: Visit): boolean {
  const { required } = membersOf(branch.shape);
  return [...membersOf(rival.shape).required.keys()].every(
    (name) => required.has(name) || isHidden(rival.shape, name, direction),
  );
}

/** The same strings or numbers can be cut into branches in many ways. */
function areSameScalars(
  { shapes }: Visit,
  explorer: Explorer,
  kind: TypeSet,
  branches: Record<Side, readonly Branch[]>,
): boolean {
  if (explorer.strict || !(kind & SCALARS)) return false;
  if (branches.old.length + branches.new.length > 2 * MOST_RIVALS) return false;
  return acceptSameValues(explorer, shapes.old.only(kind), shapes.new.only(kind));
}

/** Where one object is refined into tagged branches, a property that some branch keeps is not removed. */
function keptProperties(branches: Record<Side, readonly Branch[]>): Set<string> | undefined {
  const [whole, ...others] = branches.old;
  if (!whole || others.length > 0) return undefined;
  const names = new Set(branches.new.flatMap((b) => [...membersOf(b.shape).properties.keys()]));
  const { properties } = membersOf(whole.shape);
  return [...names].every((name) => properties.has(name)) ? names : undefined;
}

function describe(branch: Branch, kind: TypeSet, tag: string | undefined): string {
  const [name, tags] = [nameOfBranch(branch), tagsOf(branch, tag)];
  const tagged = tags && `${tag}: ${tags.slice(0, 3).join(', ')}`;
  if (name !== undefined) return tagged && branch.union?.tag ? `${name} (${tagged})` : name;
  const { properties, required } = membersOf(branch.branch ? shapeOf(branch.branch) : branch.shape);
  const names = [...new Set([...required.keys(), ...properties.keys()])].slice(0, 4);
  const type = namesOfTypes(branch.meant).join(' or ');
  return tagged ?? (kind === OBJECT && names.length > 0 ? `{ ${names.join(', ')} }` : type);
}

function reportBranch(visit: Visit, side: Side, branch: Branch, name: string, kind: TypeSet): Fact {
  const holders = bothSides((each) => unionsOf(visit.shapes[each])[0]?.holder);
  const hints = [{ allOf: [not(...visit.shapes[otherSide(side)].roots)] }];
  const within = withoutWrappers(branch.shape).only(kind);
  // A subtype or a branch of a nested union stands elsewhere; the others have their own line.
  const line = branch.union?.holder === holders[side] ? branch.branch?.origin : undefined;
  return report(
    visit,
    {
      kind: side === 'old' ? 'union-branch-removed' : 'union-branch-added',
      topic: `branch ${name}`,
      details: { branch: name },
      wider: side,
      holders,
      keywords: ['oneOf', 'anyOf', 'discriminator'],
    },
    { probes: () => [{ acceptedBy: side, hints, within }], ...(line && { [side]: line }) },
  );
}
