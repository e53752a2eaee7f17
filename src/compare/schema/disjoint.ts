import { accepts } from '../../contract/accepts.ts';
import { alternativesOf } from '../../contract/alternatives.ts';
import { itemOf, mostItems } from '../../contract/items.ts';
import { membersOf, propertyOf } from '../../contract/members.ts';
import { isEmptyRange, rangeOf } from '../../contract/number-range.ts';
import type { Shape } from '../../contract/shape.ts';
import { ARRAY, KINDS, NUMBER, OBJECT, STRING, type TypeSet } from '../../contract/type-set.ts';
import { findString } from '../../witness/find-string.ts';

const DEEPEST = 3;
const MOST_PAIRS = 400;

/** Whether it can be proven that no value fits both shapes. A "no" is always safe. */
export function areDisjoint(a: Shape, b: Shape, depth = 0): boolean {
  if (accepts(a, null) && accepts(b, null)) return false;
  const [left, right] = [alternativesOf(a), alternativesOf(b)];
  if (left.length * right.length > MOST_PAIRS) return false;
  return left.every((x) => right.every((y) => isEmpty(both(x.shape, y.shape), depth)));
}

function both(a: Shape, b: Shape): Shape {
  return a.and(b.roots, [...b.settled]).only(b.mask);
}

/** Whether a union-free shape can be proven to accept nothing but null. */
export function isEmpty(shape: Shape, depth = 0): boolean {
  if (shape.values) return ![...shape.values.values()].some((v) => v !== null && accepts(shape, v));
  return KINDS.every((kind) => !(shape.types & kind) || hasNone(shape, kind, depth));
}

function hasNone(shape: Shape, kind: TypeSet, depth: number): boolean {
  const isBarren = (inner: Shape): boolean =>
    depth < DEEPEST &&
    !accepts(inner, null) &&
    alternativesOf(inner).every((alternative) => isEmpty(alternative.shape, depth + 1));
  switch (kind) {
    case NUMBER:
      return isEmptyRange(rangeOf(shape));
    case STRING: {
      const [minLength, maxLength] = [shape.least('minLength'), shape.most('maxLength')];
      const matching = shape.all('pattern');
      if (minLength > maxLength || matching.length === 0) return minLength > maxLength;
      const { text, exact } = findString({ matching, minLength, maxLength });
      return text === undefined && exact;
    }
    case ARRAY: {
      const least = shape.least('minItems');
      return least > mostItems(shape) || (least > 0 && isBarren(itemOf(shape, 0)));
    }
    case OBJECT: {
      const names = [...membersOf(shape).required.keys()];
      const least = Math.max(names.length, shape.least('minProperties'));
      const mayClash = ({ types, roots: [first, ...others] }: Shape): boolean =>
        types === 0 || others.some((other) => !first?.isTwinOf(other));
      const properties = names.map((name) => propertyOf(shape, name)).filter(mayClash);
      return least > shape.most('maxProperties') || properties.some(isBarren);
    }
    default:
      return false;
  }
}
