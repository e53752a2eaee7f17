import { dereference } from './references.ts';
import type { Keywords, Schema } from './schema.ts';
import type { Shape } from './shape.ts';

/**
 * Whether a member escapes `holder`'s `unevaluated*` keyword, because a schema that applies in
 * place `evaluates` it. Where a union or condition is still open, any of its outcomes counts.
 */
export function isEvaluated(
  shape: Shape,
  holder: Schema,
  evaluates: (keywords: Keywords, nested: boolean) => boolean,
): boolean {
  const reached = new Set([holder]);
  for (const schema of reached) {
    const { keywords } = schema;
    if (evaluates(keywords, schema !== holder)) return true;
    const branches = (keyword: 'anyOf' | 'oneOf'): readonly Schema[] => {
      const all = keywords[keyword] ?? [];
      if (!shape.settled.has(`${schema.id}:${keyword}`)) return all;
      return all.filter((branch) => shape.parts.includes(dereference(branch)));
    };
    const inPlace = [
      keywords.ref,
      ...(keywords.if ? [keywords.if, keywords.then, keywords.else] : []),
      ...(keywords.allOf ?? []),
      ...branches('anyOf'),
      ...branches('oneOf'),
      ...(keywords.dependentSchemas?.values() ?? []),
    ];
    for (const next of inPlace) if (next) reached.add(next);
  }
  return false;
}
