import { UNEVALUATED } from '../../contract/evaluated.ts';
import { limitError, LIMITS } from '../../contract/limits.ts';
import type { Schema } from '../../contract/schema.ts';
import { idsOf, Shape, shapeOf } from '../../contract/shape.ts';
import { ANYTHING, syntheticSchema } from '../../contract/synthetic-schema.ts';
import type { TypeSet } from '../../contract/type-set.ts';
import { unionsOf } from '../../contract/unions.ts';
import type { Side } from '../../witness/find-witness.ts';
import type { Step } from '../change.ts';
import { checkOverlaps } from './check-overlap.ts';
import type { Claim } from './compare-branches.ts';
import { compareFacet } from './compare-facet.ts';
import { compareUnevaluated } from './compare-unevaluated.ts';
import { compareValue } from './compare-value.ts';
import { coreOf, withoutWrappers } from './core.ts';
import { visitsReaching } from './reach.ts';
import { mainPart } from './report-fact.ts';
import { settleClaims } from './settle-claims.ts';
import { areTwinLists } from './twin-lists.ts';
import { withoutUnchangedUnions } from './unchanged-unions.ts';
import { meetsUnknown } from './unknown-parts.ts';
import {
  bothSides,
  channelBelow,
  Visit,
  type Channel,
  type Explorer,
  type Schemas,
} from './visit.ts';

/** How deep one comparison may ask another, for `not` inside `if` inside `not`. */
const MOST_NESTING = 6;
const STRICT_CHANNEL: Channel = { direction: 'request', encoding: 'json' };

/**
 * Compares schemas as sets of values. Each (old, new, channel) is visited once, from a queue, so
 * cycles end by themselves and the cost follows the number of schemas, not of paths through them.
 */
export class SchemaComparison implements Explorer {
  readonly strict: boolean;
  readonly isRename: Explorer['isRename'];
  private readonly nesting: number;
  private readonly visits: Visit[] = [];
  private readonly byShapes = new Map<Shape, Map<Shape, Visit[]>>();
  private readonly facets = new Map<string, Visit>();
  private readonly blanks = new Map<Schema, Schema>();
  private readonly known = new Map<Shape, Map<Shape, readonly string[]>>();
  private readonly claims: Claim[] = [];
  private explored = 0;
  private readonly met = new Set<Schema>();
  private pairs = 0;

  constructor(isRename: Explorer['isRename'], nesting = 0) {
    this.isRename = isRename;
    this.nesting = nesting;
    this.strict = nesting > 0;
  }

  /** The visit for two schemas; undefined when they are written the same. */
  start(old: Schema, current: Schema, channel: Channel): Visit | undefined {
    if (old.isTwinOf(current)) return undefined;
    return this.value({ old: shapeOf(old), new: shapeOf(current) }, { old, new: current }, channel);
  }

  /** Runs every visit, and what can only be judged once all are known. */
  finish(): void {
    this.explore();
    settleClaims(this.claims, this.visits, () => this.explore());
    this.checkMixedBranches();
    checkOverlaps(this.visits, this.strict);
  }

  descend(from: Visit, step: Step | undefined, old: Schemas, current: Schemas): void {
    const given = { old, new: current };
    const lists = bothSides((side) =>
      given[side] instanceof Shape ? given[side].roots : given[side],
    );
    if (areTwinLists(lists.old, lists.new)) return;
    const entry = bothSides((side) => lists[side][0] ?? this.blankIn(from, side, lists));
    const shapes = bothSides((side) => {
      const shape = given[side] instanceof Shape ? given[side] : shapeOf(...lists[side]);
      return shape.roots.length > 0 ? shape : shape.and([entry[side]]);
    });
    from.edges.push({ to: this.value(shapes, entry, channelBelow(from.channel, step)), step });
  }

  facet(from: Visit, kind: TypeSet, old: Shape, current: Shape, kept?: ReadonlySet<string>): Visit {
    const { direction, encoding } = from.channel;
    const shapes = { old: withoutWrappers(old), new: withoutWrappers(current) };
    const [oldKey, newKey] = [facetKey(shapes.old, kind), facetKey(shapes.new, kind)];
    const key = `${oldKey} ${newKey} ${direction} ${encoding} ${kept ? [...kept].join() : ''}`;
    let visit = this.facets.get(key);
    if (!visit) {
      // Each branch of a union has its own name; a plain schema is known by the way to it.
      const entry = bothSides((side) =>
        unionsOf(from.shapes[side]).length > 0
          ? (coreOf(shapes[side]).at(0) ?? from.entry[side])
          : from.entry[side],
      );
      visit = new Visit(
        bothSides((side) => shapes[side].only(kind)),
        entry,
        from.channel,
        kind,
      );
      visit.kept = kept;
      this.facets.set(key, this.enqueue(visit));
    }
    return visit;
  }

  obstacles(inner: Shape, outer: Shape): readonly string[] {
    if (this.nesting >= MOST_NESTING) return ['change-undecided'];
    const known = this.known.get(inner) ?? new Map<Shape, readonly string[]>();
    this.known.set(inner, known);
    let kinds = known.get(outer);
    if (!kinds) {
      const nested = new SchemaComparison(this.isRename, this.nesting + 1);
      const entry = { old: inner.roots[0] ?? ANYTHING, new: outer.roots[0] ?? ANYTHING };
      const reached = new Set([nested.value({ old: inner, new: outer }, entry, STRICT_CHANNEL)]);
      nested.finish();
      for (const visit of reached) for (const { to } of visit.edges) reached.add(to);
      const harms = [...reached].flatMap(({ facts }) => facts.filter(({ harm }) => harm));
      known.set(outer, (kinds = harms.map(({ kind }) => kind)));
    }
    return kinds;
  }

  /** A change to one branch is reported there, and would be again from each branch beside it. */
  private checkMixedBranches(): void {
    const unions = this.visits.filter(
      ({ kind, edges, receiver }) =>
        kind === undefined &&
        edges.some(({ to }) => to.kind && to.shapes[receiver].hasAny(UNEVALUATED)),
    );
    if (unions.length === 0) return;
    const harmful = visitsReaching(
      this.visits,
      ({ harm, kind }) => harm && kind !== 'property-removed',
    );
    const facets = unions.flatMap((union) => (harmful.has(union) ? [] : union.edges));
    for (const facet of new Set(facets.map(({ to }) => to))) {
      if (facet.kind && !isUnchanged(facet.shapes, facet.kind))
        compareUnevaluated(facet, this, 'other branches');
    }
  }

  private value(given: Record<Side, Shape>, entry: Record<Side, Schema>, channel: Channel): Visit {
    const shapes = withoutUnchangedUnions(given);
    let partners = this.byShapes.get(shapes.old);
    if (!partners) this.byShapes.set(shapes.old, (partners = new Map<Shape, Visit[]>()));
    let visits = partners.get(shapes.new);
    if (!visits) partners.set(shapes.new, (visits = []));
    const { direction, encoding } = channel;
    const known = visits.find((v) => v.direction === direction && v.channel.encoding === encoding);
    if (known) return known;
    const visit = this.enqueue(new Visit(shapes, entry, channel));
    visits.push(visit);
    for (const root of [...shapes.old.roots, ...shapes.new.roots]) this.met.add(root);
    if (++this.pairs > LIMITS.pairs + LIMITS.pairsPerSchema * this.met.size) {
      throw limitError(entry.new, LIMITS.pairs, 'merged schemas');
    }
    return visit;
  }

  private enqueue(visit: Visit): Visit {
    this.visits.push(visit);
    return visit;
  }

  private explore(): void {
    for (let visit = this.visits[this.explored]; visit; visit = this.visits[++this.explored]) {
      const { kind, shapes } = visit;
      if (meetsUnknown(visit)) continue;
      if (kind === undefined)
        for (const claim of compareValue(visit, this)) this.claims.push(claim);
      else if (!isUnchanged(shapes, kind)) compareFacet(visit, this, kind);
    }
  }

  /** Stands for a part that one side leaves unsaid, at the schema that could have said it. */
  private blankIn(from: Visit, side: Side, lists: Record<Side, readonly Schema[]>): Schema {
    const owner = mainPart(from, side);
    let blank = this.blanks.get(owner);
    if (!blank) {
      const label = (lists.old[0] ?? lists.new[0] ?? owner).label;
      blank = syntheticSchema({}, { origin: owner.origin, label });
      // Its own parts are itself, so that a cycle on the other side ends.
      this.blanks.set(owner, blank).set(blank, blank);
    }
    return blank;
  }
}

function facetKey(shape: Shape, kind: TypeSet): string {
  const core = coreOf(shape);
  const conditions = [...shape.settled].filter((key) => key.includes(':if')).sort();
  return `${idsOf(core.length > 0 ? core : shape.roots)}/${shape.types & kind}/${conditions.join()}`;
}

function isUnchanged({ old, new: current }: Record<Side, Shape>, kind: TypeSet): boolean {
  const isPlain = (shape: Shape): boolean => shape.settled.size === 0;
  return (
    (old.types & kind) === (current.types & kind) &&
    isPlain(old) === isPlain(current) &&
    areTwinLists(coreOf(old), coreOf(current))
  );
}
