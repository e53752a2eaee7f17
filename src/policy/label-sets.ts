/** Distinct numbers in rising order. */
export type LabelSet = readonly number[];

export const NO_LABELS: LabelSet = [];

/** Makes equal sets one object, so that what is derived from a set is derived once. */
export class LabelSets {
  readonly #known = new Map<string, LabelSet>([['', NO_LABELS]]);

  of(sorted: LabelSet): LabelSet {
    const key = sorted.join();
    const known = this.#known.get(key);
    if (!known) this.#known.set(key, sorted);
    return known ?? sorted;
  }

  union(sets: Iterable<LabelSet>): LabelSet {
    const parts = new Set(sets);
    parts.delete(NO_LABELS);
    let largest = NO_LABELS;
    for (const part of parts) if (part.length > largest.length) largest = part;
    if (parts.size <= 1) return largest;
    const labels = new Set<number>();
    for (const part of parts) for (const label of part) labels.add(label);
    if (labels.size === largest.length) return largest;
    return this.of([...labels].sort((a, b) => a - b));
  }
}
