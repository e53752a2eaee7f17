import type { Change, Site } from '../compare/change.ts';
import type { LabelSet } from './label-sets.ts';
import { labelsAbove } from './labels-above.ts';
import { memoised } from './memoised.ts';
import type { Operations } from './operations.ts';
import { isLower, type Stability, stabilityAt } from './stability.ts';

/** The ways from operations down to the changes. */
export class Ways {
  /** Every site on any of them. */
  readonly sites: ReadonlySet<Site>;
  readonly #targets: ReadonlySet<Site>;
  readonly #levels = new Map<Site, Stability>();
  readonly #operations: Operations;

  constructor(changes: readonly Change[], operations: Operations) {
    this.#operations = operations;
    this.#targets = new Set(changes.map((change) => change.site));
    const sites = new Set(this.#targets);
    for (const site of sites) {
      for (const { from } of site.parents) sites.add(from);
      const level = stabilityAt(site.old);
      if (level && level !== 'stable') this.#levels.set(site, level);
    }
    this.sites = sites;
  }

  /** The operations, excluded ones too, with a way to the site on which nothing is below `floor`. */
  operationsOf(site: Site, floor: Stability = 'draft'): LabelSet {
    return this.#plain(this.#levels.size > 0 ? floor : 'draft')(site);
  }

  /** As `operationsOf`, but a way that meets one of `stops` gives that label and no operation. */
  walk(floor: Stability, stops: ReadonlyMap<Site, number>): (site: Site) => LabelSet {
    const isBelow = (site: Site): boolean => isLower(this.#levels.get(site) ?? 'stable', floor);
    return labelsAbove(
      this.#targets,
      {
        stops: (site) => isBelow(site) || stops.has(site),
        label: (site) =>
          isBelow(site) ? undefined : (stops.get(site) ?? this.#operations.labelOf(site)),
      },
      this.#operations.sets,
    );
  }

  readonly #plain = memoised((floor: Stability) => this.walk(floor, new Map()));
}
