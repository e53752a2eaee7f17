import { distance } from 'fastest-levenshtein';

/** What speaks for a removed element and an added one being the same. */
export interface Likeness {
  readonly names: readonly [string, string];
  readonly descriptions: readonly [unknown, unknown];
  readonly bothRequired: boolean;
  haveSameValues(): boolean;
}

/** A rename is a guess, however plain. */
export const RENAME_CONFIDENCE = 0.8;

const MOST_PAIRS = 2_500;

/**
 * The removals and additions that are plainly renames: the values are the same, something else
 * agrees too, and neither element has another such partner.
 */
export function findRenames<T>(
  removed: readonly T[],
  added: readonly T[],
  likeness: (removed: T, added: T) => Likeness,
): { removed: T; added: T }[] {
  if (removed.length * added.length > MOST_PAIRS) return [];
  const alone = removed.length === 1 && added.length === 1;
  const pairs = removed
    .flatMap((old) => added.map((current) => ({ removed: old, added: current })))
    .filter((pair) => {
      const { names, descriptions, bothRequired, haveSameValues } = likeness(
        pair.removed,
        pair.added,
      );
      const [a, b] = descriptions;
      const sameDescription = typeof a === 'string' && a !== '' && a === b;
      return (areAlike(...names) || sameDescription || (alone && bothRequired)) && haveSameValues();
    });
  const isOnly = (pair: (typeof pairs)[number]): boolean =>
    pairs.every((o) => o === pair || (o.removed !== pair.removed && o.added !== pair.added));
  return pairs.filter(isOnly);
}

function areAlike(first: string, second: string): boolean {
  const plain = (name: string): string =>
    name
      .toLowerCase()
      .replace(/[-_.\s]/g, '')
      .slice(0, 200);
  const [a, b] = [plain(first), plain(second)];
  const shorter = Math.min(a.length, b.length);
  if (a === b || shorter < 4) return a === b;
  return a.includes(b) || b.includes(a) || distance(a, b) <= shorter / 4;
}
