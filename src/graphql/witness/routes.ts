import type { Pairing } from '../compare/pairing.ts';
import {
  type Field,
  isField,
  isRequired,
  type NamedType,
  ROOT_KINDS,
  type RootKind,
  subtypesOf,
  typeOf,
} from '../type-system.ts';
import { Phrases } from './phrases.ts';
import { CLIENT_LOCATIONS } from './probe.ts';

/** The last step to a type: it is a root, a field's or input's type, or a fragment's in another. */
export type Route = RootKind | Field | NamedType;

interface Offer {
  readonly type: NamedType;
  readonly route: Route;
  isChecked: boolean;
}

const ROOT_COST = { query: 0, mutation: 1, subscription: 2 };
const COST = { field: 2, requiredArgument: 1, fragment: 3, deprecated: 3 };
/** Through a directive, or out to an interface: only where no plain way exists. */
const DETOUR = 100;
/** A step that another change has broken would make a query fail for the wrong reason. */
const BROKEN = 200;
const FARTHEST = 1000;

/** The shortest way to each type of the baseline that a query can reach (Dijkstra, with buckets). */
export function findRoutes(pairing: Pairing): Map<NamedType, Route> {
  const { old } = pairing;
  const routes = new Map<NamedType, Route>();
  const buckets: Offer[][] = [];
  const offer = (type: NamedType, route: Route, cost: number, isChecked = false): void => {
    if (!routes.has(type) && cost <= FARTHEST)
      (buckets[cost] ??= []).push({ type, route, isChecked });
  };
  const offerField = (field: Field, from: number): void => {
    let cost = from + COST.field + (field.marks.deprecated ? COST.deprecated : 0);
    field.args.forEach((arg) => (cost += isRequired(arg) ? COST.requiredArgument : 0));
    offer(typeOf(old, field), field, cost);
    field.args.forEach((arg) => offerField(arg, cost));
  };
  for (const [kind, root] of old.roots) offer(root, kind, ROOT_COST[kind]);
  const absent = ROOT_KINDS.filter((kind) => !old.roots.has(kind)).map((kind) =>
    kind.toUpperCase(),
  );
  for (const { args, locations } of old.directives.values()) {
    if (!locations.some((at) => CLIENT_LOCATIONS.includes(at) && !absent.includes(at))) continue;
    for (const arg of args.values()) offerField(arg, DETOUR);
  }
  for (let cost = 0; cost < buckets.length; cost++) {
    for (const { type, route, isChecked } of buckets[cost] ?? []) {
      if (routes.has(type)) continue;
      if (!isChecked && !isIntact(type, route, pairing)) {
        offer(type, route, cost + BROKEN, true);
        continue;
      }
      routes.set(type, route);
      type.fields.forEach((field) => offerField(field, cost));
      for (const subtype of subtypesOf(old, type)) offer(subtype, type, cost + COST.fragment);
      for (const name of type.interfaces) offer(old.types.get(name) ?? type, type, cost + DETOUR);
    }
  }
  return routes;
}

/** Whether the new schema takes the same step, written the same way. */
function isIntact(type: NamedType, route: Route, pairing: Pairing): boolean {
  if (typeof route === 'string') return true;
  if (!isField(route)) {
    const [outer, inner] = [pairing.new.types.get(route.name), pairing.new.types.get(type.name)];
    // Where the type itself is gone, this step is the one to show it.
    if (!outer || !inner) return outer !== undefined;
    return (
      outer.members.has(type.name) ||
      outer.interfaces.has(type.name) ||
      inner.interfaces.has(route.name)
    );
  }
  if (pairing.field(route)?.typeName !== pairing.newName(type.name)) return false;
  const called = isField(route.parent) ? route.parent : route;
  const kept = pairing.field(called);
  const call = new Phrases(pairing.old).arguments(called.args);
  return kept !== undefined && new Phrases(pairing.new).arguments(kept.args) === call;
}
