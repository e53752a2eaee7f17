import type { Origin } from '../../contract/origin.ts';
import { referenceChain } from '../../contract/references.ts';
import type { Schema } from '../../contract/schema.ts';
import type { Probe, Side } from '../../witness/find-witness.ts';
import { having, lacking, not } from '../../witness/negations.ts';
import { RENAME_CONFIDENCE } from '../find-renames.ts';
import { isUnconstrained } from './core.ts';
import type { Property } from './property.ts';
import {
  holdersOf,
  placeOf,
  replacementIn,
  report,
  subjectOf,
  type Report,
} from './report-fact.ts';
import { bothSides, otherSide, type Fact, type Visit } from './visit.ts';

export type PropertyPair = Record<Side, Property>;

export function reportRequirement(visit: Visit, pair: PropertyPair, strict: boolean): void {
  const { name } = pair.old;
  const side = pair.new.required ? 'new' : 'old';
  const owners = holdersOf(visit, { [side]: pair[side].requirer });
  const places = bothSides((each) => {
    const index = owners[each].keywords.required?.indexOf(name) ?? -1;
    const list = placeOf(owners[each], ['required']);
    return index < 0
      ? (pair[each].declaration?.origin ?? list)
      : (list.child?.(`${index}`) ?? list);
  });
  // A name that nothing describes is a leftover, which no generated model has.
  const isLeftover = [pair.old, pair.new].every(
    ({ declaration, forbidden, shape }) => !declaration && (forbidden || isUnconstrained(shape)),
  );
  const optional =
    isLeftover && !strict && visit.direction === 'response' ? 'undeclared-name' : 'property';
  const kind = side === 'new' ? 'property-became-required' : `${optional}-became-optional`;
  const topic = `required ${name} in ${owners[side].label}`;
  const found = { kind, topic, wider: otherSide(side), hints: () => [lacking(name)] };
  reportOn(visit, pair, owners, found, places);
}

export function reportAddition(visit: Visit, pair: PropertyPair): void {
  const { old, new: added } = pair;
  const { name } = added;
  const isRequest = visit.direction === 'request';
  const owners = holdersOf(visit, { new: ownerOf(visit, 'new', added) });
  let found: Omit<Report, 'topic'> = { kind: 'property-added' };
  if (added.required && !old.required && isRequest) {
    found = { kind: 'required-property-added', wider: 'old', hints: () => [lacking(name)] };
  } else if (old.forbidden) {
    const kind = isRequest ? 'property-added' : 'property-added-to-closed-object';
    found = { kind, wider: added.required ? 'both' : 'new', hints: () => [having(name)] };
  } else if (added.required) found = { kind: 'property-added', wider: 'old' };
  const places = {
    old: old.declaration?.origin ?? owners.old.origin,
    new: added.declaration?.origin,
  };
  reportOn(visit, pair, owners, { ...found, topic: `property ${name}` }, places);
}

export function reportRemoval(visit: Visit, pair: PropertyPair): void {
  const { old, new: gone } = pair;
  const owners = holdersOf(visit, { old: ownerOf(visit, 'old', old) });
  const rejected = gone.forbidden && visit.direction === 'request';
  const hiddenBy = visit.direction === 'request' ? 'readOnly' : 'writeOnly';
  const found: Report = {
    kind: rejected ? 'property-removed-from-closed-object' : 'property-removed',
    topic: `property ${old.name}`,
    details: { phrase: gone.hidden ? hiddenBy : undefined },
    wider: 'both',
  };
  reportOn(visit, pair, owners, found, {
    old: old.declaration?.origin,
    new: gone.declaration?.origin ?? owners.new.origin,
    removed: lifecyclePlaces(old),
    probes: () => removalProbes(old),
  });
}

export function reportRename(visit: Visit, pair: PropertyPair): void {
  const { old, new: current } = pair;
  const owners = holdersOf(visit, { old: ownerOf(visit, 'old', old) });
  const closed = visit.shapes.new.all('additionalProperties').some((s) => s.keywords.never);
  const ignored = visit.direction === 'request' && !current.required && !closed;
  const found: Report = {
    kind: ignored ? 'property-removed' : 'property-renamed',
    topic: `property ${old.name}`,
    details: { to: current.name, phrase: ignored ? 'renamed' : undefined },
    wider: 'both',
    confidence: RENAME_CONFIDENCE,
  };
  const needsNewName = current.required && visit.direction === 'request';
  const oldUse: Probe = { acceptedBy: 'old', hints: [having(old.name)] };
  reportOn(visit, pair, owners, found, {
    old: old.declaration?.origin,
    new: current.declaration?.origin,
    removed: needsNewName ? undefined : lifecyclePlaces(old),
    probes: () => (needsNewName ? [oldUse] : removalProbes(old)),
  });
}

/** A name has become forbidden, or no longer is, with no change to where it is declared. */
export function reportForbidding(visit: Visit, pair: PropertyPair): void {
  const { name } = pair.old;
  const side = pair.new.forbidden ? 'new' : 'old';
  const owners = holdersOf(visit, { [side]: ownerOf(visit, side, pair[side]) });
  reportOn(visit, pair, owners, {
    kind: side === 'new' ? 'constraint-tightened' : 'constraint-loosened',
    topic: `property ${name}`,
    details: { keyword: 'properties', phrase: 'forbidden' },
    wider: otherSide(side),
    hints: () => [having(name)],
  });
}

function reportOn(
  visit: Visit,
  pair: PropertyPair,
  owners: Record<Side, Schema>,
  found: Report,
  more: Partial<Fact> = {},
): void {
  const { name } = pair.old;
  const owner = subjectOf(visit, owners);
  const labels = [owners.old, owners.new, visit.entry.old, ...visit.shapes.old.roots].map(
    (s) => s.label,
  );
  const phrase = found.details?.phrase ?? (replacementIn(visit, owners) && 'replaced');
  report(
    visit,
    { ...found, details: { ...found.details, phrase }, holders: owners },
    {
      subject: `${owner}.${name}`,
      aliases: [owner, ...labels.map((label) => `${label}.${name}`)],
      member: { to: 'property', name },
      about: bothSides((side) => (pair[side].declaration ? [pair[side].declaration.origin] : [])),
      ...more,
      old: more.old ?? owners.old.origin,
      new: more.new ?? owners.new.origin,
    },
  );
}

function ownerOf(visit: Visit, side: Side, { name }: Property): Schema | undefined {
  return visit.shapes[side].parts.find(({ keywords }) => keywords.properties?.has(name));
}

/** A shared schema can deprecate its users, but its migration note is not theirs. */
function lifecyclePlaces({ schemas }: Property): Origin[] {
  return schemas.flatMap((schema) =>
    referenceChain(schema)
      .filter((link) => link === schema || link.origin.marks.deprecated)
      .map(({ origin }) => origin),
  );
}

/** An object without it; else one that still has it; else one where it is now something else. */
function removalProbes({ name, required, schemas }: Property): Probe[] {
  const without: Probe[] = required ? [{ acceptedBy: 'new', hints: [lacking(name)] }] : [];
  return [
    ...without,
    { acceptedBy: 'new', hints: [having(name, not(...schemas))] },
    { acceptedBy: 'old', hints: [having(name)] },
  ];
}
