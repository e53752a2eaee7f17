import type { OperationInfo } from '../contract/contract.ts';
import type { Destinations } from './destinations.ts';
import type { PathItem } from './path-items.ts';
import { isWithin, type Place } from './references.ts';
import type { SpecFiles } from './spec-files.ts';

export interface Removals {
  readonly removed: OperationInfo[];
  readonly places: Place[];
  readonly warnings: string[];
}

interface Candidate {
  readonly operations: OperationInfo[];
  readonly place: Place;
}

/**
 * Removes operations, and a path whose operations all go. One that the rest of the spec depends on
 * stays, with a warning.
 */
export function removeOperations(
  files: SpecFiles,
  items: readonly PathItem[],
  expired: readonly OperationInfo[],
  destinations: Destinations,
): Removals {
  const references = files.names.flatMap((file) => files.referencesIn(file));
  const warnings: string[] = [];
  let candidates = items.flatMap((item) => candidatesIn(item, expired));
  const obstacleTo = ({ place }: Candidate): string | undefined => {
    if (!destinations.of(place.file)) return `${place.file} is shared with the current version`;
    if (!files.editorOf(place.file).canRemove(place.pointer)) return 'a YAML alias shares its text';
    const user = references.find(
      ({ at, target }) =>
        isWithin(target, place) && !candidates.some((it) => isWithin(at, it.place)),
    );
    return user && `${user.at.file} refers to ${user.text}`;
  };
  // An operation that stays may depend on one that was to go, so this runs until nothing changes.
  for (let count = -1; count !== candidates.length;) {
    count = candidates.length;
    candidates = candidates.filter((candidate) => {
      const obstacle = obstacleTo(candidate);
      for (const { verb, path } of obstacle ? candidate.operations : []) {
        warnings.push(
          `${verb} ${path} is past its sunset but stays, because ${obstacle}. Remove it by hand.`,
        );
      }
      return !obstacle;
    });
  }
  for (const { place } of candidates) files.editorOf(place.file).remove(place.pointer);
  return {
    removed: candidates.flatMap(({ operations }) => operations),
    places: candidates.map(({ place }) => place),
    warnings,
  };
}

function candidatesIn(item: PathItem, expired: readonly OperationInfo[]): Candidate[] {
  const each = item.operations.flatMap((place) => {
    const operations = expired.filter(({ verb, path }) => verb === place.verb && path === item.key);
    return operations.length > 0 ? [{ operations, place }] : [];
  });
  if (each.length === 0 || each.length < item.operations.length) return each;
  return [{ operations: each.flatMap(({ operations }) => operations), place: item.entry }];
}
