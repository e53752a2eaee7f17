import { diffArrays } from 'diff';

const TIME_LIMIT_MS = 2000;

/** For each line of `from` that `to` still has, its number there. Empty if that takes too long. */
export function lineMap(from: readonly string[], to: readonly string[]): Map<number, number> {
  // A line that only one side has cannot match, and leaving such lines out shortens the search.
  const [left, right] = [alsoIn(from, new Set(to)), alsoIn(to, new Set(from))];
  const parts = diffArrays(left.texts, right.texts, { timeout: TIME_LIMIT_MS }) ?? [];
  const map = new Map<number, number>();
  let [i, j] = [0, 0];
  for (const { added, removed, count } of parts) {
    for (let n = 0; !added && !removed && n < count; n++) {
      map.set(left.numbers[i + n] ?? 0, right.numbers[j + n] ?? 0);
    }
    if (!added) i += count;
    if (!removed) j += count;
  }
  return map;
}

function alsoIn(
  lines: readonly string[],
  others: ReadonlySet<string>,
): { texts: string[]; numbers: number[] } {
  return {
    texts: lines.filter((line) => others.has(line)),
    numbers: lines.flatMap((line, index) => (others.has(line) ? index + 1 : [])),
  };
}
