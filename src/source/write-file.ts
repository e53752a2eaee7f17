import { chmodSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, parse, relative, resolve } from 'node:path';
import { fileSystemError } from './path-errors.ts';
import { type RealPath, RealPaths } from './real-paths.ts';
import { isInside, repositoryRoot } from './repository-root.ts';

export interface WriteOptions {
  /**
   * The folder that a relative path starts from and that the file may not leave. Without it a
   * path may be anywhere, but one in a repository may not leave that through a symlink.
   */
  root?: string | undefined;
}

/**
 * Writes beside the file and renames, so that it is whole even if the process is killed. Makes
 * missing folders, and keeps the file's mode and any symlink that leads to it.
 */
export async function writeFileAtomically(
  path: string,
  content: string | Uint8Array,
  { root }: WriteOptions = {},
): Promise<void> {
  const absolute = resolve(root ?? '', path);
  const shown = root === undefined ? path : relative(root, absolute);
  try {
    const fence = root ?? repositoryOf(absolute);
    if (fence === undefined && isDevice(absolute)) return writeFileSync(absolute, content);
    replace(
      new RealPaths(resolve(fence ?? parse(absolute).root)).resolve(absolute, shown),
      content,
    );
  } catch (error) {
    throw fileSystemError('write', shown, error);
  }
}

function repositoryOf(path: string): string | undefined {
  const current = repositoryRoot(process.cwd());
  return current && isInside(current, path) ? current : repositoryRoot(dirname(path));
}

/** Such as /dev/null or /dev/stdout, which must be written to and not replaced. */
function isDevice(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  return /^\/dev\/(?:std|fd\/)/.test(path) || (!!stats && !stats.isFile() && !stats.isDirectory());
}

function replace({ path, stats }: RealPath, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const draft = join(dirname(path), `.contract-gate-${unique}.tmp`);
  try {
    writeFileSync(draft, content, { flag: 'wx' });
    if (stats) chmodSync(draft, stats.mode);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
