import { lstatSync, readdirSync, readlinkSync, realpathSync, type Stats } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { entersGitFolder, errorCode, leavesRoot, symlinkLoop } from './path-errors.ts';
import { isInside } from './repository-root.ts';

export interface RealPath {
  /** Absolute, and free of symlinks. */
  readonly path: string;
  /** Undefined where nothing is there yet. */
  readonly stats: Stats | undefined;
}

const MAX_LINKS = 40;
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);

/** Follows the symlinks on paths, dangling ones too, and refuses those that end outside a root. */
export class RealPaths {
  readonly #root: string;
  readonly #rootName: string | undefined;
  readonly #folders = new Map<string, RealPath>();
  #realRoot: string | undefined;

  constructor(root: string, rootName?: string) {
    this.#root = root;
    this.#rootName = rootName;
  }

  /** `shown` is how errors name the absolute `path`. */
  resolve(path: string, shown: string): RealPath {
    const root = (this.#realRoot ??= realpathSync(this.#root));
    const real = this.#follow(path, shown, { links: 0 });
    const isBelow = real.path.startsWith(root + sep) || isInside(root, real.path);
    if (!isBelow) throw leavesRoot(shown, isInside(this.#root, path), this.#rootName);
    if (/(?:^|[\\/])\.git(?:[\\/]|$)/i.test(real.path.slice(root.length)))
      throw entersGitFolder(shown);
    return real;
  }

  #follow(path: string, shown: string, followed: { links: number }): RealPath {
    const parent = dirname(path);
    if (parent === path) return { path, stats: statsOf(path) };
    const folder = this.#folders.get(parent) ?? this.#follow(parent, shown, followed);
    if (folder.stats) this.#folders.set(parent, folder);
    const entry = entryIn(folder, basename(path));
    if (!entry.stats?.isSymbolicLink()) return entry;
    if (++followed.links > MAX_LINKS) throw symlinkLoop(shown);
    return this.#follow(resolve(folder.path, readlinkSync(entry.path)), shown, followed);
  }
}

/** An accent may be one character in a `$ref` and two in the file's name, as macOS writes it. */
function entryIn(folder: RealPath, name: string): RealPath {
  const path = join(folder.path, name);
  const stats = statsOf(path);
  if (stats || !folder.stats?.isDirectory() || /^[ -~]*$/.test(name)) return { path, stats };
  const twin = readdirSync(folder.path).find((other) => other.normalize() === name.normalize());
  const found = twin === undefined ? path : join(folder.path, twin);
  return { path: found, stats: statsOf(found) };
}

function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (ABSENT.has(errorCode(error))) return undefined;
    throw error;
  }
}
