import { limitError, LIMITS } from './limits.ts';
import { dereference } from './references.ts';
import type { Schema } from './schema.ts';
import { perShape, type Shape } from './shape.ts';
import { NULL } from './type-set.ts';
import { choose, openUnionsOf, type Union } from './unions.ts';

/** One way through a shape's unions. */
export interface Alternative {
  /** Has no open union. */
  readonly shape: Shape;
  /** The innermost branch taken; undefined where there was no union. */
  readonly branch: Schema | undefined;
  readonly union: Union | undefined;
}

/** The alternatives that accept something other than null, one at a time. */
export function* eachAlternative(shape: Shape): Generator<Alternative> {
  const pending: Alternative[] = [{ shape, branch: undefined, union: undefined }];
  const opened = new Set<string>();
  let repeats = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const current = next.shape;
    if ((current.types & ~NULL) === 0) continue;
    const union = openUnionsOf(current)[0];
    if (!union) {
      yield next;
      continue;
    }
    // A union met again is being multiplied by another; one large union alone is no growth.
    if (opened.has(union.key) && (repeats += union.branches.length) > LIMITS.combinations) {
      throw limitError(union.holder, LIMITS.combinations, 'combinations of branches');
    }
    if (current.settled.size > shape.settled.size + LIMITS.nestedUnions) {
      throw limitError(union.holder, LIMITS.nestedUnions, 'nested unions');
    }
    opened.add(union.key);
    for (const branch of union.branches.toReversed()) {
      // A union that lists itself gains nothing by it.
      if (!union.tag && dereference(branch) === union.holder) continue;
      pending.push({ shape: choose(current, union, branch), branch, union });
    }
  }
}

export const alternativesOf = perShape((shape): readonly Alternative[] => {
  if ((shape.types & ~NULL) === 0) return [];
  const isPlain = openUnionsOf(shape).length === 0;
  return isPlain ? [{ shape, branch: undefined, union: undefined }] : [...eachAlternative(shape)];
});
