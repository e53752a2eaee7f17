import { accepts } from '../contract/accepts.ts';
import { containmentsOf, itemOf, mostItems } from '../contract/items.ts';
import { isHidden, membersOf, propertyOf } from '../contract/members.ts';
import type { Direction } from '../contract/schema.ts';
import { shapeOf, type Shape } from '../contract/shape.ts';
import { STRING } from '../contract/type-set.ts';
import { canonical, type Json } from '../text/json.ts';
import { not } from './negations.ts';
import { otherNames } from './other-names.ts';

/** What building an object or an array needs from the search. */
export interface Builder {
  readonly direction: Direction | undefined;
  first(shape: Shape): Json | undefined;
  values(shape: Shape): Iterable<Json>;
}

const MOST_MEMBERS = 10_000;

/** The smallest object, then one with another value, then ones with one optional property. */
export function* objectCandidates(shape: Shape, builder: Builder): Generator<Json> {
  const least = shape.least('minProperties');
  if (least > MOST_MEMBERS) return;
  const entries = new Map<string, Json>();
  const add = (name: string): boolean => {
    const value = builder.first(propertyOf(shape, name));
    if (value !== undefined) entries.set(name, value);
    return value !== undefined;
  };
  const required = [...membersOf(shape).required.keys()].filter(
    (name) => !isHidden(shape, name, builder.direction),
  );
  // A search often asks for a property to be absent; see that before building the others.
  if (required.some((name) => propertyOf(shape, name).types === 0) || !required.every(add)) return;
  const optional = optionalNames(shape, builder, entries);
  while (entries.size < least) {
    const next = optional.next();
    if (next.done) return;
    add(next.value);
  }
  yield Object.fromEntries(entries);
  for (const name of entries.keys()) {
    const [, second] = builder.values(propertyOf(shape, name));
    if (second !== undefined) yield Object.fromEntries([...entries, [name, second]]);
  }
  for (const name of optional) {
    const value = builder.first(propertyOf(shape, name));
    if (value !== undefined) yield Object.fromEntries([...entries, [name, value]]);
  }
}

function* optionalNames(
  shape: Shape,
  builder: Builder,
  taken: ReadonlyMap<string, Json>,
): Generator<string> {
  const names = shapeOf(...shape.all('propertyNames')).only(STRING);
  const isUsable = (name: string): boolean =>
    !taken.has(name) && !isHidden(shape, name, builder.direction) && accepts(names, name);
  for (const name of membersOf(shape).properties.keys()) if (isUsable(name)) yield name;
  const others = otherNames([shape]);
  for (const name of others) if (isUsable(name)) yield name;
  if (names.roots.length > 0) {
    for (const name of builder.values(names)) if (isUsable(name as string)) yield name as string;
  }
  for (let n = 2; n <= shape.least('minProperties'); n++) {
    for (const name of others) if (isUsable(name + n)) yield name + n;
  }
}

/** The shortest array, then slightly longer ones. */
export function* arrayCandidates(shape: Shape, builder: Builder): Generator<Json> {
  const contained = containmentsOf(shape).map(({ least }) => least);
  const least = Math.max(shape.least('minItems'), ...contained);
  const longest = Math.min(mostItems(shape), MOST_MEMBERS, least + 2 + contained.length);
  for (let length = least; length <= longest; length++) {
    const items = buildArray(shape, length, builder);
    if (items) yield items;
  }
}

function buildArray(shape: Shape, length: number, builder: Builder): Json[] | undefined {
  const tallies = containmentsOf(shape).map((containment) => ({ ...containment, count: 0 }));
  const used = shape.is('uniqueItems') ? new Set<string>() : undefined;
  const pick = (from: Shape): Json | undefined => {
    if (!used) return builder.first(from);
    for (const value of builder.values(from)) if (!used.has(canonical(value))) return value;
    return undefined;
  };
  const items: Json[] = [];
  for (let index = 0; index < length; index++) {
    const full = tallies.filter(({ count, most }) => count >= most);
    const allowed = itemOf(shape, index).and(full.map(({ schema }) => not(schema)));
    const wanted = tallies.find(({ count, least }) => count < least);
    let item = wanted && pick(allowed.and([wanted.schema]));
    if (item === undefined) item = pick(allowed);
    if (item === undefined) return undefined;
    items.push(item);
    used?.add(canonical(item));
    for (const tally of tallies) if (accepts(tally.schema, item)) tally.count++;
  }
  return items;
}
