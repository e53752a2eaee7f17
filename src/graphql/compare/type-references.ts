import type { TypeNode } from 'graphql';
import { nullable } from '../syntax.ts';
import type { Pairing } from './pairing.ts';

/** How the values of a new type reference stand to the old one's. Only null makes them nest. */
export type Relation = 'same' | 'narrower' | 'wider' | 'mixed' | 'other';

export function relate(before: TypeNode, after: TypeNode, pairing: Pairing): Relation {
  const from = nullable(before);
  const to = nullable(after);
  let inner: Relation = 'other';
  if (from.kind === 'ListType' && to.kind === 'ListType')
    inner = relate(from.type, to.type, pairing);
  else if (from.kind === 'NamedType' && to.kind === 'NamedType') {
    inner = pairing.newName(from.name.value) === to.name.value ? 'same' : 'other';
  }
  if (inner === 'other' || (from === before) === (to === after)) return inner;
  const outer = from === before ? 'narrower' : 'wider';
  return inner === 'same' || inner === outer ? outer : 'mixed';
}
