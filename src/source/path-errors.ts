import { GateError, messageOf } from '../errors/gate-error.ts';

const CAUSES: Record<string, string> = {
  EACCES: 'permission denied. Check its permissions and those of its folder',
  EPERM: 'permission denied. Check its permissions and those of its folder',
  EISDIR: 'it is a folder. Name a file',
  ENOTDIR: 'a part of its path is a file, not a folder. Choose another path',
  EEXIST: 'a part of its path is a file, not a folder. Choose another path',
  ENOSPC: 'the disk is full. Free some space',
  EROFS: 'the file system is read-only. Choose another path',
};

export function leavesRoot(file: string, bySymlink: boolean, root = 'the repository'): GateError {
  const cause = bySymlink ? 'a symlink on this path leads outside' : 'this path leads outside';
  return new GateError(`${cause} ${root}, and is not followed. Keep the file inside it.`, { file });
}

export function entersGitFolder(file: string): GateError {
  const cause = "this path leads into git's own .git folder, and is not followed.";
  return new GateError(`${cause} Keep the file outside it.`, { file });
}

export function symlinkLoop(file: string): GateError {
  return new GateError('the symlinks on this path form a loop. Point them at a file.', { file });
}

export function fileSystemError(action: 'read' | 'write', file: string, error: unknown): GateError {
  if (error instanceof GateError) return error;
  const cause = CAUSES[errorCode(error)] ?? messageOf(error);
  return new GateError(`cannot ${action} the file: ${cause}.`, { file });
}

export function errorCode(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? '';
}
