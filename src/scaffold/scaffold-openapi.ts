import type { Contract } from '../contract/contract.ts';
import { fileDestination, splitDestination } from './destinations.ts';
import { moveUrls } from './move-urls.ts';
import type { NextVersion, ScaffoldRequest } from './next-version.ts';
import { pathItemsOf } from './path-items.ts';
import { inside, isWithin, type Place, type Reference, retargeted } from './references.ts';
import { removeOperations } from './remove-operations.ts';
import { SpecFiles } from './spec-files.ts';

export async function scaffoldOpenApi(
  contract: Contract,
  { tree, move, expired, out }: ScaffoldRequest,
): Promise<NextVersion> {
  const files = await SpecFiles.read(tree, contract);
  const root = { file: contract.file, pointer: '' };
  const split = splitDestination(root.file, move, out);
  const isSplit = files.names.some((file) => file !== root.file && split.of(file));
  const destinations = isSplit ? split : fileDestination(root.file, move, out);

  const items = pathItemsOf(files, root);
  const removals = removeOperations(files, items, expired, destinations);
  const isGone = (place: Place): boolean => removals.places.some((it) => isWithin(place, it));
  const kept = items.filter(({ entry }) => !isGone(entry));
  const urls = moveUrls(files, root, kept, move, destinations);
  const warnings = [...removals.warnings, ...urls.warnings];

  const version = files
    .chainFrom(inside(root, 'info'))
    .map((info) => inside(info, 'version'))
    .find((place) => files.valueAt(place) !== undefined && destinations.of(place.file));
  if (version) files.editorOf(version.file).setValue(version.pointer, move.to);
  else warnings.push(`The spec has no info.version of its own. Set it to ${move.to} by hand.`);

  const newTarget = ({ target }: Reference): Place => {
    const renamed = urls.renamed.find(({ from }) => isWithin(target, from));
    const pointer = renamed
      ? renamed.pointer + target.pointer.slice(renamed.from.pointer.length)
      : target.pointer;
    return { file: destinations.of(target.file) ?? target.file, pointer };
  };
  const contents = new Map<string, string | Uint8Array>();
  const needed = new Set([root.file]);
  for (const file of needed) {
    const destination = destinations.of(file);
    if (destination === undefined) {
      warnings.push(`${file} lies outside the spec's folder, so both versions share it.`);
      continue;
    }
    for (const reference of files.referencesIn(file).filter(({ at }) => !isGone(at))) {
      needed.add(reference.target.file);
      const text = retargeted(reference, destination, newTarget(reference));
      if (text !== reference.text) files.editorOf(file).setValue(reference.at.pointer, text);
    }
    contents.set(destination, files.contentOf(file));
  }
  return {
    spec: destinations.spec,
    files: contents,
    moved: urls.moved,
    removed: removals.removed,
    warnings,
  };
}
