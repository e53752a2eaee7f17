import { ownConditions } from './conditions.ts';
import { limitError, LIMITS } from './limits.ts';
import { dereference } from './references.ts';
import type { Schema } from './schema.ts';
import { perShape, type Shape } from './shape.ts';

export const UNEVALUATED = ['unevaluatedProperties', 'unevaluatedItems'] as const;

/** A schema that applies to the same value as another, and so can evaluate its members. */
export interface InPlace {
  readonly schema: Schema;
  /** What the value must match for it to apply: the test of a condition, or a branch. */
  readonly guards: readonly Schema[];
  /** Set where it lies in an `anyOf` branch beside the chosen one. */
  readonly inOtherBranch: boolean;
}

const listsOf = perShape(() => new Map<Schema, readonly InPlace[]>());

/** The schemas whose members escape `holder`'s `unevaluated*` keyword, `holder` itself first. */
export function inPlaceSchemas(shape: Shape, holder: Schema): readonly InPlace[] {
  let list = listsOf(shape).get(holder);
  if (!list) listsOf(shape).set(holder, (list = listInPlace(shape, holder)));
  return list;
}

function listInPlace(shape: Shape, holder: Schema): InPlace[] {
  const found: InPlace[] = [{ schema: holder, guards: [], inOtherBranch: false }];
  const seen = new Set([`${holder.id} `]);
  const isMet = (guard: Schema): boolean => shape.parts.includes(dereference(guard));
  for (const outer of found) {
    const add = (schema: Schema, guard?: Schema, isOtherBranch = false): void => {
      const isNew = guard && !isMet(guard) && !outer.guards.includes(guard);
      const guards = isNew ? [...outer.guards, guard] : outer.guards;
      const key = `${schema.id} ${guards
        .map(({ id }) => id)
        .sort()
        .join()}`;
      if (seen.has(key)) return;
      if (seen.add(key).size > LIMITS.parts) throw limitError(holder, LIMITS.parts, 'parts');
      found.push({ schema, guards, inOtherBranch: outer.inOtherBranch || isOtherBranch });
    };
    const { id, keywords } = outer.schema;
    for (const member of [keywords.ref, ...(keywords.allOf ?? [])]) if (member) add(member);
    for (const keyword of ['anyOf', 'oneOf'] as const) {
      for (const branch of keywords[keyword] ?? []) {
        const isOther = shape.settled.has(`${id}:${keyword}`) && !isMet(branch);
        if (!isOther || keyword === 'anyOf') add(branch, branch, isOther);
      }
    }
    for (const condition of ownConditions(outer.schema)) {
      if (!isMet(condition.unless)) add(condition.if, condition.if);
      if (!isMet(condition.unless)) add(condition.then, condition.if);
      if (!isMet(condition.if)) add(condition.else, condition.unless);
    }
  }
  return found;
}

/**
 * Those that count for a value of the shape. Where a union or condition is still open, any of its
 * outcomes counts; compare-unevaluated.ts looks at what that lets through.
 */
export function evaluatingSchemas(shape: Shape, holder: Schema): Schema[] {
  return inPlaceSchemas(shape, holder).flatMap((one) => (one.inOtherBranch ? [] : one.schema));
}
