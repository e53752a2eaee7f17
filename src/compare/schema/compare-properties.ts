import { membersOf, propertyOf } from '../../contract/members.ts';
import { OBJECT } from '../../contract/type-set.ts';
import type { Side } from '../../witness/find-witness.ts';
import { otherNames } from '../../witness/other-names.ts';
import { findRenames, type Likeness } from '../find-renames.ts';
import { isNever, isUnconstrained } from './core.ts';
import { Property } from './property.ts';
import {
  reportAddition,
  reportForbidding,
  reportRemoval,
  reportRename,
  reportRequirement,
  type PropertyPair,
} from './report-property.ts';
import { areTwinLists } from './twin-lists.ts';
import { acceptSameValues, bothSides, type Explorer, type Visit } from './visit.ts';

/**
 * Compares the properties that either side names. Clients are taken to send and read only what is
 * declared, so a new optional property narrows nothing, and a removed one is a change by itself.
 */
export function compareProperties(visit: Visit, explorer: Explorer): void {
  const { shapes } = visit;
  const names = [shapes.old, shapes.new].flatMap((shape) => {
    const { properties, required } = membersOf(shape);
    return [...properties.keys(), ...required.keys()];
  });
  const direction = explorer.strict ? undefined : visit.direction;
  const removed: PropertyPair[] = [];
  const added: PropertyPair[] = [];
  for (const name of new Set(names)) {
    const pair = bothSides((side) => new Property(shapes[side], name, direction));
    const { old, new: current } = pair;
    const alike = !old.requirer === !current.requirer && !old.declaration === !current.declaration;
    if (alike && areTwinLists(old.schemas, current.schemas)) continue;

    const known = bothSides(
      (side) =>
        explorer.strict || pair[side].declared || (pair[side].required && !pair[side].forbidden),
    );
    const isLost = !known.new || (current.shutOut && !old.forbidden);
    const isGone = old.declared && isLost && !(visit.kept?.has(name) && !old.required);
    if (isGone) removed.push(pair);
    else if (!known.old && current.declared) added.push(pair);
    else if (old.required !== current.required) reportRequirement(visit, pair, explorer.strict);

    if (old.hidden || current.hidden) continue;
    if (old.forbidden !== current.forbidden && (explorer.strict || isOnlyNews(visit, pair)))
      reportForbidding(visit, pair);
    const hasValues = [old, current].every(({ forbidden, shutOut }) => !forbidden || shutOut);
    if (hasValues && describesBoth(pair, known) && !(isGone && direction === 'response'))
      explorer.descend(visit, { to: 'property', name }, old.meant, current.meant);
  }
  for (const rename of findRenames(removed, added, (a, b) => likeness(a.old, b.new, explorer))) {
    reportRename(visit, { old: rename.removed.old, new: rename.added.new });
    removed.splice(removed.indexOf(rename.removed), 1);
    added.splice(added.indexOf(rename.added), 1);
  }
  for (const pair of removed) reportRemoval(visit, pair);
  for (const pair of added) reportAddition(visit, pair);
}

/** Whether no addition, removal or opening of the object says that a name is forbidden on one side. */
function isOnlyNews({ shapes }: Visit, { old, new: current }: PropertyPair): boolean {
  const isStillClosed = (): boolean =>
    otherNames([shapes.new]).some((name) => isNever(propertyOf(shapes.new, name)));
  return (
    (!old.declared && !current.declared) ||
    (current.shutOut && !old.declared) ||
    (old.shutOut && current.declared && isStillClosed())
  );
}

/** A name that one side leaves out can still fall under its `additionalProperties` or a pattern. */
function describesBoth(pair: PropertyPair, known: Record<Side, boolean>): boolean {
  return [
    known.old || !isUnconstrained(pair.old.shape),
    known.new || !isUnconstrained(pair.new.shape),
  ].every(Boolean);
}

function likeness(old: Property, current: Property, explorer: Explorer): Likeness {
  const description = ({ declaration }: Property): unknown =>
    declaration?.wording.get('description')?.value;
  return {
    names: [old.name, current.name],
    descriptions: [description(old), description(current)],
    bothRequired: old.required && current.required,
    haveSameValues: () =>
      old.required === current.required &&
      (areTwinLists(old.schemas, current.schemas) ||
        (!(old.shape.types & OBJECT) && acceptSameValues(explorer, old.shape, current.shape))),
  };
}
