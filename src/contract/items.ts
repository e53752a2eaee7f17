import { isEvaluated } from './evaluated.ts';
import type { Keywords, Schema } from './schema.ts';
import { shapeOf, type Shape } from './shape.ts';

/** How many leading items have a schema of their own. All later ones share one. */
export function prefixLength(shape: Shape): number {
  return Math.max(0, ...shape.all('prefixItems').map(({ length }) => length));
}

export function ownItemSchema(keywords: Keywords, index: number): Schema | undefined {
  return keywords.prefixItems?.[index] ?? keywords.items;
}

export function itemSchemas(shape: Shape, index: number): Schema[] {
  const evaluates = (keywords: Keywords, nested: boolean): boolean =>
    ownItemSchema(keywords, index) !== undefined ||
    (nested && keywords.unevaluatedItems !== undefined);
  const schemas: Schema[] = [];
  for (const part of shape.parts) {
    const [own, rest] = [ownItemSchema(part.keywords, index), part.keywords.unevaluatedItems];
    if (own) schemas.push(own);
    if (rest && !isEvaluated(shape, part, evaluates)) schemas.push(rest);
  }
  return schemas;
}

export function itemOf(shape: Shape, index: number): Shape {
  return shapeOf(...itemSchemas(shape, index));
}

/** `maxItems`, or the first position that accepts nothing. */
export function mostItems(shape: Shape): number {
  const most = shape.most('maxItems');
  const last = Math.min(prefixLength(shape), most - 1);
  for (let index = 0; index <= last; index++)
    if (itemOf(shape, index).holder('never')) return index;
  return most;
}

export interface Containment {
  readonly holder: Schema;
  readonly schema: Schema;
  readonly least: number;
  readonly most: number;
}

export function containmentsOf(shape: Shape): Containment[] {
  return shape.parts.flatMap((holder) => {
    const { contains, minContains = 1, maxContains = Infinity } = holder.keywords;
    return contains ? [{ holder, schema: contains, least: minContains, most: maxContains }] : [];
  });
}
