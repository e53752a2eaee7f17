import type { Node, SpecContext, SpecFile } from './node.ts';

interface Pair {
  readonly old: Node;
  readonly new: Node;
  differs: boolean;
  /** The pairs that refer to this one, while it is being settled. */
  readonly users: Pair[];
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
  const [a, b] = [old.source.spec, current.source.spec];
  if (a.dialect !== b.dialect || a.hasIds || b.hasIds) return false;
  let pairs = settled.get(b);
  if (!pairs) settled.set(b, (pairs = new Map<Node, Pair>()));
  const start: Pair = { old, new: current, differs: false, users: [] };
  const fresh = [start];
  const differing: Pair[] = [];
  for (const pair of fresh) {
    const scan = new Scan(pair.old.source, pair.new.source);
    let same = scan.same(pair.old.value, pair.new.value);
    for (const [oldTarget, newTarget] of same ? scan.references : []) {
      if (oldTarget === newTarget) continue;
      let target = pairs.get(oldTarget);
      if (target?.new !== newTarget) {
        target = { old: oldTarget, new: newTarget, differs: false, users: [] };
        // A place met with a second partner is rare: give up rather than track both.
        target.differs = pairs.has(oldTarget);
        if (!target.differs) pairs.set(oldTarget, target);
        if (!target.differs) fresh.push(target);
      }
      if (target.differs) same = false;
      else target.users.push(pair);
    }
    if (!same) differing.push(Object.assign(pair, { differs: true }));
  }
  for (const pair of differing) {
    for (const user of pair.users.splice(0)) {
      if (!user.differs) differing.push(Object.assign(user, { differs: true }));
    }
  }
  return !start.differs;
}

class Scan {
  readonly references: [Node, Node][] = [];
  private readonly old: SpecFile;
  private readonly new: SpecFile;

  constructor(old: SpecFile, current: SpecFile) {
    this.old = old;
    this.new = current;
  }

  same(a: unknown, b: unknown): boolean {
    if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
    if (Array.isArray(a) || Array.isArray(b)) {
      if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
      for (let i = 0; i < a.length; i++) if (!this.same(a[i], b[i])) return false;
      return true;
    }
    return this.sameMap(a as Record<string, unknown>, b as Record<string, unknown>);
  }

  private sameMap(a: Record<string, unknown>, b: Record<string, unknown>): boolean {
    let size = 0;
    for (const key in a) {
      size++;
      const value = a[key];
      if (typeof value === 'object' ? !this.same(value, b[key]) : value !== b[key]) return false;
    }
    if (size !== Object.keys(b).length) return false;
    // What these two lead to is written elsewhere, with no reference to follow.
    if (a.$dynamicRef !== undefined || (a.discriminator && !a.oneOf && !a.anyOf)) return false;
    if (typeof a.$ref !== 'string') return true;
    const [from, to] = [this.old.targets.get(a.$ref), this.new.targets.get(a.$ref)];
    if (from && to) this.references.push([from, to]);
    // Neither was followed where it stands in an example or an extension.
    return !from === !to;
  }
}
