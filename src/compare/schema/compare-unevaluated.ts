import { inPlaceSchemas, type InPlace } from '../../contract/evaluated.ts';
import { evaluatesIndex, itemOf } from '../../contract/items.ts';
import { evaluatesName, propertyOf } from '../../contract/members.ts';
import type { Keywords, Schema } from '../../contract/schema.ts';
import { shapeOf, type Shape } from '../../contract/shape.ts';
import { ANYTHING } from '../../contract/synthetic-schema.ts';
import { ARRAY, OBJECT, type TypeSet } from '../../contract/type-set.ts';
import type { Side } from '../../witness/find-witness.ts';
import { having, havingItem, not } from '../../witness/negations.ts';
import { otherNames } from '../../witness/other-names.ts';
import { isNever } from './core.ts';
import { isEmpty } from './disjoint.ts';
import { reportSuspect } from './report-suspect.ts';
import { areTwinLists } from './twin-lists.ts';
import { bothSides, type Explorer, type Visit } from './visit.ts';

type Keyword = 'unevaluatedProperties' | 'unevaluatedItems';

/** One property name, or one position in an array. */
interface Member {
  /** Keywords for a value that has it. */
  readonly present: Keywords;
  isEvaluatedBy(schema: Schema, holder: Schema): boolean;
  shapeIn(owner: Shape): Shape;
}

/** One way in which a member gets past an `unevaluated*` keyword. */
interface Allowance extends InPlace {
  /** What the member must then match. */
  readonly member: Schema;
}

const KEYWORDS = new Map<TypeSet | undefined, Keyword>([
  [OBJECT, 'unevaluatedProperties'],
  [ARRAY, 'unevaluatedItems'],
]);

/**
 * What `unevaluated*` lets through can depend on the value: on a condition, or on a second `anyOf`
 * branch that it matches. Each way in which the sender allows a member must then be one in which
 * the receiver does. `ways` picks those of the sender's to look at.
 */
export function compareUnevaluated(
  visit: Visit,
  explorer: Explorer,
  ways: 'conditions' | 'other branches',
): void {
  const { shapes, sender, receiver } = visit;
  const keyword = KEYWORDS.get(visit.kind);
  // Each outcome of a condition is compared again by itself, and would only repeat this.
  if (!keyword || [...shapes[receiver].settled].some((key) => key.includes(':if'))) return;
  const isWithin = (inner: Shape, outer: readonly Schema[]): boolean =>
    outer.length === 0 || explorer.obstacles(inner, shapeOf(...outer)).length === 0;

  for (const holder of shapes[receiver].holders(keyword)) {
    const own = shapes[sender].holders(keyword);
    const holders = {
      [receiver]: holder,
      [sender]: own.find(({ label }) => label === holder.label) ?? own[0],
    };
    const inPlace = bothSides((side) =>
      holders[side] ? inPlaceSchemas(shapes[side], holders[side]) : [],
    );
    if (![...inPlace.old, ...inPlace.new].some(({ guards }) => guards.length > 0)) continue;

    const hints = membersOf(visit, inPlace, explorer.strict).flatMap((member) => {
      const [sent, taken] = [sender, receiver].map((side) =>
        allowancesOf(member, inPlace[side], keyword),
      ) as [Allowance[], Allowance[]];
      const isPlain = (list: Allowance[]): boolean =>
        list.every(({ guards }) => guards.length === 0);
      if (isPlain(sent) && isPlain(taken)) return [];
      return sent.flatMap((way) => {
        if (way.inOtherBranch !== (ways === 'other branches')) return [];
        const context = shapes[sender].and([...way.guards, way.schema]).with(member.present);
        const values = member.shapeIn(context).and([way.member]);
        const covers = ({ guards, member: allowed }: Allowance): boolean =>
          (areTwinLists(way.guards, guards) ||
            [shapeOf(...way.guards), context].some((one) => isWithin(one, guards))) &&
          (allowed === ANYTHING || way.member.isTwinOf(allowed) || isWithin(values, [allowed]));
        if (isNever(values) || taken.some(covers) || isEmpty(context)) return [];
        const avoided = taken.flatMap(({ guards }) => (guards.length > 0 ? not(...guards) : []));
        return [{ ...member.present, allOf: [...way.guards, ...avoided] }];
      });
    });
    if (hints.length > 0) reportSuspect(visit, { keyword, side: receiver, holder, hints });
  }
}

function allowancesOf(member: Member, inPlace: readonly InPlace[], keyword: Keyword): Allowance[] {
  const holder = inPlace[0]?.schema;
  const rest = holder?.keywords[keyword] ?? ANYTHING;
  const otherwise = { schema: ANYTHING, guards: [], inOtherBranch: false, member: rest };
  const evaluating = inPlace.flatMap((one) => {
    if (holder && member.isEvaluatedBy(one.schema, holder)) return { ...one, member: ANYTHING };
    const contains = keyword === 'unevaluatedItems' ? one.schema.keywords.contains : undefined;
    return contains ? { ...one, member: contains } : [];
  });
  const always = evaluating.find((one) => one.guards.length === 0 && one.member === ANYTHING);
  return always ? [always] : [...evaluating, otherwise];
}

/** Members that between them stand for all that the sender may have. */
function membersOf(
  visit: Visit,
  inPlace: Record<Side, readonly InPlace[]>,
  strict: boolean,
): Member[] {
  const everything = bothSides((side) =>
    visit.shapes[side].and(inPlace[side].map(({ schema }) => schema)),
  );
  const shapes = [everything.old, everything.new];
  if (visit.kind === ARRAY) {
    const lengths = shapes.flatMap((shape) => shape.all('prefixItems').map(({ length }) => length));
    return Array.from({ length: Math.max(0, ...lengths) + 1 }, (_, index) => ({
      present: havingItem(index, ANYTHING),
      isEvaluatedBy: (schema, holder) => evaluatesIndex(schema, holder, index),
      shapeIn: (owner) => itemOf(owner, index),
    }));
  }
  // Nobody sends a property that only the receiver's side declares.
  const named = (strict ? shapes : [everything[visit.sender]]).flatMap((shape) => [
    ...shape.all('properties').flatMap((properties) => [...properties.keys()]),
    ...shape.all('required').flat(),
  ]);
  return [...new Set([...named, ...otherNames(shapes)])].map((name) => ({
    present: having(name),
    isEvaluatedBy: (schema, holder) => evaluatesName(schema, holder, name),
    shapeIn: (owner) => propertyOf(owner, name),
  }));
}
