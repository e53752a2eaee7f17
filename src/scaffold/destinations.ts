import { posix } from 'node:path';
import type { VersionMove } from './version-move.ts';

export interface Destinations {
  /** The new root file, or the new folder of a GraphQL schema. */
  readonly spec: string;
  /** Where a file's copy goes. Undefined for one that both versions go on sharing. */
  of(file: string): string | undefined;
}

/** A spec in one file: the same place in a folder named for the version, or a name with it. */
export function fileDestination(file: string, move: VersionMove, out?: string): Destinations {
  const { dir, name, ext } = posix.parse(file);
  const folder = move.renamed(posix.basename(dir));
  const renamed = move.renamed(name);
  const spec =
    out ??
    (folder
      ? posix.join(posix.dirname(dir), folder, (renamed ?? name) + ext)
      : posix.join(dir, (renamed ?? `${name}.${move.label}`) + ext));
  return { spec, of: (each) => (each === file ? spec : undefined) };
}

/**
 * A split spec: all its files in the root's folder are copied to a folder of their own, since the
 * next version's schemas must be free to change.
 */
export function splitDestination(root: string, move: VersionMove, out?: string): Destinations {
  const { dir, name, ext } = posix.parse(root);
  const sibling = move.renamed(posix.basename(dir));
  const folder = sibling ? posix.join(posix.dirname(dir), sibling) : posix.join(dir, move.label);
  const spec = out ?? posix.join(folder, (move.renamed(name) ?? name) + ext);
  return {
    spec,
    of(file) {
      const inside = posix.relative(dir || '.', file);
      if (file === root) return spec;
      return inside.startsWith('../') ? undefined : posix.join(posix.dirname(spec), inside);
    },
  };
}

/** A GraphQL schema in several files: a folder beside theirs, as one inside would join the schema. */
export function folderDestination(
  files: readonly string[],
  move: VersionMove,
  out?: string,
): Destinations {
  let top = posix.dirname(files[0] ?? '.');
  while (files.some((file) => posix.relative(top, file).startsWith('../')))
    top = posix.dirname(top);
  const name = top === '.' ? 'schema' : posix.basename(top);
  const spec = out ?? posix.join(posix.dirname(top), move.renamed(name) ?? `${name}-${move.label}`);
  return { spec, of: (file) => posix.join(spec, posix.relative(top, file)) };
}
