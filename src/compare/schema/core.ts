import { UNEVALUATED } from '../../contract/evaluated.ts';
import type { Keywords, Schema } from '../../contract/schema.ts';
import { perShape, shapeOf, type Shape } from '../../contract/shape.ts';

/** Keywords that assert nothing once `$ref` and `allOf` are laid flat and a branch is chosen. */
const INERT: ReadonlySet<string> = new Set<keyof Keywords>([
  'ref',
  'dynamicTargets',
  'allOf',
  'anyOf',
  'oneOf',
  'discriminator',
  'orNull',
  'nullable',
  'readOnly',
  'writeOnly',
  'default',
  'examples',
  'extensibleEnum',
  'xml',
]);

/** Whether a schema asserts something by itself, apart from one keyword. */
export function asserts({ keywords }: Schema, apartFrom?: keyof Keywords): boolean {
  for (const key in keywords) {
    if (key !== apartFrom && !INERT.has(key) && keywords[key as keyof Keywords] !== undefined)
      return true;
  }
  return false;
}

/** The parts of a shape that assert something by themselves. */
export const coreOf = perShape((shape): readonly Schema[] =>
  shape.parts.filter((part) => asserts(part)),
);

export function isUnconstrained(shape: Shape): boolean {
  return coreOf(shape).length === 0 && !shape.holder('anyOf') && !shape.holder('oneOf');
}

/** `false`, or the `not: {}` that stands for it before OpenAPI 3.1. */
export function isNever(shape: Shape): boolean {
  return !!shape.holder('never') || shape.all('not').some((not) => isUnconstrained(shapeOf(not)));
}

/** An alternative without the roots that only led to it, so that its users can share one visit. */
export function withoutWrappers(shape: Shape): Shape {
  // `unevaluated*` looks for what the chosen branches evaluate, by way of the wrappers.
  if (shape.roots.length < 2 || shape.hasAny(UNEVALUATED)) return shape;
  const roots = shape.roots.filter((root) => coreOf(shapeOf(root)).length > 0);
  if (roots.length === shape.roots.length || roots.length === 0) return shape;
  const bare = shapeOf(...roots);
  const ids = new Set(bare.parts.map(({ id }) => id));
  return bare
    .and(
      [],
      [...shape.settled].filter((key) => ids.has(parseInt(key))),
    )
    .only(shape.mask);
}
