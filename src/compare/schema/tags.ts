import { append } from '../../text/append.ts';
import { membersOf, propertyOf } from '../../contract/members.ts';
import { referenceChain } from '../../contract/references.ts';
import type { Shape } from '../../contract/shape.ts';
import { tagSchema } from '../../contract/unions.ts';
import type { Side } from '../../witness/find-witness.ts';
import { coreOf } from './core.ts';
import type { Branch } from './profile.ts';
import { bothSides, otherSide } from './visit.ts';

/** The canonical texts of the values that a branch allows its tag; undefined for any value. */
export function tagsOf({ shape }: Branch, tag: string | undefined): string[] | undefined {
  if (tag === undefined) return undefined;
  const { values } = propertyOf(shape, tag);
  // A tag that the mapping and an `enum` disagree on tells nothing, but the branch still counts.
  return values?.size ? [...values.keys()] : undefined;
}

/** One text for the branches that allow their tag the same values. */
export function tagSetOf(branch: Branch, tag: string | undefined): string | undefined {
  return tagsOf(branch, tag)?.sort().join();
}

/**
 * A subtype that is named directly still carries the tag of its parent's discriminator: the one in
 * the mapping, or else, since the spec does not say, the one that the other side states.
 */
export function withInheritedTags(pair: Record<Side, Branch>): Record<Side, Shape> {
  return bothSides((side) => {
    const { shape } = pair[side];
    const parent = shape
      .holders('discriminator')
      .find((holder) => holder.keywords.discriminator?.subtypes.length);
    const discriminator = parent?.keywords.discriminator;
    if (!parent || !discriminator || propertyOf(shape, discriminator.property).values) return shape;
    const { property, mapping } = discriminator;
    const own = shape.roots.flatMap(referenceChain).flatMap((link) => mapping.get(link) ?? []);
    const stated = propertyOf(pair[otherSide(side)].shape, property).values?.values() ?? [];
    const values =
      own.length > 0 && isMapped(pair[otherSide(side)].shape, property) ? own : [...stated];
    return values.length > 0 ? shape.and([tagSchema(property, values, parent)]) : shape;
  });
}

/** Whether the shape's tag is stated, by an `enum` or in a parent's mapping. */
function isMapped(shape: Shape, property: string): boolean {
  const links = shape.roots.flatMap(referenceChain);
  return (
    propertyOf(shape, property).values !== undefined ||
    shape.all('discriminator').some(({ mapping }) => links.some((link) => mapping.has(link)))
  );
}

/** The property that tells the branches apart: the discriminator, else the one that does it best. */
export function findTag(branches: readonly Branch[]): string | undefined {
  const declared = branches.find(({ union }) => union?.tag !== undefined)?.union?.tag;
  const [first] = branches;
  if (declared !== undefined || !first || branches.length < 2) return declared;
  let [best, mostDistinct]: [string | undefined, number] = [undefined, 1];
  for (const name of membersOf(first.shape).properties.keys()) {
    const seen = new Set<string>();
    const everyHas = branches.every((branch) => {
      const tags = tagSetOf(branch, name);
      return tags !== undefined && seen.add(tags);
    });
    if (everyHas && seen.size > mostDistinct) [best, mostDistinct] = [name, seen.size];
  }
  return best;
}

export function indexByTag(
  branches: readonly Branch[],
  tag: string | undefined,
): Map<string, Branch[]> {
  const index = new Map<string, Branch[]>();
  for (const branch of branches) {
    for (const key of tagsOf(branch, tag) ?? []) {
      append(index, key, branch);
    }
  }
  return index;
}

/** Splits each branch whose tag values the other side spreads over several branches. */
export function splitByTag(
  branches: Record<Side, readonly Branch[]>,
  tag: string,
): Record<Side, Branch[]> {
  return bothSides((side) => {
    const others = indexByTag(branches[otherSide(side)], tag);
    const whole = new Set(branches[otherSide(side)].map((other) => tagSetOf(other, tag)));
    return branches[side].flatMap((branch) => {
      const values = [...(propertyOf(branch.shape, tag).values ?? [])];
      const partners = new Set(values.map(([key]) => others.get(key)?.[0]).filter(Boolean));
      const [holder] = coreOf(branch.shape);
      if (partners.size < 2 || !holder || whole.has(tagSetOf(branch, tag))) return branch;
      return values.map(([, value]) => ({
        ...branch,
        shape: branch.shape.and([tagSchema(tag, [value], holder)]),
      }));
    });
  });
}
