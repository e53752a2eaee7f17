import type { OperationPair, Site } from '../compare/change.ts';
import type { OperationInfo } from '../contract/contract.ts';
import type { OperationRef, SpecResult } from '../result/result.ts';
import type { Exclusion } from './exclusion.ts';
import { type LabelSet, LabelSets } from './label-sets.ts';
import { memoised } from './memoised.ts';

interface Entry {
  readonly pair: OperationPair;
  readonly ref: OperationRef;
  readonly excluded: boolean;
}

/** The operations of both contracts, numbered: an operation's number is its label. */
export class Operations {
  readonly sets = new LabelSets();
  readonly entries: Entry[] = [];
  readonly #labels = new Map<OperationInfo | undefined, number>();

  constructor(pairs: readonly OperationPair[], isExcluded: Exclusion) {
    for (const pair of pairs) {
      // The baseline decides, or a pull request could hide a break by tagging the operation.
      const [judged, shown] = [pair.old ?? pair.new, pair.new ?? pair.old];
      if (!judged || !shown) continue;
      this.#labels.set(judged, this.entries.length).set(shown, this.entries.length);
      const ref = { id: shown.id ?? null, verb: shown.verb, path: shown.path };
      this.entries.push({ pair, ref, excluded: isExcluded(judged) });
    }
  }

  labelOf({ operation }: Site): number | undefined {
    return operation && this.#labels.get(operation.old ?? operation.new);
  }

  entryOf(operation: OperationInfo | undefined): Entry | undefined {
    return this.entries[this.#labels.get(operation) ?? -1];
  }

  /** The labels of operations that the config does not leave out. */
  readonly included = memoised((labels: LabelSet) => {
    const kept = labels.filter((label) => this.entries[label]?.excluded === false);
    return kept.length === labels.length ? labels : this.sets.of(kept);
  });

  /** Equal sets give the very same list. */
  readonly refs = memoised((labels: LabelSet) =>
    labels.flatMap((label) => this.entries[label]?.ref ?? []),
  );

  summary(reached: LabelSet): SpecResult['operations'] {
    const changed = new Set(reached);
    const where = (test: (pair: OperationPair, label: number) => boolean): OperationRef[] =>
      this.entries
        .filter((entry, label) => !entry.excluded && test(entry.pair, label))
        .map((entry) => entry.ref);
    const excluded = this.entries.filter((entry) => entry.excluded).map((entry) => entry.ref);
    return {
      evaluated: this.entries.length - excluded.length,
      added: where((pair) => !pair.old),
      removed: where((pair) => !pair.new),
      changed: where((pair, label) => Boolean(pair.old && pair.new) && changed.has(label)),
      excluded,
    };
  }
}
