import { membersOf, propertyOf } from '../../contract/members.ts';
import { syntheticSchema } from '../../contract/synthetic-schema.ts';
import { unionsOf } from '../../contract/unions.ts';
import type { Side } from '../../witness/find-witness.ts';
import { having } from '../../witness/negations.ts';
import type { Branch } from './profile.ts';
import { holdersOf, subjectOf } from './report-fact.ts';
import { reportListedValues } from './report-values.ts';
import { tagsOf } from './tags.ts';
import { bothSides, type Visit } from './visit.ts';

type Branches = Record<Side, readonly Branch[]>;

/** Whether each branch holds its tag and nothing else: an enum, as some generators write one. */
export function areBareTags(branches: Branches, tag: string): boolean {
  const all = [...branches.old, ...branches.new];
  const isRequired = all.some(({ shape }) => membersOf(shape).required.has(tag));
  return all.every((branch) => {
    const { properties, required } = membersOf(branch.shape);
    return (
      tagsOf(branch, tag) !== undefined &&
      required.has(tag) === isRequired &&
      [...properties.keys(), ...required.keys()].every((name) => name === tag)
    );
  });
}

/** Reports the branches that one side lacks as values of the tag. */
export function reportBareTags(
  visit: Visit,
  tag: string,
  all: Branches,
  unmatched: Branches,
): void {
  const valuesOf = (branches: readonly Branch[]): Map<string, unknown> =>
    new Map(branches.flatMap(({ shape }) => [...(propertyOf(shape, tag).values ?? [])]));
  const listed = bothSides((side) => valuesOf(all[side]));
  const only = bothSides((side) =>
    [...valuesOf(unmatched[side])].flatMap(([key, value]) =>
      listed.old.has(key) && listed.new.has(key) ? [] : [value],
    ),
  );
  const holders = holdersOf(
    visit,
    bothSides((side) => unionsOf(visit.shapes[side])[0]?.holder),
  );
  const place = {
    holders,
    keywords: ['oneOf', 'anyOf'],
    subject: `${subjectOf(visit, holders)}.${tag}`,
  };
  reportListedValues(visit, only, listed.old.size, place, (values) =>
    having(tag, syntheticSchema({ enum: values })),
  );
}
