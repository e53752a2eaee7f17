import type { NamedType } from '../type-system.ts';
import type { Facts } from './fact.ts';

/**
 * The members of a union. A type that changed its kind, or that is gone from several unions and
 * from the schema, is the cause itself and is reported there.
 */
export function compareMembers(before: NamedType, after: NamedType, facts: Facts): void {
  const { pairing } = facts;
  const isOwnCause = (name: string): boolean => {
    const now = pairing.counterpart({ name });
    return now ? now.kind !== 'object' : pairing.keptUnionsOf(name).length > 1;
  };
  const [first, ...others] = [...before.members].filter(
    (name) => !after.members.has(pairing.newName(name)) && !isOwnCause(name),
  );
  const pair = { old: before, new: after };
  if (first !== undefined) {
    const values = [first, ...others];
    facts.add({
      ...pair,
      kind: 'graphql-union-member-removed',
      topic: 'members removed',
      details: { values },
      drops: values,
      probe: { do: 'narrow', outer: before, inner: first },
    });
  }
  const values = gained(before.members, after.members, facts);
  if (values.length === 0) return;
  const kind = 'graphql-union-member-added';
  facts.add({ ...pair, kind, topic: 'members added', details: { values }, brings: values });
}

/** An interface that is itself gone, new, or of another kind now is reported once, as such. */
export function compareInterfaces(before: NamedType, after: NamedType, facts: Facts): void {
  if (before.interfaces.size === 0 && after.interfaces.size === 0) return;
  const { pairing } = facts;
  const pair = { old: before, new: after };
  const [first, ...others] = [...before.interfaces].filter(
    (name) =>
      !after.interfaces.has(pairing.newName(name)) && pairing.kept(pairing.old.types.get(name)),
  );
  if (first !== undefined) {
    facts.add({
      ...pair,
      kind: 'graphql-interface-removed',
      topic: 'interfaces removed',
      details: { values: [first, ...others] },
      probe: { do: 'narrow', outer: before, inner: first },
    });
  }
  const values = gained(before.interfaces, after.interfaces, facts).filter(
    (name) =>
      !pairing.isNew(name) && (pairing.old.types.get(name)?.kind ?? 'interface') === 'interface',
  );
  if (values.length === 0) return;
  const kind = 'graphql-interface-added';
  facts.add({ ...pair, kind, topic: 'interfaces added', details: { values } });
}

function gained(before: ReadonlySet<string>, after: ReadonlySet<string>, facts: Facts): string[] {
  const had = new Set([...before].map((name) => facts.pairing.newName(name)));
  return [...after].filter((name) => !had.has(name));
}
