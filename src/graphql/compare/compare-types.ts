import { isOneOf, isRequired, type NamedType, ROOT_KINDS } from '../type-system.ts';
import { compareAnnotations } from './compare-annotations.ts';
import { compareFields } from './compare-fields.ts';
import { compareInputs } from './compare-inputs.ts';
import { compareInterfaces, compareMembers } from './compare-memberships.ts';
import { compareValues } from './compare-values.ts';
import type { Facts } from './fact.ts';
import { typesUsedIn } from './type-closure.ts';

const KIND_NAMES = {
  scalar: 'scalar',
  object: 'type',
  interface: 'interface',
  union: 'union',
  enum: 'enum',
  input: 'input',
};

/** The types that both schemas have, under one name or two. */
export function compareTypes(facts: Facts, noted: ReadonlySet<string>): void {
  const { pairing } = facts;
  compareRoots(facts);
  for (const before of pairing.old.types.values()) {
    const after = pairing.counterpart(before);
    if (!after) continue;
    const pair = { old: before, new: after, probe: { do: 'name', type: before } as const };
    if (before.kind !== after.kind) {
      facts.add({
        ...pair,
        kind: 'graphql-type-kind-changed',
        topic: 'kind',
        details: { from: KIND_NAMES[before.kind], to: KIND_NAMES[after.kind] },
        drops: typesUsedIn(before, pairing.old),
        brings: typesUsedIn(after, pairing.new),
      });
      continue;
    }
    if (before.name !== after.name) {
      const details = { to: after.name, phrase: before.kind === 'scalar' ? 'scalar' : undefined };
      facts.add({ ...pair, kind: 'graphql-type-renamed', topic: 'name', details });
    }
    compareAnnotations(before, after, facts);
    if (before.kind === 'enum') compareValues(before, after, facts, noted);
    else if (before.kind === 'union') compareMembers(before, after, facts);
    else if (before.kind === 'input') compareInputTypes(before, after, facts);
    else {
      compareFields(before, after, facts);
      compareInterfaces(before, after, facts);
    }
  }
}

/** Where a root is not simply the counterpart of the old root, its fields are compared here. */
function compareRoots(facts: Facts): void {
  const { pairing } = facts;
  for (const kind of ROOT_KINDS) {
    const [before, after] = [pairing.old.roots.get(kind), pairing.new.roots.get(kind)];
    if (before ? after && pairing.counterpart(before) === after : !after) continue;
    compareFields(before ?? pairing.old.definition, after ?? pairing.new.definition, facts);
    if (before && after) {
      facts.add({
        kind: 'graphql-root-type-changed',
        topic: `${kind} root`,
        details: { root: kind, to: after.name },
        old: before,
        new: after,
        probe: { do: 'name', type: before },
      });
    }
  }
}

function compareInputTypes(before: NamedType, after: NamedType, facts: Facts): void {
  const from = { element: before, inputs: before.fields };
  compareInputs(from, { element: after, inputs: after.fields }, facts);
  const { old, new: current } = facts.pairing;
  if (
    isOneOf(before) === isOneOf(after) ||
    old.untold.has('oneOf') ||
    current.untold.has('oneOf')
  ) {
    return;
  }
  const pair = { topic: 'oneOf', old: before, new: after };
  if (isOneOf(before)) {
    facts.add({ ...pair, kind: 'graphql-input-widened', details: { phrase: 'one-of' } });
  } else if (before.fields.size > 1 || ![...before.fields.values()].every(isRequired)) {
    facts.add({ ...pair, kind: 'graphql-one-of-added', probe: { do: 'mix', type: before } });
  }
}
