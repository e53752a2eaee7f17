import {
  containmentsOf,
  itemOf,
  itemSchemas,
  mostItems,
  prefixLength,
  type Containment,
} from '../../contract/items.ts';
import { shapeOf, type Shape } from '../../contract/shape.ts';
import type { Side } from '../../witness/find-witness.ts';
import { compareSize } from './compare-size.ts';
import { areDisjoint } from './disjoint.ts';
import { breaking, reportConstraint } from './report-fact.ts';
import { reportSuspect } from './report-suspect.ts';
import { bothSides, otherSide, type Explorer, type Visit } from './visit.ts';

export function compareArray(visit: Visit, explorer: Explorer): void {
  const { shapes } = visit;
  const most = bothSides((side) => mostItems(shapes[side]));
  const least = (side: Side): number =>
    Math.max(0, ...containmentsOf(shapes[side]).map((containment) => containment.least));
  compareSize(visit, 'minItems', 'maxItems', (side, low, high) => {
    return low <= most[side] && high >= least(side);
  });
  compareClosedEnd(visit, most);

  const last = Math.max(prefixLength(shapes.old), prefixLength(shapes.new));
  for (let index = 0; index <= last && index < Math.min(most.old, most.new); index++) {
    const schemas = bothSides((side) => itemSchemas(shapes[side], index));
    explorer.descend(visit, { to: 'item', index, rest: index === last }, schemas.old, schemas.new);
  }

  const unique = bothSides((side) => shapes[side].holder('uniqueItems'));
  reportConstraint(visit, {
    keyword: 'uniqueItems',
    holders: unique,
    written: bothSides((side) => unique[side] && 'true'),
    exceeds: (side) => !unique[side] && !!unique[otherSide(side)] && most[side] > 1,
    enforced: { uniqueItems: true },
  });

  for (const side of ['old', 'new'] as const) {
    for (const containment of containmentsOf(shapes[side])) {
      if (keepsTo(shapes[otherSide(side)], containment, explorer)) continue;
      const { holder, schema: contains, least: minContains, most: maxContains } = containment;
      const hint = breaking({ contains, minContains, maxContains });
      reportSuspect(visit, { keyword: 'contains', side, holder, hints: [hint] });
    }
  }
}

/** `items: false` ends a tuple as `maxItems` does. */
function compareClosedEnd(visit: Visit, most: Record<Side, number>): void {
  const { shapes } = visit;
  const closed = bothSides((side) => most[side] < shapes[side].most('maxItems'));
  if (!closed.old && !closed.new) return;
  reportConstraint(visit, {
    keyword: 'maxItems',
    spellings: ['maxItems', 'items', 'unevaluatedItems'],
    holders: {},
    written: bothSides((side) => (most[side] < Infinity ? most[side] : undefined)),
    exceeds: (side) => closed[otherSide(side)] && most[side] > most[otherSide(side)],
    enforced: { maxItems: most[visit.receiver] },
  });
}

/** Whether every array of the shape has the wanted number of matching items. */
function keepsTo(shape: Shape, wanted: Containment, explorer: Explorer): boolean {
  const isWithin = (a: Shape, b: Shape): boolean => explorer.obstacles(a, b).length === 0;
  const target = shapeOf(wanted.schema);
  const own = containmentsOf(shape).map((c) => ({ ...c, shape: shapeOf(c.schema) }));
  const items = Array.from({ length: prefixLength(shape) + 1 }, (_, i) => itemOf(shape, i));
  const enough =
    wanted.least === 0 ||
    own.some((c) => c.least >= wanted.least && isWithin(c.shape, target)) ||
    (shape.least('minItems') >= wanted.least && items.every((item) => isWithin(item, target)));
  const fewEnough =
    wanted.most >= mostItems(shape) ||
    own.some((c) => c.most <= wanted.most && isWithin(target, c.shape)) ||
    items.every((item) => areDisjoint(item, target));
  return enough && fewEnough;
}
