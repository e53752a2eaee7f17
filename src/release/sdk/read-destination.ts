import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { GateError } from '../../errors/gate-error.ts';
import { fileSystemError } from '../../source/path-errors.ts';
import { RealPaths } from '../../source/real-paths.ts';
import { MANIFEST } from './manifest.ts';
import type { Destination } from './obsolete-files.ts';

export interface LocalDestination extends Destination {
  /** Absolute, inside the repository, and free of symlinks. */
  readonly path: string;
}

/** What is in an SDK's folder now. A symlink there counts as a file, and is not followed. */
export function readDestination(root: string, folder: string): LocalDestination {
  try {
    const { path, stats } = new RealPaths(root).resolve(resolve(root, folder), folder);
    if (stats && !stats.isDirectory()) {
      const message =
        'this is a file, not a folder. Move it, or choose another folder for the SDK.';
      throw new GateError(message, { file: folder });
    }
    const paths = stats ? entriesBelow(path) : [];
    const manifest = paths.includes(MANIFEST) ? readManifest(path, folder) : undefined;
    return { path, shown: folder, paths, manifest };
  } catch (error) {
    throw fileSystemError('read', folder, error);
  }
}

function readManifest(folder: string, shown: string): Uint8Array {
  const paths = new RealPaths(folder, 'its folder');
  return readFileSync(paths.resolve(join(folder, MANIFEST), posix.join(shown, MANIFEST)).path);
}

function entriesBelow(folder: string, way = ''): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(way, entry.name);
    // A fresh checkout of an empty repository is a fair place for an SDK.
    if (entry.name === '.git') return [];
    const isOpened = entry.isDirectory() && entry.name !== 'node_modules';
    return isOpened ? entriesBelow(join(folder, entry.name), path) : [path];
  });
}
