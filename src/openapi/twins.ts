import type { Node, SpecContext } from './node.ts';

interface Pair {
  readonly old: Node;
  readonly new: Node;
  differs: boolean;
  /** The pairs that refer to this one. Undefined once it is settled. */
  users: Pair[] | undefined;
}

/** By the spec of the second place, then by the first place. */
const settled = new WeakMap<SpecContext, Map<Node, Pair>>();

/**
 * Whether two places are written just the same, and so is all that they refer to. Most of a spec
 * does not change between releases, and this lets the comparison pass over it without reading it.
 * A "no" is always safe. Each referenced pair is looked at once.
 */
export function areTwins(old: Node | undefined, current: Node | undefined): boolean {
  if (!old || !current) return old === current;
  const a = old.source.spec;
  const b = current.source.spec;
  if (a.dialect !== b.dialect || a.hasIds || b.hasIds || !b.skipIdentical) return false;
  const first = referencesOfEqual(old, current);
  if (!first?.length) return first !== undefined;
  let pairs = settled.get(b);
  if (!pairs) settled.set(b, (pairs = new Map<Node, Pair>()));
  const start: Pair = { old, new: current, differs: false, users: [] };
  const fresh = [start];
  const differing: Pair[] = [];
  for (const pair of fresh) {
    const references = pair === start ? first : referencesOfEqual(pair.old, pair.new);
    let same = references !== undefined;
    for (const reference of references ?? []) {
      const oldTarget = pair.old.source.targets.get(reference);
      const newTarget = pair.new.source.targets.get(reference);
      // Neither was followed where it stands in an example or an extension.
      if (oldTarget === newTarget) continue;
      if (!oldTarget || !newTarget) {
        same = false;
        break;
      }
      let target = pairs.get(oldTarget);
      if (target?.new !== newTarget) {
        target = { old: oldTarget, new: newTarget, differs: false, users: [] };
        // A place met with a second partner is rare: give up rather than track both.
        target.differs = pairs.has(oldTarget);
        if (!target.differs) pairs.set(oldTarget, target);
        if (!target.differs) fresh.push(target);
      }
      if (target.differs) same = false;
      else target.users?.push(pair);
    }
    if (!same) differing.push(Object.assign(pair, { differs: true }));
  }
  for (const pair of differing) {
    for (const user of pair.users ?? []) {
      if (!user.differs) differing.push(Object.assign(user, { differs: true }));
    }
  }
  for (const pair of fresh) pair.users = undefined;
  return !start.differs;
}

/** The `$ref`s in two places that are written the same; undefined for any others. */
function referencesOfEqual(old: Node, current: Node): string[] | undefined {
  if (old.source.readsSiblings !== current.source.readsSiblings) return undefined;
  const references: string[] = [];
  return areSame(old.value, current.value, references) ? references : undefined;
}

function areSame(a: unknown, b: unknown, references: string[]): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  if (Array.isArray(a) || Array.isArray(b)) {
    if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (!areSame(a[i], b[i], references)) return false;
    return true;
  }
  return areSameMaps(a as Record<string, unknown>, b as Record<string, unknown>, references);
}

function areSameMaps(a: Record<string, unknown>, b: typeof a, references: string[]): boolean {
  // The parsers give equal text one value.
  const keys = a === b ? undefined : Object.keys(b);
  let size = 0;
  for (const key in a) {
    if (keys && key !== keys[size++] && !Object.hasOwn(b, key)) return false;
    const value = a[key];
    const other = keys ? b[key] : value;
    if (typeof value === 'object' ? !areSame(value, other, references) : value !== other)
      return false;
    if (key === '$ref' && typeof value === 'string') references.push(value);
    // What these two lead to is written elsewhere, with no reference to follow.
    if (key === '$dynamicRef' || (key === 'discriminator' && value && !a.oneOf && !a.anyOf))
      return false;
  }
  return !keys || size === keys.length;
}
