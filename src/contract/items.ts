import { evaluatingSchemas } from './evaluated.ts';
import type { Keywords, Schema } from './schema.ts';
import { perShape, shapeOf, type Shape } from './shape.ts';
import { syntheticSchema } from './synthetic-schema.ts';

/** How many leading items have a schema of their own. All later ones share one. */
export function prefixLength(shape: Shape): number {
  return Math.max(0, ...shape.all('prefixItems').map(({ length }) => length));
}

export function ownItemSchema(keywords: Keywords, index: number): Schema | undefined {
  return keywords.prefixItems?.[index] ?? keywords.items;
}

export function itemSchemas(shape: Shape, index: number): Schema[] {
  const schemas: Schema[] = [];
  for (const part of shape.parts) {
    const [own, rest] = [ownItemSchema(part.keywords, index), part.keywords.unevaluatedItems];
    if (own) schemas.push(own);
    const evaluating = rest ? evaluatingSchemas(shape, part) : [];
    if (!rest || evaluating.some((one) => evaluatesIndex(one, part, index))) continue;
    const contained = evaluating.flatMap(({ keywords }) => keywords.contains ?? []);
    schemas.push(contained.length > 0 ? orContained(shape, rest, contained) : rest);
  }
  return schemas;
}

/** Whether a schema in place under `holder` keeps an item from its `unevaluatedItems`. */
export function evaluatesIndex(schema: Schema, holder: Schema, index: number): boolean {
  return (
    ownItemSchema(schema.keywords, index) !== undefined ||
    (schema !== holder && schema.keywords.unevaluatedItems !== undefined)
  );
}

const unionsOfRest = perShape(() => new Map<Schema, Schema>());

/** An item that matches `contains` is evaluated, and need not match `unevaluatedItems`. */
function orContained(shape: Shape, rest: Schema, contained: readonly Schema[]): Schema {
  const union =
    unionsOfRest(shape).get(rest) ?? syntheticSchema({ anyOf: [rest, ...contained] }, rest);
  unionsOfRest(shape).set(rest, union);
  return union;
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
