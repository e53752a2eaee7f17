import type { Problem, Result, SpecResult, UnmatchedNote, Verdict } from './result.ts';

const WORST_FIRST: readonly Verdict[] = ['BLOCKED', 'NEEDS_REVISION'];

/** The result of a run that judged every spec. */
export function resultOf(specs: SpecResult[]): Result {
  const verdict = WORST_FIRST.find((worst) => specs.some((spec) => spec.verdict === worst));
  settleConfigNotes(specs.filter((spec) => spec.baseline !== null));
  return { formatVersion: 1, verdict: verdict ?? 'APPROVED', specs };
}

/** The result of a run that could not finish, with the specs that it did judge. */
export function failedResult(errors: Problem[], specs: SpecResult[] = []): Result {
  return { ...resultOf(specs), verdict: null, errors };
}

/** A note in the config that speaks of all specs is unmatched only if it is so in each of them. */
function settleConfigNotes(specs: SpecResult[]): void {
  const isShared = (note: UnmatchedNote): boolean => note.source === 'config' && !note.spec;
  const unmatched = specs.map(
    (spec) => new Set(spec.unmatchedNotes.filter(isShared).map((note) => note.target)),
  );
  for (const spec of specs) {
    spec.unmatchedNotes = spec.unmatchedNotes.filter(
      (note) => !isShared(note) || unmatched.every((targets) => targets.has(note.target)),
    );
  }
}
