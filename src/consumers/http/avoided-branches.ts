import { accepts } from '../../contract/accepts.ts';
import type { Origin } from '../../contract/origin.ts';
import { referenceChain } from '../../contract/references.ts';
import type { Discriminator, Schema } from '../../contract/schema.ts';
import { isRecord, type Json, own } from '../../text/json.ts';
import type { SchemaView } from './schema-view.ts';

/** Tells the union branches that a request's value does not take, though it takes another. */
export function avoidedBranches(value: Json, view: SchemaView): (branch: Origin) => boolean {
  let avoided: Set<string> | undefined;
  return (branch) => (avoided ??= avoidedPlaces(value, view)).has(placeOf(branch));
}

function avoidedPlaces(value: Json, view: SchemaView): Set<string> {
  const [avoided, taken] = [new Set<string>(), new Set<string>()];
  for (const { keywords } of view.schemas) {
    for (const branches of [keywords.oneOf, keywords.anyOf, keywords.discriminator?.subtypes]) {
      const tagged = branches?.filter((branch) => isTagged(branch, value, keywords.discriminator));
      const fitting = tagged?.length
        ? tagged
        : (branches?.filter((branch) => accepts(branch, value, 'request')) ?? []);
      for (const branch of branches ?? []) {
        const into = fitting.length === 0 || fitting.includes(branch) ? taken : avoided;
        for (const { origin } of referenceChain(branch)) into.add(placeOf(origin));
      }
    }
  }
  return new Set([...avoided].filter((place) => !taken.has(place)));
}

function isTagged(branch: Schema, value: Json, discriminator: Discriminator | undefined): boolean {
  const tag = discriminator && isRecord(value) ? own(value, discriminator.property) : undefined;
  if (typeof tag !== 'string') return false;
  return referenceChain(branch).some((schema) =>
    (discriminator?.mapping.get(schema) ?? [schema.name]).includes(tag),
  );
}

function placeOf({ file, pointer }: Origin): string {
  return `${file}#${pointer}`;
}
