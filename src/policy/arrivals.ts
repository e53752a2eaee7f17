import type { Change } from '../compare/change.ts';
import type { Contract } from '../contract/contract.ts';
import type { Origin } from '../contract/origin.ts';
import { outcomeOfMarks, type Terms } from './lifecycle.ts';
import { isGated, stabilityAt } from './stability.ts';

/**
 * A `deprecated` change for each added element that arrives deprecated on terms that break a
 * lifecycle rule. Where the terms are kept, the finding for the addition says enough.
 */
export function deprecatedArrivals(
  changes: readonly Change[],
  contracts: { old: Contract; new: Contract },
  terms: Omit<Terms, 'level'>,
): Change[] {
  const known = new Set(contracts.old.deprecations.map(({ subject }) => subject));
  const fresh = contracts.new.deprecations.filter(({ subject }) => !known.has(subject));
  if (fresh.length === 0) return [];
  const byPlace = (test: (kind: string) => boolean): Map<string, Change> =>
    new Map(
      changes.filter(({ kind }) => test(kind)).map((change) => [placeOf(change.new), change]),
    );
  const additions = byPlace((kind) => kind.includes('-added'));
  const judged = byPlace((kind) => kind === 'deprecated' || kind === 'sunset-changed');

  return fresh.flatMap(({ subject, origin }) => {
    let addition: Change | undefined;
    for (let place: Origin | undefined = origin; place && !addition; place = place.parent) {
      addition = additions.get(placeOf(place));
    }
    const level = stabilityAt([origin]) ?? 'stable';
    if (!addition || judged.has(placeOf(origin)) || !isGated(level)) return [];
    const { file, pointer } = addition.old;
    const change: Change = {
      kind: 'deprecated',
      subject,
      topic: 'deprecated',
      details: { to: origin.marks.sunset },
      // It has no level in the baseline, so its own sets the notice.
      old: { file, pointer, parent: addition.old, marks: { stability: origin.marks.stability } },
      new: origin,
      site: addition.site,
      member: addition.member,
    };
    return outcomeOfMarks(change, { ...terms, level })?.rule === change.kind ? [] : change;
  });
}

function placeOf({ file, pointer }: Origin): string {
  return `${file}\0${pointer}`;
}
