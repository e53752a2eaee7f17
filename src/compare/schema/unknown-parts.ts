import type { Shape } from '../../contract/shape.ts';
import { ARRAY, OBJECT } from '../../contract/type-set.ts';
import { isUnconstrained } from './core.ts';
import { profileOf } from './profile.ts';
import { report } from './report-fact.ts';
import { areTwinLists } from './twin-lists.ts';
import { bothSides, type Visit } from './visit.ts';

/**
 * Whether a flaw ends this visit. What is unknown on both sides alike is taken to be unchanged, and
 * what stands beside it is compared. Against anything else it is undecided.
 */
export function meetsUnknown(visit: Visit): boolean {
  const { shapes, entry } = visit;
  const unknown = bothSides((side) => unknownIn(shapes[side], visit));
  const [added] = unknown.new.filter((key) => !unknown.old.includes(key));
  const [removed] = unknown.old.filter((key) => !unknown.new.includes(key));
  const flaw = added ?? removed ?? (isHiddenByBranch(visit) ? unknown.new[0] : undefined);
  if (flaw === undefined) return false;

  // A part that one side leaves out was added or removed, and is reported as that.
  const isAbsent = bothSides((side) => !entry[side].addressable && isUnconstrained(shapes[side]));
  const isCorrected = added === undefined && flaw === removed && flaw.startsWith('type ');
  if (isAbsent.old || isAbsent.new || (isCorrected && visit.kind === undefined)) return true;
  const details = { keyword: flaw, flaw };
  report(visit, {
    kind: 'change-undecided',
    topic: flaw,
    details,
    wider: 'both',
    keywords: ['$ref'],
  });
  return true;
}

function unknownIn(shape: Shape, { kind }: Visit): readonly string[] {
  if (kind !== undefined || !shape.hasAny(['anyOf', 'oneOf'])) return shape.all('unknown');
  return profileOf(shape).branches.flatMap((branch) => branch.shape.all('unknown'));
}

/** An unknown branch seems to accept every value, and so would excuse an edit to a scalar beside it. */
function isHiddenByBranch(visit: Visit): boolean {
  const { shapes } = visit;
  if (unknownIn(shapes.new, visit).length === shapes.new.all('unknown').length) return false;
  const scalars = bothSides((side) =>
    profileOf(shapes[side])
      .branches.filter(({ types, shape }) => types & ~(OBJECT | ARRAY) && !shape.holder('unknown'))
      .filter(({ shape }) => !shape.hasAny(['properties', 'items']))
      .flatMap(({ branch }) => branch ?? []),
  );
  return !areTwinLists(scalars.old, scalars.new);
}
