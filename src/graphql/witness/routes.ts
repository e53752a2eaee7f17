import type { Pairing } from '../compare/pairing.ts';
import { type Field, type NamedType, type RootKind, subtypesOf, typeOf } from '../type-system.ts';
import { Phrases } from './phrases.ts';
import { CLIENT_LOCATIONS } from './probe.ts';

/** The last step to a type: it is a root, a field's or input's type, or a fragment's in another. */
export type Route = RootKind | Field | NamedType;

const COST = {
  root: { query: 0, mutation: 1, subscription: 2 },
  field: 2,
  fragment: 3,
  deprecated: 3,
};
/** Through a directive, or out to an interface: only where no plain way exists. */
const DETOUR = 100;
/** A step that another change has broken would make a query fail for the wrong reason. */
const BROKEN = 200;
const FARTHEST = 1000;

/** The shortest way to each type of the baseline that a query can reach (Dijkstra, with buckets). */
export function findRoutes(pairing: Pairing): Map<NamedType, Route> {
  const { old } = pairing;
  const [before, after] = [new Phrases(old), new Phrases(pairing.new)];
  const routes = new Map<NamedType, Route>();
  const buckets: [NamedType, Route][][] = [];
  const offer = (type: NamedType, route: Route, cost: number): void => {
    if (!routes.has(type) && cost <= FARTHEST) (buckets[cost] ??= []).push([type, route]);
  };
  const offerField = (field: Field, cost: number): void => {
    const type = typeOf(old, field);
    if (field.args.size === 0 && routes.has(type)) return;
    const kept = pairing.field(field);
    const call = before.arguments(field.args);
    const isCallKept = kept && after.arguments(kept.args) === call;
    const price =
      COST.field + Math.ceil(call.length / 12) + (field.marks.deprecated ? COST.deprecated : 0);
    const reached = cost + price + (isCallKept ? 0 : BROKEN);
    const isTypeKept = kept?.typeName === pairing.newName(field.typeName);
    offer(type, field, reached + (isTypeKept ? 0 : BROKEN));
    for (const arg of field.args.values()) offerField(arg, reached);
  };
  for (const [kind, root] of old.roots) offer(root, kind, COST.root[kind]);
  for (const { args, locations } of old.directives.values()) {
    if (!locations.some((location) => CLIENT_LOCATIONS.includes(location))) continue;
    for (const arg of args.values()) offerField(arg, DETOUR);
  }
  for (let cost = 0; cost < buckets.length; cost++) {
    for (const [type, route] of buckets[cost] ?? []) {
      if (routes.has(type)) continue;
      routes.set(type, route);
      for (const field of type.fields.values()) offerField(field, cost);
      for (const subtype of subtypesOf(old, type)) {
        const now = pairing.new.types.get(subtype.name);
        const isKept =
          now?.interfaces.has(type.name) || pairing.kept(type)?.members.has(subtype.name);
        offer(subtype, type, cost + COST.fragment + (isKept ? 0 : BROKEN));
      }
      for (const name of type.interfaces) {
        const supertype = old.types.get(name);
        const isKept = pairing.kept(type)?.interfaces.has(name);
        if (supertype) offer(supertype, type, cost + DETOUR + (isKept ? 0 : BROKEN));
      }
    }
  }
  return routes;
}
