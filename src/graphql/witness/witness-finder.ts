import type { DocumentNode } from 'graphql';
import { parse } from 'graphql/language/parser.js';
import type { Origin } from '../../contract/origin.ts';
import type { Witness } from '../../contract/witness.ts';
import type { Pairing } from '../compare/pairing.ts';
import type { GraphqlContract } from '../graphql-contract.ts';
import { accepts } from './accepts.ts';
import { candidatesFor } from './candidates.ts';
import type { Probe } from './probe.ts';
import { printQuery, Queries } from './queries.ts';

type Places = { readonly old: Origin; readonly new: Origin };

const LONGEST_QUERY = 2000;
/** In one comparison. Rejecting a field costs graphql-js a pass over all fields of its type. */
const MOST_SEARCHES = 1000;

/**
 * Finds a query that graphql-js accepts on the baseline and rejects on the new schema, or failing
 * that one which both accept and which shows the changed element.
 */
export function witnessFinder(
  old: GraphqlContract,
  current: GraphqlContract,
  pairing: Pairing,
): (probe: Probe, places: Places) => Witness | undefined {
  let queries: Queries | undefined;
  let searches = 0;
  return (probe, places) => {
    if (++searches > MOST_SEARCHES) return undefined;
    let shows: Witness | undefined;
    for (const candidate of candidatesFor(probe, (queries ??= new Queries(pairing)))) {
      const value = candidate && printQuery(candidate);
      if (value === undefined || value.length > LONGEST_QUERY) continue;
      const document = parseQuery(value);
      if (!document || !accepts(old.schema, document)) continue;
      const witness: Witness = {
        value,
        acceptedBy: accepts(current.schema, document) ? 'both' : 'old',
        old: { file: places.old.file, pointer: places.old.pointer },
        new: { file: places.new.file, pointer: places.new.pointer },
        language: 'graphql',
        ...(candidate?.variables !== undefined && { variables: candidate.variables }),
      };
      if (witness.acceptedBy === 'old') return witness;
      shows ??= witness;
    }
    return shows;
  };
}

/** An `@example` may hold what no query can, such as half a surrogate pair. */
function parseQuery(text: string): DocumentNode | undefined {
  try {
    return parse(text, { noLocation: true });
  } catch {
    return undefined;
  }
}
