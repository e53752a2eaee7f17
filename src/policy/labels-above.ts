import type { Site } from '../compare/change.ts';
import { type Component, componentsAbove } from './components.ts';
import { type LabelSet, type LabelSets, NO_LABELS } from './label-sets.ts';

export interface Walk {
  /** Whether a way up ends at this site. Its own label still counts. */
  stops(site: Site): boolean;
  label(site: Site): number | undefined;
}

/** For each target, the labels of the sites that lead to it, found in one pass for all of them. */
export function labelsAbove(
  targets: ReadonlySet<Site>,
  walk: Walk,
  sets: LabelSets,
): (target: Site) => LabelSet {
  const components = componentsAbove(targets, walk.stops);
  const collectors = collectorsOf(components.ordered, [...targets].map(components.of));
  const gathered = new Map<Component, LabelSet[]>();
  const finished = new Map<Component | undefined, LabelSet>();
  for (const component of components.ordered) {
    const collector = collectors.get(component) ?? component;
    const parts = gathered.get(collector) ?? [];
    gathered.set(collector, parts);
    for (const site of component.sites) {
      const label = walk.label(site);
      if (label !== undefined) parts.push(sets.of([label]));
    }
    for (const parent of component.parents) parts.push(finished.get(parent) ?? NO_LABELS);
    if (collector === component) {
      finished.set(component, sets.union(parts));
      gathered.delete(component);
    }
  }
  return (target) => finished.get(components.of(target)) ?? NO_LABELS;
}

/**
 * A set for every component would cost sites times operations. Only a target, or a component whose
 * ways down part for different targets, keeps one; any other hands its labels to that collector.
 */
function collectorsOf(
  ordered: readonly Component[],
  targets: readonly (Component | undefined)[],
): Map<Component, Component> {
  const collectors = new Map<Component, Component>();
  for (const target of targets) if (target) collectors.set(target, target);
  for (const component of ordered.toReversed()) {
    const collector = collectors.get(component) ?? component;
    for (const parent of component.parents) {
      const known = collectors.get(parent) ?? collector;
      collectors.set(parent, known === collector ? collector : parent);
    }
  }
  return collectors;
}
