import { NO_MARKS } from './origin.ts';
import type { Schema } from './schema.ts';

/** The schema, and each that its `$ref` (or an `allOf` of one) leads to in turn. */
export function referenceChain(schema: Schema): Schema[] {
  const chain = [schema];
  for (let next = wrapped(schema); next && !chain.includes(next); next = wrapped(next)) {
    chain.push(next);
  }
  return chain;
}

function wrapped({ keywords }: Schema): Schema | undefined {
  return keywords.ref ?? (keywords.allOf?.length === 1 ? keywords.allOf[0] : undefined);
}

/** What a `$ref` with nothing beside it stands for. */
export function dereference(schema: Schema): Schema {
  let current = schema;
  // The front end refuses a loop of bare references.
  while (current.keywords.ref && isBare(current)) current = current.keywords.ref;
  return current;
}

function isBare({ keywords, wording, origin }: Schema): boolean {
  return Object.keys(keywords).length === 1 && origin.marks === NO_MARKS && wording.size === 0;
}

/** The name that a schema is referred to by. */
export function nameOf(schema: Schema): string | undefined {
  return referenceChain(schema).find((link) => link.name !== undefined)?.name;
}
