import { openConditionsOf, type Condition } from '../../contract/conditions.ts';
import { membersOf } from '../../contract/members.ts';
import type { Schema } from '../../contract/schema.ts';
import { shapeOf, type Shape } from '../../contract/shape.ts';
import { ANYTHING } from '../../contract/synthetic-schema.ts';
import { OBJECT, type TypeSet } from '../../contract/type-set.ts';
import type { Side } from '../../witness/find-witness.ts';
import { not } from '../../witness/negations.ts';
import { areDisjoint } from './disjoint.ts';
import { reportSuspect } from './report-suspect.ts';
import { bothSides, otherSide, type Explorer, type Visit } from './visit.ts';

const LOGIC = ['not', 'if', 'dependentRequired', 'dependentSchemas'] as const;

/** Compares `not`, `if` and the dependencies, for one kind of value. */
export function compareLogic(visit: Visit, explorer: Explorer, kind: TypeSet): void {
  if (!visit.shapes.old.hasAny(LOGIC) && !visit.shapes.new.hasAny(LOGIC)) return;
  const logic = new Logic(visit, explorer, kind);
  logic.compareNegations();
  logic.compareConditions();
}

/** Proving two tests equal is costly, so in a long list only the other side's are matched so. */
const FEW_CONDITIONS = 8;
const SIDES = ['new', 'old'] as const;

class Logic {
  private readonly visit: Visit;
  private readonly explorer: Explorer;
  private readonly kind: TypeSet;

  constructor(visit: Visit, explorer: Explorer, kind: TypeSet) {
    this.visit = visit;
    this.explorer = explorer;
    this.kind = kind;
  }

  compareNegations(): void {
    for (const side of SIDES) {
      const other = this.visit.shapes[otherSide(side)];
      for (const holder of this.visit.shapes[side].holders('not')) {
        const forbidden = holder.keywords.not ?? ANYTHING;
        const isKept =
          other.all('not').some((own) => this.isWithin(forbidden, own)) ||
          areDisjoint(other.only(this.kind), shapeOf(forbidden)) ||
          this.needsNewProperty(side, forbidden);
        const hints = [{ allOf: [forbidden] }];
        if (!isKept) reportSuspect(this.visit, { keyword: 'not', side, holder, hints });
      }
    }
  }

  compareConditions(): void {
    const conditions = bothSides((side) => openConditionsOf(this.visit.shapes[side]));
    if (conditions.old.length === 0 && conditions.new.length === 0) return;
    const base = bothSides((side) =>
      this.visit.shapes[side].only(this.kind).and(
        [],
        conditions[side].map(({ key }) => key),
      ),
    );
    const { sender } = this.visit;
    const unmatched = bothSides((side) => new Set(conditions[side]));
    for (const group of this.groupByTest(conditions)) {
      for (const outcome of ['then', 'else'] as const) {
        const results = bothSides((side) => group[side].map((condition) => condition[outcome]));
        if (![...results.old, ...results.new].some((result) => result !== ANYTHING)) continue;
        if (!group[sender].some((one) => this.canReach(base[sender], one, outcome))) continue;
        const context = bothSides((side) => {
          const tests = group[side].map((c) => (outcome === 'then' ? c.if : c.unless));
          return base[side].and([...results[side].filter((r) => r !== ANYTHING), ...tests]);
        });
        this.explorer.descend(this.visit, undefined, context.old, context.new);
      }
      for (const side of SIDES) for (const one of group[side]) unmatched[side].delete(one);
    }
    for (const side of SIDES) {
      const other = otherSide(side);
      for (const condition of unmatched[side]) {
        this.checkCondition(side, condition, base[other], conditions[other]);
      }
    }
  }

  /** The conditions that both sides have, grouped by what they test. */
  private groupByTest(all: Record<Side, readonly Condition[]>): Record<Side, Condition[]>[] {
    const isSame = (a: Condition, b: Condition): boolean =>
      a.trigger !== undefined && b.trigger !== undefined
        ? a.trigger === b.trigger
        : this.isWithin(a.if, b.if) && this.isWithin(b.if, a.if);
    const groups: (Record<Side, Condition[]> & { test: Condition })[] = [];
    for (const side of ['old', 'new'] as const) {
      for (const condition of all[side]) {
        const group =
          groups.find(({ test }) => test.if.isTwinOf(condition.if)) ??
          (side === 'new' || condition.trigger !== undefined || all.old.length <= FEW_CONDITIONS
            ? groups.find(({ test }) => isSame(test, condition))
            : undefined);
        if (group) group[side].push(condition);
        else groups.push({ test: condition, old: [], new: [], [side]: [condition] });
      }
    }
    return groups.filter((group) => group.old.length > 0 && group.new.length > 0);
  }

  /** Reports a condition of one side's, unless the other side's values keep to it anyway. */
  private checkCondition(
    side: Side,
    condition: Condition,
    base: Shape,
    own: readonly Condition[],
  ): void {
    const { keyword, holder, trigger } = condition;
    const cases = [
      { outcome: 'then', test: condition.if, result: condition.then },
      { outcome: 'else', test: condition.unless, result: condition.else },
    ] as const;
    const broken = cases.flatMap(({ outcome, test, result }) => {
      if (result === ANYTHING || this.needsNewProperty(side, test)) return [];
      const obstacles = this.obstaclesTo(result, base.and([test]), own);
      if (obstacles.length === 0 || !this.canReach(base, condition, outcome)) return [];
      return [{ hint: { allOf: [test, not(result)] }, obstacles }];
    });
    if (broken.length === 0) return;
    const structural = broken.some(({ obstacles }) => obstacles.some((k) => !BOUNDS.test(k)));
    const hints = broken.map(({ hint }) => hint);
    reportSuspect(this.visit, { keyword, side, holder, trigger, structural, hints });
  }

  /** False where no value of the shape can have that outcome. */
  private canReach(base: Shape, condition: Condition, outcome: 'then' | 'else'): boolean {
    if (outcome === 'then') return !areDisjoint(base, shapeOf(condition.if));
    return !areDisjoint(base, shapeOf(condition.unless)) && !this.holds(base, condition.if);
  }

  private obstaclesTo(
    result: Schema,
    context: Shape,
    own: readonly Condition[],
  ): readonly string[] {
    const consequences = own.flatMap((condition) => {
      if (this.holds(context, condition.if)) return [condition.then];
      return this.holds(context, condition.unless) ? [condition.else] : [];
    });
    return this.explorer.obstacles(context.and(consequences), shapeOf(result));
  }

  private holds(shape: Shape, schema: Schema): boolean {
    return this.explorer.obstacles(shape, shapeOf(schema)).length === 0;
  }

  private isWithin(inner: Schema, outer: Schema): boolean {
    if (inner.isTwinOf(outer)) return true;
    const [a, b] = [shapeOf(inner).only(this.kind), shapeOf(outer).only(this.kind)];
    return this.explorer.obstacles(a, b).length === 0;
  }

  /** Clients of the old contract never send a property that only the new one declares. */
  private needsNewProperty(side: Side, schema: Schema): boolean {
    if (side !== 'new' || this.explorer.strict || this.visit.direction !== 'request') return false;
    // Any other kind of value passes `required` with no property at all.
    if (this.kind !== OBJECT) return false;
    const declared = bothSides((each) => membersOf(this.visit.shapes[each]));
    return [...membersOf(shapeOf(schema)).required.keys()].some(
      (name) =>
        declared.new.properties.has(name) &&
        !declared.old.properties.has(name) &&
        !declared.old.required.has(name),
    );
  }
}

/** The kinds of change that only move a bound or the edge of an enum. */
const BOUNDS = /^(constraint|enum|change)-/;
