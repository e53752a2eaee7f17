import { accepts } from '../../contract/accepts.ts';
import { membersOf } from '../../contract/members.ts';
import { nameOf } from '../../contract/references.ts';
import type { Keywords, Schema } from '../../contract/schema.ts';
import { shapeOf, type Shape } from '../../contract/shape.ts';
import { BOOLEAN, namesOfTypes, OBJECT } from '../../contract/type-set.ts';
import { unionsOf, type Union } from '../../contract/unions.ts';
import { isRecord, type Json } from '../../text/json.ts';
import { counterexamples } from '../../witness/counterexample.ts';
import { areDisjoint } from './disjoint.ts';
import { profileOf, type Branch } from './profile.ts';
import { report } from './report-fact.ts';
import { findTag, indexByTag, tagsOf } from './tags.ts';
import { bothSides, type Visit } from './visit.ts';

const MOST_BRANCHES = 40;
const MOST_SEARCHES = 60;

/** The `oneOf`s that reject a value for matching two branches. A discriminator picks just one. */
export function exclusiveUnions(shape: Shape): Union[] {
  const open = profileOf(shape).branches;
  const reached = new Set([shape, ...open.map((b) => b.shape)].flatMap((each) => unionsOf(each)));
  return [...reached].filter(({ keyword, tag }) => keyword === 'oneOf' && tag === undefined);
}

/**
 * Branch by branch a `oneOf` may only have widened, and yet reject more: what matches two branches
 * fails. With `doubting`, an overlap that is neither shown nor ruled out is reported too.
 */
export function checkOverlap(visit: Visit, doubting: boolean): void {
  const { shapes, sender, receiver } = visit;
  // Listed values were already tried against the whole union.
  const sent = profileOf(shapes[sender]).branches.filter(
    (b) => !b.shape.values && b.types !== BOOLEAN,
  );
  const names = new Set(sent.flatMap(({ shape }) => declaredNames(shape)));
  let searches = 0;
  let doubt: Report | undefined;
  for (const union of exclusiveUnions(shapes[receiver])) {
    for (const pair of overlappingPairs(union)) {
      const both = shapeOf(...pair);
      const isFreeForm = names.size === 0;
      const needed = [...membersOf(both).required.keys()];
      // Nobody sends a property that the sender's side does not name.
      const isForeign = !isFreeForm && needed.some((name) => !names.has(name));
      for (const branch of sent) {
        const types = branch.meant & ~(isForeign ? OBJECT : 0);
        const from = branch.shape.only(types);
        if (types === 0 || areDisjoint(from, both)) continue;
        doubt ??= { union, pair };
        if (++searches > MOST_SEARCHES) break;
        for (const value of counterexamples(from, shapes[receiver], [{ allOf: pair }])) {
          if (!isNatural(value, branch) || !accepts(shapes[sender], value)) continue;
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

/** Whether a client that uses this branch would write the value: it names no other property. */
function isNatural(value: Json, { shape }: Branch): boolean {
  const names = declaredNames(shape);
  return (
    !isRecord(value) || names.length === 0 || Object.keys(value).every((k) => names.includes(k))
  );
}

function* overlappingPairs({ branches }: Union): Generator<Schema[]> {
  for (const group of rivalGroups(branches)) {
    const considered = group.slice(0, MOST_BRANCHES);
    for (const [index, a] of considered.entries()) {
      for (const b of considered.slice(index + 1)) {
        if (!areDisjoint(shapeOf(a), shapeOf(b))) yield [a, b];
      }
    }
  }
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
