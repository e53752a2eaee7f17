import type { Change, Site, Step } from '../../compare/change.ts';
import type { OperationInfo } from '../../contract/contract.ts';
import type { Usage } from './usage.ts';

export interface Call {
  /** In the baseline. */
  readonly operation: OperationInfo;
  readonly usage: Usage;
}

/** The sites between the operations and some changes, linked from the top down. */
export class SiteGraph {
  readonly #children = new Map<Site, { site: Site; step: Step | undefined }[]>();
  readonly #changes = new Map<Site, Change[]>();
  readonly #roots = new Map<OperationInfo, Site[]>();

  constructor(changes: Iterable<Change>) {
    for (const change of changes) append(this.#changes, change.site, change);
    const sites = new Set(this.#changes.keys());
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
      for (const change of this.#changes.get(site) ?? []) {
        if (affects(change, usage)) met.add(change);
      }
      for (const { site: child, step } of this.#children.get(site) ?? []) {
        if (step) for (const part of usage.follow(step)) visit(child, part);
        else if (!usage.avoids?.(child)) visit(child, usage);
      }
    }
    return met;
  }
}

function affects({ kind, direction, member }: Change, usage: Usage): boolean {
  if (!member) return true;
  const demandsMember = direction !== 'response' && kind.includes('required');
  return demandsMember ? usage.omits(member) : usage.follow(member).length > 0;
}

function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
