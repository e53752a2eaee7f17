import { membersOf } from '../contract/members.ts';
import type { Keywords, Schema } from '../contract/schema.ts';
import type { Shape } from '../contract/shape.ts';
import { syntheticSchema } from '../contract/synthetic-schema.ts';
import { unionsOf } from '../contract/unions.ts';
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
}

/** The two schemas of a value. A path lists them from the change outwards. */
export interface Level extends Readonly<Record<Side, Shape>> {
  /** Keywords that put the inner level's value in its place here. Absent for the same value. */
  readonly embed?: (inner: Schema, value: Json) => Keywords;
}

const MOST_CANDIDATES = 4;
/** Past these, wrapping the value would bury it, so it is shown by itself where it can be. */
const MOST_SIBLINGS = 8;
const MOST_BRANCHES = 100;

/**
 * A value that shows a change, checked both ways by a validator library. It is wrapped up to the
 * nearest named schema, so that it reads as something that a client would send or receive.
 */
export function findWitness(
  path: () => Iterable<Level>,
  probes: readonly Probe[],
): Witness | undefined {
  const [innermost] = path();
  if (!innermost) return undefined;
  for (const { acceptedBy, hints } of probes) {
    const other = acceptedBy === 'old' ? 'new' : 'old';
    let tried = 0;
    for (const value of counterexamples(innermost[acceptedBy], innermost[other], hints)) {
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
  for (const level of path) {
    const accepting = level[acceptedBy];
    if (best && ((level.embed && atName) || isCrowded(accepting, level))) break;
    if (level.embed) {
      const around: Shape = accepting.with(level.embed(syntheticSchema({ enum: [value] }), value));
      value = new Search().first(around);
      if (value === undefined) break;
    }
    const [old, current] = [written(level.old), written(level.new)];
    const found = old && current && check(value, old, current, acceptedBy);
    if (!found) continue;
    best = found;
    atName = old.name !== undefined || current.name !== undefined;
  }
  return best;
}

function isCrowded(shape: Shape, { embed }: Level): boolean {
  if (embed) return membersOf(shape).required.size > MOST_SIBLINGS;
  return unionsOf(shape).some(({ branches }) => branches.length > MOST_BRANCHES);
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
