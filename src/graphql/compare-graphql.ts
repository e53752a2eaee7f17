import type { Change, Comparison } from '../compare/change.ts';
import { compareAnnotations } from './compare/compare-annotations.ts';
import { compareDirectives } from './compare/compare-directives.ts';
import { compareAddedTypes, compareRemovedTypes } from './compare/compare-lone-types.ts';
import { compareTypes } from './compare/compare-types.ts';
import { type Fact, Facts } from './compare/fact.ts';
import { foldImplementations } from './compare/fold-implementations.ts';
import { Pairing } from './compare/pairing.ts';
import { Sites } from './compare/sites.ts';
import type { GraphqlContract } from './graphql-contract.ts';
import { keyOfType } from './read/read-flaws.ts';
import { witnessFinder } from './witness/witness-finder.ts';

/** What differs between two schemas, one change for each cause. */
export function compareGraphql(old: GraphqlContract, current: GraphqlContract): Comparison {
  const pairing = new Pairing(old.system, current.system);
  const facts = new Facts(pairing, new Sites(old, current, pairing));
  compareAnnotations(old.system.definition, current.system.definition, facts);
  compareTypes(facts, new Set(current.notes.map(({ target }) => target.trim())));
  compareDirectives(facts);
  facts.list = foldImplementations(facts.list, pairing);
  compareRemovedTypes(facts);
  compareAddedTypes(facts);

  const findWitness = witnessFinder(old, current, pairing);
  const changeOf = (fact: Fact): Change => {
    const { kind, subject, topic, removed, site, aliases, coordinates, probe } = fact;
    const places = { old: fact.old, new: fact.new };
    const details = { ...fact.details, coordinates };
    const witness = probe && (() => findWitness(probe, places));
    return { kind, subject, topic, details, ...places, removed, site, aliases, witness };
  };
  // What a type was before it was defined is not known, so its definition is no change.
  const unknown = new Set(old.flaws.map(({ key }) => key));
  const known = facts.list.filter(
    ({ subject }) => !unknown.has(keyOfType(subject.replace(/\..*/s, ''))),
  );
  return { changes: known.map(changeOf), operations: facts.sites.operations };
}
