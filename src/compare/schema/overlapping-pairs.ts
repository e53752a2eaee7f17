import { membersOf } from '../../contract/members.ts';
import type { Schema } from '../../contract/schema.ts';
import { shapeOf, type Shape } from '../../contract/shape.ts';
import { isNullBranch, unionsOf, type Union } from '../../contract/unions.ts';
import { areDisjoint } from './disjoint.ts';
import { profileOf, type Branch } from './profile.ts';
import { findTag, indexByTag, tagsOf } from './tags.ts';

const MOST_BRANCHES = 40;
const known = new WeakMap<Union, Schema[][]>();

/** The `oneOf`s that reject a value for matching two branches. A discriminator picks just one. */
export function exclusiveUnions(shape: Shape): Union[] {
  const open = profileOf(shape).branches;
  const reached = new Set([shape, ...open.map((b) => b.shape)].flatMap((each) => unionsOf(each)));
  return [...reached].filter(({ keyword, tag }) => keyword === 'oneOf' && tag === undefined);
}

/** In a larger union, which pairs are looked at depends on the order of the branches. */
export function isFullyPaired({ branches }: Union): boolean {
  return branches.length <= MOST_BRANCHES;
}

/** The pairs of branches that could not be proven to exclude each other. */
export function overlappingPairs(union: Union): readonly Schema[][] {
  let pairs = known.get(union);
  if (!pairs) {
    const branches = union.branches.filter(
      (b) => !shapeOf(b).holder('unknown') && !isNullBranch(b),
    );
    pairs = rivalGroups(branches)
      .map((group) => group.slice(0, MOST_BRANCHES))
      .flatMap((group) => group.flatMap((a, i) => group.slice(i + 1).map((b) => [a, b] as const)))
      .filter(([a, b]) => !areDisjoint(shapeOf(a), shapeOf(b)))
      .map((pair) => [...pair]);
    known.set(union, pairs);
  }
  return pairs;
}

/** In a large union, only the branches that share a value of a required tag can overlap. */
function rivalGroups(branches: readonly Schema[]): readonly (readonly Schema[])[] {
  const unlisted = branches.filter((branch) => !shapeOf(branch).values);
  if (unlisted.length <= MOST_BRANCHES)
    return [branches.length <= MOST_BRANCHES ? branches : unlisted];
  const described = unlisted.flatMap((schema) =>
    profileOf(shapeOf(schema)).branches.map((branch) => ({ ...branch, branch: schema })),
  );
  const tag = findTag(described);
  const isTagged = (branch: Branch): boolean =>
    tag !== undefined && membersOf(branch.shape).required.has(tag) && !!tagsOf(branch, tag);
  if (!described.every(isTagged)) return [unlisted];
  return [...indexByTag(described, tag).values()].map((group) => [
    ...new Set(group.flatMap(({ branch }) => branch ?? [])),
  ]);
}
