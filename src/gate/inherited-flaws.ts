import type { Comparison } from '../compare/change.ts';
import type { Contract } from '../contract/contract.ts';
import { refuseFlaws, type SpecFlaw } from '../contract/spec-flaw.ts';
import type { SpecResult, UncheckedPart } from '../result/result.ts';
import { counted } from '../text/counted.ts';

/** Without a baseline, every flaw is new. */
export function refuseNewFlaws(old: Contract | undefined, current: Contract): void {
  const inherited = byKey(old?.flaws ?? []);
  refuseFlaws(current.flaws.filter(({ key }) => !inherited.has(key)));
}

/** Stops at the edits that put a flaw in place of something known, or the other way round. */
export function refuseUnjudgedEdits(
  { changes, operations }: Comparison,
  old: Contract,
  current: Contract,
): void {
  if (old.flaws.length === 0) return;
  const [before, flaws] = [byKey(old.flaws), byKey([...old.flaws, ...current.flaws])];
  const edits = changes.flatMap(({ subject, details, new: origin }) => {
    const flaw = flaws.get(String(details.flaw));
    return flaw ? { subject, origin, flaw } : [];
  });
  for (const flaw of current.flaws.filter(({ isTracked }) => !isTracked)) {
    for (const { old: was, new: is } of operations) {
      if (!was || !is || !flaw.operations.has(is) || before.get(flaw.key)?.operations.has(was))
        continue;
      edits.push({ subject: `${is.verb} ${is.path}`, origin: is.origin, flaw });
    }
  }
  const described = edits.map(({ subject, origin: { file, pointer }, flaw }) => ({
    ...flaw,
    key: `${subject} ${flaw.key}`,
    place: { file, line: current.lines(file, [pointer]).get(pointer) },
    message: `the edit to ${subject} cannot be judged because of a flaw. Fix that first, in a change of its own: ${flaw.message}`,
  }));
  refuseFlaws([...byKey(described).values()]);
}

export function partsNotChecked(old: Contract, current: Contract): UncheckedPart[] {
  const shared = byKey(current.flaws);
  return [...byKey([...old.flaws, ...current.flaws]).values()].map((flaw) => ({
    message: flaw.message,
    ...flaw.place,
    side: shared.has(flaw.key) ? 'both' : 'baseline',
    operations: [...flaw.operations].map(({ id, verb, path }) => ({ id: id ?? null, verb, path })),
  }));
}

export function notCheckedWarning({ spec, notChecked = [] }: SpecResult): string[] {
  if (notChecked.length === 0) return [];
  const parts = counted(notChecked.length, 'part was', 'parts were');
  return [
    `${spec}: ${parts} not checked, because of flaws in the baseline. The report lists each.`,
  ];
}

function byKey(flaws: readonly SpecFlaw[]): Map<string, SpecFlaw> {
  return new Map(flaws.map((flaw) => [flaw.key, flaw]));
}
