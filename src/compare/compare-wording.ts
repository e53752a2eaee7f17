import type { Wording } from '../contract/http.ts';
import type { Origin } from '../contract/origin.ts';
import { areEqual } from '../text/json.ts';

export interface WordingChange {
  readonly keys: readonly string[];
  /** The first entry that changed, on the sides that have it. */
  readonly old: Origin | undefined;
  readonly new: Origin | undefined;
}

/** The wording that one side has and the other has nowhere. */
export function changedWording(
  old: readonly Wording[],
  current: readonly Wording[],
): WordingChange | undefined {
  if (old.length === current.length && old.every((each, at) => isKept(each, current[at])))
    return undefined;
  const [gone, added] = [missing(old, current), missing(current, old)];
  const keys = [...new Set([...added.keys(), ...gone.keys()])];
  const [first] = keys;
  return first === undefined ? undefined : { keys, old: gone.get(first), new: added.get(first) };
}

function isKept(old: Wording, current: Wording | undefined): boolean {
  if (old === current || old.size !== current?.size) return old === current;
  let kept = true;
  old.forEach(({ value }, key) => (kept &&= isSame(value, current.get(key)?.value)));
  return kept;
}

function missing(own: readonly Wording[], other: readonly Wording[]): Map<string, Origin> {
  const found = new Map<string, Origin>();
  for (const wording of own) {
    for (const [key, phrase] of wording) {
      const { value } = phrase;
      const stands = other.some((each) => each.has(key) && isSame(each.get(key)?.value, value));
      if (!stands && !found.has(key)) found.set(key, phrase.origin);
    }
  }
  return found;
}

/** A block scalar ends in a line break that the same text in JSON need not have. */
function isSame(a: unknown, b: unknown): boolean {
  if (typeof a === 'string' && typeof b === 'string') return a === b || a.trim() === b.trim();
  return areEqual(a, b);
}
