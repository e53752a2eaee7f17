import type { KeyPath } from '../exact-number.ts';
import type { Outline } from '../outline.ts';

/** `tokens` has an index wherever `keys` has none: for a list's item, and for the root. */
type Visitor = (entry: number, keys: KeyPath, tokens: readonly string[]) => void;

/** Visits some entries in the order of the text, each with the way to it from the root. */
export function visitEntries(outline: Outline, entries: Iterable<number>, visit: Visitor): void {
  const wanted = Int32Array.from(new Set(entries)).sort();
  const keys: (string | undefined)[] = [];
  const tokens: string[] = [];
  let next = 0;
  const walk = (first: number, end: number): void => {
    for (let entry = first, index = 0; entry < end; entry = outline.endOf(entry), index++) {
      const target = wanted[next] ?? end;
      if (target >= end) return;
      if (target >= outline.endOf(entry)) continue;
      keys.push(outline.keyOf(entry));
      tokens.push(keys.at(-1) ?? String(index));
      if (target === entry) visit(wanted[next++] ?? entry, keys, tokens);
      walk(entry + 1, outline.endOf(entry));
      keys.pop();
      tokens.pop();
    }
  };
  walk(0, outline.size);
}
