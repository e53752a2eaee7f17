import type { Change, Site, Step } from '../../compare/change.ts';
import type { OperationInfo } from '../../contract/contract.ts';
import { type Exposure, exposuresOf } from './exposure.ts';
import type { Usage } from './usage.ts';

export interface Call {
  /** In the baseline. */
  readonly operation: OperationInfo;
  readonly usage: Usage;
}

/** The sites between the operations and some changes, linked from the top down. */
export class SiteGraph {
  readonly #children = new Map<Site, { site: Site; step: Step | undefined }[]>();
  readonly #exposures = new Map<Site, Exposure[]>();
  readonly #roots = new Map<OperationInfo, Site[]>();

  constructor(changes: readonly Change[]) {
    for (const it of changes.flatMap(exposuresOf)) append(this.#exposures, it.site, it);
    const sites = new Set(this.#exposures.keys());
    for (const site of sites) {
      if (site.operation?.old) append(this.#roots, site.operation.old, site);
      for (const { from, step } of site.parents) {
        append(this.#children, from, { site, step });
        sites.add(from);
      }
    }
  }

  /** The baseline's operations that became this one and lead to a change. */
  predecessorsOf(current: OperationInfo): OperationInfo[] {
    return [...this.#roots]
      .filter(([, sites]) => sites.some((site) => site.operation?.new === current))
      .map(([old]) => old);
  }

  /** The changes that these calls run into. Each site is visited once for each usage. */
  changesMetBy(calls: Iterable<Call>): Set<Change> {
    const met = new Set<Change>();
    const visited = new Map<Usage, Set<Site>>();
    const pending: [Site, Usage][] = [];
    const visit = (site: Site, usage: Usage): void => {
      const sites = visited.get(usage) ?? new Set();
      if (sites.has(site)) return;
      visited.set(usage, sites.add(site));
      pending.push([site, usage]);
    };
    for (const { operation, usage } of calls) {
      for (const root of this.#roots.get(operation) ?? []) visit(root, usage);
    }
    for (const [site, usage] of pending) {
      for (const { change, affects } of this.#exposures.get(site) ?? []) {
        if (affects(usage)) met.add(change);
      }
      for (const { site: child, step } of this.#children.get(site) ?? []) {
        if (step) for (const part of usage.follow(step)) visit(child, part);
        else if (!child.schemas?.some(({ origin }) => usage.avoids?.(origin))) visit(child, usage);
      }
    }
    return met;
  }
}

function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
