import { printType } from '../syntax.ts';
import type { Element, Field } from '../type-system.ts';
import { compareAnnotations } from './compare-annotations.ts';
import { compareInputs } from './compare-inputs.ts';
import type { Facts } from './fact.ts';
import { relate } from './type-references.ts';

/** An object or an interface; or, where a root type is absent, the schema with no fields. */
export type WithFields = Element & { readonly fields?: ReadonlyMap<string, Field> };

/** Output fields: what clients receive may only narrow. */
export function compareFields(before: WithFields, after: WithFields, facts: Facts): void {
  for (const field of before.fields?.values() ?? []) {
    const kept = after.fields?.get(field.name);
    if (kept) compareField(field, kept, facts);
    else if (isExternal(field)) {
      facts.removed(field, after, { kind: 'graphql-external-field-removed', removed: undefined });
    } else {
      const probe = { do: 'use', element: field } as const;
      facts.removed(field, after, { kind: 'graphql-field-removed', probe });
    }
  }
  for (const field of after.fields?.values() ?? []) {
    if (before.fields?.has(field.name)) continue;
    const details = { type: printType(field.type) };
    facts.added(field, before, { kind: 'graphql-field-added', details });
  }
}

/** A subgraph names such a field only to use it. Another subgraph serves it. */
function isExternal({ directives, parent }: Field): boolean {
  const applied = [...directives, ...(parent?.directives ?? [])];
  return applied.some(({ name }) => /^(?:federation__)?external$/.test(name.value));
}

function compareField(before: Field, after: Field, facts: Facts): void {
  compareAnnotations(before, after, facts);
  if (before.args.size > 0 || after.args.size > 0) {
    const from = { element: before, inputs: before.args };
    compareInputs(from, { element: after, inputs: after.args }, facts);
  }
  const relation = relate(before.type, after.type, facts.pairing);
  if (relation === 'same') return;
  const phrase = relation === 'wider' ? 'nullable' : undefined;
  facts.add({
    kind: relation === 'narrower' ? 'graphql-field-narrowed' : 'graphql-field-type-changed',
    topic: 'type',
    details: { from: printType(before.type), to: printType(after.type), phrase },
    old: before,
    new: after,
    drops: [before.typeName],
    brings: [after.typeName],
    probe: { do: 'read', field: before },
  });
}
