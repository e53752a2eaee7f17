import { rmSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { fileSystemError } from '../source/path-errors.ts';
import { RealPaths } from '../source/real-paths.ts';
import { writeFileAtomically } from '../source/write-file.ts';
import type { FileChange } from './outcome.ts';

/** Writes and deletes files. No symlink can lead outside `root`; only a flag gives an absolute path. */
export async function applyChanges(root: string, changes: readonly FileChange[]): Promise<void> {
  for (const { path, content } of changes) {
    if (content === undefined) remove(isAbsolute(path) ? dirname(path) : root, path);
    else await writeFileAtomically(path, content, isAbsolute(path) ? {} : { root });
  }
}

function remove(root: string, path: string): void {
  try {
    const folder = new RealPaths(root).resolve(resolve(root, dirname(path)), path);
    rmSync(join(folder.path, basename(path)), { force: true });
  } catch (error) {
    throw fileSystemError('write', path, error);
  }
}
