import { escapeToken } from '../text/pointer.ts';
import type { Destinations } from './destinations.ts';
import type { PathItem } from './path-items.ts';
import { inside, type Place } from './references.ts';
import type { SpecFiles } from './spec-files.ts';
import type { VersionMove } from './version-move.ts';

export interface UrlMoves {
  /** Server URLs, base paths and beginnings of paths, before and after. */
  readonly moved: Map<string, string>;
  /** Entries of `paths` that have another key now. */
  readonly renamed: { from: Place; pointer: string }[];
  readonly warnings: string[];
}

interface Url {
  readonly place: Place;
  readonly text: string;
  readonly isKey: boolean;
}

/** Moves the version segment in servers, their variables, `basePath` and the keys of `paths`. */
export function moveUrls(
  files: SpecFiles,
  root: Place,
  items: readonly PathItem[],
  move: VersionMove,
  destinations: Destinations,
): UrlMoves {
  const paths = items.filter(({ isWebhook }) => !isWebhook);
  const holders = paths.flatMap(({ chain, operations }) => [
    ...chain,
    ...operations.flatMap((operation) => files.chainFrom(operation)),
  ]);
  const values = [
    inside(root, 'basePath'),
    ...[root, ...holders].flatMap((it) => serverTexts(files, it)),
  ];
  const urls = values
    .map((place) => ({ place, text: files.valueAt(place), isKey: false }))
    .filter((url): url is Url => typeof url.text === 'string');
  const keys = paths.map(({ entry, key }) => ({ place: entry, text: key, isKey: true }));

  // A version in the base URL is the API's own, and one further in is then part of a resource's name.
  const inServers = move.segmentMoves(urls.flatMap(segmentsOf));
  const moves = inServers.size > 0 ? inServers : move.segmentMoves(keys.flatMap(segmentsOf));
  const result: UrlMoves = { moved: new Map(), renamed: [], warnings: [] };
  const taken = new Set(keys.map(({ text }) => text));
  for (const url of inServers.size > 0 ? urls : keys) {
    const { place, text, isKey } = url;
    const segment = segmentsOf(url).find((each) => moves.has(each));
    if (segment === undefined) continue;
    const parts = text.split('/');
    const index = parts.indexOf(segment);
    const moved = parts.with(index, moves.get(segment) ?? segment);
    const next = moved.join('/');
    if (!destinations.of(place.file)) {
      result.warnings.push(
        `${text} stays, because ${place.file} is shared with the current version.`,
      );
    } else if (isKey && taken.has(next)) {
      result.warnings.push(
        `${text} stays, because the spec already has ${next}. Keep one of them.`,
      );
    } else if (isKey) {
      taken.add(next);
      files.editorOf(place.file).renameKey(place.pointer, next);
      result.moved.set(parts.slice(0, index + 1).join('/'), moved.slice(0, index + 1).join('/'));
      const pointer = place.pointer.replace(/[^/]*$/, () => escapeToken(next));
      result.renamed.push({ from: place, pointer });
    } else {
      files.editorOf(place.file).setValue(place.pointer, next);
      result.moved.set(text, next);
    }
  }
  if (moves.size === 0) {
    result.warnings.push(
      `No server URL, base path or path has a version such as /v1 that could move to ${move.label}, so the URLs stay as they are.`,
    );
  }
  return result;
}

function serverTexts(files: SpecFiles, holder: Place): Place[] {
  const partsThrough = (place: Place): Place[] =>
    files.chainFrom(place).flatMap((it) => files.partsOf(it));
  return partsThrough(inside(holder, 'servers'))
    .flatMap((server) => files.chainFrom(server))
    .flatMap((server) => [
      inside(server, 'url'),
      ...partsThrough(inside(server, 'variables')).flatMap((variable) => {
        const choices = files.partsOf(inside(variable, 'enum'));
        return [inside(variable, 'default'), ...choices];
      }),
    ]);
}

/** Of a URL, the segments after its host; of a path, those before its first parameter. */
function segmentsOf({ text, isKey }: Url): string[] {
  return (isKey ? text.replace(/\{.*/s, '') : text.replace(/^[^/]*\/\/[^/]*/, '')).split('/');
}
