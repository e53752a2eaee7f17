import { posix } from 'node:path';
import type { FileTree } from '../file-tree.ts';
import { checkFileSize } from '../limits.ts';
import { leavesRoot, symlinkLoop } from '../path-errors.ts';
import { once } from './once.ts';
import type { Snapshot, TreeEntry } from './snapshots.ts';

export interface RevisionSource {
  /** Of the clone, absolute: a symlink may spell it out. */
  readonly top: string;
  snapshot(): Promise<Snapshot>;
  submodule(path: string, commit: string): Promise<FileTree>;
}

/** Where a path ends up: at an entry, inside a submodule, or at a folder or nothing. */
interface Place {
  path: string;
  entry?: TreeEntry;
  rest?: string;
}

const MAX_LINKS = 40;

/** The files of a commit, with symlinks and submodules followed as a work tree would. */
export function revisionTree(source: RevisionSource): FileTree {
  const open = once(async () => {
    const snapshot = await source.snapshot();
    // An accent may be one character in a `$ref` and two in the file's name.
    const accented = [...snapshot.entries].filter(([path]) => /[^ -~]/.test(path));
    return {
      ...snapshot,
      composed: new Map(accented.map(([path, entry]) => [path.normalize(), entry])),
    };
  });

  async function locate(shown: string): Promise<Place> {
    const { entries, composed, read } = await open();
    let path = shown;
    for (let links = 0; links <= MAX_LINKS; links++) {
      path = posix.normalize(path.startsWith('/') ? posix.relative(source.top, path) : path);
      if (/^\.\.(?:\/|$)/.test(path)) throw leavesRoot(shown, links > 0);
      const place = firstEntryOn(
        path,
        (name) => entries.get(name) ?? composed.get(name.normalize()),
      );
      if (place.entry?.kind !== 'symlink') return place;
      const target = (await read(place.entry.id)).content.toString();
      path = posix.join(
        target.startsWith('/') ? '' : posix.dirname(place.path),
        target,
        place.rest ?? '',
      );
    }
    throw symlinkLoop(shown);
  }

  return {
    async read(file) {
      const { path, entry, rest } = await locate(file);
      if (entry?.kind === 'submodule' && rest)
        return (await source.submodule(path, entry.id)).read(rest);
      if (entry?.kind !== 'file' || rest) return undefined;
      const { size, content } = await (await open()).read(entry.id);
      checkFileSize(file, size);
      return content;
    },
    async realPath(file) {
      const { path, rest = '' } = await locate(file);
      return posix.join(path, rest);
    },
    async list(folder) {
      const { path, entry, rest = '.' } = await locate(folder);
      const names =
        entry?.kind === 'submodule'
          ? below(await (await source.submodule(path, entry.id)).list(rest), rest)
          : below(
              [...(await open()).entries].flatMap(([name, { kind }]) =>
                kind === 'submodule' ? [] : name,
              ),
              path,
            );
      return names
        .filter((name) => !/(?:^|\/)node_modules\//.test(name))
        .map((name) => posix.join(folder, name))
        .sort();
    },
  };
}

function firstEntryOn(path: string, entryAt: (path: string) => TreeEntry | undefined): Place {
  for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) {
    const entry = entryAt(path.slice(0, end));
    if (entry) return { path: path.slice(0, end), entry, rest: path.slice(end + 1) || undefined };
  }
  return { path };
}

/** The paths that lie below a folder, relative to it. */
function below(paths: string[], folder: string): string[] {
  const prefix = posix.join(folder, '/').normalize();
  if (prefix === './') return paths;
  const depth = prefix.split('/').length - 1;
  const inside = paths.filter((path) => path.normalize().startsWith(prefix));
  return inside.map((path) => path.split('/').slice(depth).join('/'));
}
