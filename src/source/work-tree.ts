import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix, relative, resolve, sep } from 'node:path';
import type { FileTree } from './file-tree.ts';
import { checkFileSize } from './limits.ts';
import { fileSystemError } from './path-errors.ts';
import { RealPaths } from './real-paths.ts';

export interface WorkTreeOptions {
  /** The folder that paths are relative to. Default: the root. */
  base?: string;
  /** What errors call the root. Default: "the repository". */
  rootName?: string;
}

const UNLISTED = new Set(['.git', 'node_modules']);

/**
 * The files on disk below `root`. `list` does not descend into node_modules or symlinked folders.
 * It reads synchronously, which for thousands of small files is several times faster.
 */
export function workTree(root: string, { base = root, rootName }: WorkTreeOptions = {}): FileTree {
  const paths = new RealPaths(resolve(root), rootName);
  return {
    async read(file) {
      try {
        const { path, stats } = paths.resolve(resolve(base, file), file);
        if (!stats?.isFile()) return undefined;
        checkFileSize(file, stats.size);
        return readFileSync(path);
      } catch (error) {
        throw fileSystemError('read', file, error);
      }
    },
    async realPath(file) {
      const top = paths.resolve(resolve(base), '.').path;
      return relative(top, paths.resolve(resolve(base, file), file).path).replaceAll(sep, '/');
    },
    async list(folder) {
      try {
        const { path, stats } = paths.resolve(resolve(base, folder), folder);
        return stats?.isDirectory() ? filesBelow(path, folder).sort() : [];
      } catch (error) {
        throw fileSystemError('read', folder, error);
      }
    },
  };
}

function filesBelow(folder: string, shown: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (UNLISTED.has(entry.name)) return [];
    const [path, name] = [join(folder, entry.name), posix.join(shown, entry.name)];
    if (entry.isDirectory()) return filesBelow(path, name);
    return entry.isFile() || (entry.isSymbolicLink() && !isFolder(path)) ? [name] : [];
  });
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
