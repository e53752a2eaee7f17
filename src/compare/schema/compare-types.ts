import type { Keywords } from '../../contract/schema.ts';
import {
  ANY_TYPE,
  INTEGER,
  KINDS,
  namesOfTypes,
  NULL,
  NUMBER,
  type TypeSet,
} from '../../contract/type-set.ts';
import type { Side } from '../../witness/find-witness.ts';
import { compareStrays } from './compare-strays.ts';
import { profileOf, type Branch } from './profile.ts';
import { breaking, report, type Report } from './report-fact.ts';
import { readsAsText, spellingsIn } from './text-values.ts';
import { bothSides, otherSide, type Explorer, type Visit } from './visit.ts';

const TYPE_KEYWORDS = ['type', 'oneOf', 'anyOf', 'enum', 'const'];
const NULL_KEYWORDS = ['nullable', 'x-nullable', ...TYPE_KEYWORDS];

/** Compares the types of two shapes. Gives the types that each side has and the other lacks. */
export function compareTypes(visit: Visit, { strict }: Explorer): Record<Side, TypeSet> {
  const { shapes } = visit;
  const profiles = bothSides((side) => profileOf(shapes[side]));
  const literal = strict || isLiteral(visit);
  const sum = (side: Side, pick: (branch: Branch) => TypeSet): TypeSet =>
    profiles[side].branches.reduce((set, branch) => set | pick(branch), 0);
  const used = bothSides((side) => {
    const types = sum(side, (b) => (literal ? b.types : b.meant));
    const { acceptsNull, meansNull } = profiles[side];
    return types | ((literal ? acceptsNull : meansNull) ? NULL : 0);
  });
  const declared = bothSides(
    (side) => used[side] | sum(side, (b) => b.declared) | (profiles[side].declaresNull ? NULL : 0),
  );
  const lacking = bothSides((side) => used[side] & ~declared[otherSide(side)]);
  const extra = bothSides((side) => lacking[side] && lacking[side] & ~spellingsIn(visit, side));

  const holders = bothSides(
    (side) =>
      shapes[side].holder('oneOf') ?? shapes[side].holder('anyOf') ?? shapes[side].holder('type'),
  );
  const details = bothSides((side) => describeTypes(declared[side]));
  const found = { topic: 'type', holders, details: { from: details.old, to: details.new } };
  if ((extra.old | extra.new) & ~NULL) reportTypes(visit, extra, found, strict);
  if (!literal && !extra[visit.sender]) compareStrays(visit, { ...found, keywords: TYPE_KEYWORDS });

  // A change of type that harms already speaks for null, and so does one to or from any value.
  const sent = extra[visit.sender];
  const spoken = sent & ~NULL || (literal && sent === 0 && extra[visit.receiver] & ~NULL);
  if ((extra.old | extra.new) & NULL && !spoken) {
    const wider = extra.old & NULL ? 'old' : 'new';
    report(visit, {
      kind: wider === 'old' ? 'no-longer-nullable' : 'became-nullable',
      topic: 'null',
      wider,
      holders: bothSides((side) => shapes[side].holder('orNull') ?? holders[side]),
      keywords: NULL_KEYWORDS,
      hints: () => [{ enum: [null] }],
      confidence: profiles[wider].acceptsNull ? undefined : 0.7,
    });
  }
  return lacking;
}

/** Against a schema of any type, or one that implies another, a type that is merely implied rejects nothing either. */
export function isLiteral({ shapes }: Visit): boolean {
  const [old, current] = [profileOf(shapes.old), profileOf(shapes.new)];
  const bothImply = old.implied !== 0 && current.implied !== 0;
  return old.isUntyped || current.isUntyped || (bothImply && old.implied !== current.implied);
}

function describeTypes(types: TypeSet): string {
  if ((types | NULL) === ANY_TYPE) return 'any';
  return namesOfTypes(types & ~NULL || types).join(' or ') || 'nothing';
}

function reportTypes(
  visit: Visit,
  extra: Record<Side, TypeSet>,
  found: Omit<Report, 'kind'>,
  strict: boolean,
): void {
  const [lost, gained] = [extra.old & ~NULL, extra.new & ~NULL];
  const sent = extra[visit.sender] & ~NULL;
  if (sent && !strict && readsAsText(visit, sent)) {
    report(visit, { ...found, kind: 'type-changed-in-text', keywords: TYPE_KEYWORDS });
    return;
  }
  const hints = (): Keywords[] =>
    KINDS.filter((kind) => kind & sent).map((kind) =>
      kind === NUMBER && !(sent & INTEGER)
        ? { type: ['number'], ...breaking({ type: ['integer'] }) }
        : { type: namesOfTypes(kind) },
    );
  report(visit, {
    ...found,
    kind: lost && gained ? 'type-changed' : lost ? 'type-narrowed' : 'type-widened',
    wider: lost && gained ? 'both' : lost ? 'old' : 'new',
    keywords: TYPE_KEYWORDS,
    hints,
  });
}
