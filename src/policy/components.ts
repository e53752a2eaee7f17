import type { Site } from '../compare/change.ts';

/** Sites that all lead to each other: one cycle, or one site outside any. */
export interface Component {
  readonly sites: Site[];
  /** The other components that lead to it directly. */
  readonly parents: Set<Component>;
}

interface Visit {
  readonly site: Site;
  readonly order: number;
  lowest: number;
  nextLink: number;
  component?: Component;
}

export interface Components {
  /** Each after all of its parents. */
  readonly ordered: readonly Component[];
  of(site: Site): Component | undefined;
}

/**
 * The strongly connected components of all that leads to the targets, not looking above a site
 * where `stops` holds. Tarjan's algorithm, with its own stack: the graph may be very deep.
 */
export function componentsAbove(
  targets: Iterable<Site>,
  stops: (site: Site) => boolean,
): Components {
  const visits = new Map<Site, Visit>();
  const ordered: Component[] = [];
  const path: Visit[] = [];
  const unassigned: Visit[] = [];

  const enter = (site: Site): void => {
    const order = visits.size;
    const visit = { site, order, lowest: order, nextLink: stops(site) ? site.parents.length : 0 };
    visits.set(site, visit);
    path.push(visit);
    unassigned.push(visit);
  };

  const close = (head: Visit): void => {
    const members = unassigned.splice(unassigned.lastIndexOf(head));
    const component: Component = { sites: members.map(({ site }) => site), parents: new Set() };
    for (const member of members) member.component = component;
    for (const site of component.sites) {
      for (const { from } of stops(site) ? [] : site.parents) {
        const parent = visits.get(from)?.component;
        if (parent && parent !== component) component.parents.add(parent);
      }
    }
    ordered.push(component);
  };

  for (const target of targets) {
    if (!visits.has(target)) enter(target);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const link = visit.site.parents[visit.nextLink++];
      if (link) {
        const seen = visits.get(link.from);
        if (!seen) enter(link.from);
        else if (!seen.component) visit.lowest = Math.min(visit.lowest, seen.order);
        continue;
      }
      path.pop();
      if (visit.lowest === visit.order) close(visit);
      const caller = path.at(-1);
      if (caller) caller.lowest = Math.min(caller.lowest, visit.lowest);
    }
  }
  return { ordered, of: (site) => visits.get(site)?.component };
}
