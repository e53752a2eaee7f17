import { isHidden, membersOf } from '../contract/members.ts';
import type { Keywords, Schema } from '../contract/schema.ts';
import type { Shape } from '../contract/shape.ts';
import { syntheticSchema } from '../contract/synthetic-schema.ts';
import type { Witness } from '../contract/witness.ts';
import type { Json } from '../text/json.ts';
import { counterexamples } from './counterexample.ts';
import { isValid } from './is-valid.ts';
import { Search } from './search.ts';

export type Side = 'old' | 'new';

/** Where to look for a value that shows one change and no other. */
export interface Probe {
  readonly acceptedBy: Side;
  readonly hints: readonly Keywords[];
  /** The part of that side's values to search, where it is not all of them. */
  readonly within?: Shape;
}

/** The two schemas of a value. A path lists them from the change outwards. */
export interface Level extends Readonly<Record<Side, Shape>> {
  /** Keywords that put the inner level's value in its place here. Absent for the same value. */
  readonly embed?: (inner: Schema, value: Json) => Keywords;
}

const MOST_CANDIDATES = 4;
/** Past these, wrapping the value would bury it, so it is shown by itself where it can be. */
const MOST_SIBLINGS = 8;
const MOST_ITEMS = 100;
const HEAVY = 200;
const ALLOWANCE = 40_000;
const spent = new WeakMap<Schema, number>();

/**
 * A value that shows a change, checked both ways by a validator library. It is wrapped up to the
 * nearest named schema, so that it reads as something that a client would send or receive.
 */
export function findWitness(
  path: () => Iterable<Level>,
  probes: readonly Probe[],
): Witness | undefined {
  const [innermost] = path();
  if (!innermost || !canAfford(innermost)) return undefined;
  for (const { acceptedBy, hints, within } of probes) {
    const other = acceptedBy === 'old' ? 'new' : 'old';
    let tried = 0;
    for (const value of counterexamples(within ?? innermost[acceptedBy], innermost[other], hints)) {
      const witness = wrap(path(), value, acceptedBy);
      if (witness) return witness;
      if (++tried >= MOST_CANDIDATES) break;
    }
  }
  return undefined;
}

function wrap(path: Iterable<Level>, inner: Json, acceptedBy: Side): Witness | undefined {
  let value: Json | undefined = inner;
  let best: Witness | undefined;
  let atName = false;
  let checked: (Schema | undefined)[] = [];
  for (const level of path) {
    const accepting = level[acceptedBy];
    if (best && level.embed && (atName || isBulky(best.value))) break;
    if (best && isCrowded(level, acceptedBy)) break;
    if (level.embed) {
      if (!canAfford(level)) break;
      const around: Shape = accepting.with(level.embed(syntheticSchema({ enum: [value] }), value));
      value = new Search().first(around);
      if (value === undefined) break;
    }
    const [old, current] = [written(level.old), written(level.new)];
    if (!level.embed && old === checked[0] && current === checked[1]) continue;
    checked = [old, current];
    const found = old && current && check(value, old, current, acceptedBy);
    if (!found) continue;
    best = found;
    atName = old.name !== undefined || current.name !== undefined;
  }
  return best;
}

function isBulky(value: Json): boolean {
  return Array.isArray(value) && value.length > MOST_ITEMS;
}

function isCrowded(level: Level, acceptedBy: Side): boolean {
  const accepting = level[acceptedBy];
  const siblings = level.embed ? [...membersOf(accepting).required.keys()] : [];
  // Plain JSON Schema wants a required readOnly property, which no client would send.
  const isOneWay = (name: string): boolean =>
    isHidden(accepting, name, acceptedBy === 'old' ? 'request' : 'response');
  return (
    siblings.length > MOST_SIBLINGS || siblings.some(isOneWay) || heavyPart(level) !== undefined
  );
}

function sizeOf({ keywords: { properties, oneOf, anyOf, allOf } }: Schema): number {
  return (
    (properties?.size ?? 0) + (oneOf?.length ?? 0) + (anyOf?.length ?? 0) + (allOf?.length ?? 0)
  );
}

function heavyPart(level: Level): Schema | undefined {
  const isHeavy = (part: Schema): boolean => sizeOf(part) > HEAVY;
  return level.old.parts.find(isHeavy) ?? level.new.parts.find(isHeavy);
}

/** Each check costs the size of the schema, so thousands of findings in one share an allowance. */
function canAfford(level: Level): boolean {
  const part = heavyPart(level);
  if (!part) return true;
  const before = spent.get(part) ?? 0;
  spent.set(part, before + sizeOf(part));
  return before < ALLOWANCE;
}

function written({ roots }: Shape): Schema | undefined {
  return roots.length === 1 && roots[0]?.addressable ? roots[0] : undefined;
}

function check(value: Json, old: Schema, current: Schema, acceptedBy: Side): Witness | undefined {
  if (isValid(old, value) !== (acceptedBy === 'old')) return undefined;
  if (isValid(current, value) !== (acceptedBy === 'new')) return undefined;
  const place = ({ origin: { file, pointer } }: Schema): Witness['old'] => ({ file, pointer });
  return { value, acceptedBy, old: place(old), new: place(current) };
}
