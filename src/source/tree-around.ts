import { createReadStream, existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, posix, resolve, sep } from 'node:path';
import type { FileTree } from './file-tree.ts';
import { checkFileSize } from './limits.ts';
import { fileSystemError } from './path-errors.ts';
import { isInside, repositoryRoot } from './repository-root.ts';
import { workTree } from './work-tree.ts';

/**
 * The tree in which to read a path from the command line, and the path's name in it, which is the
 * one that was typed. The tree ends at the path's repository. Outside any, it takes in the parent
 * of the path's folder, or the working folder if that is higher up.
 */
export function treeAround(path: string, cwd: string): { tree: FileTree; file: string } {
  const file = posix.normalize(path.split(sep).join('/'));
  const absolute = resolve(cwd, path);
  if (isPipe(absolute)) return { tree: pipeTree(absolute, file, cwd), file };
  const own = repositoryRoot(cwd);
  const nearest = repositoryRoot(absolute);
  const repository = own && isInside(own, absolute) ? own : nearest;
  if (repository) return { tree: workTree(repository, { base: cwd }), file };
  return { tree: looseTree(looseRoot(absolute, cwd), cwd), file };
}

function looseTree(root: string, cwd: string): FileTree {
  return workTree(root, { base: cwd, rootName: `${root}, which stands in for the repository` });
}

function looseRoot(path: string, cwd: string): string {
  let folder = dirname(path);
  while (!existsSync(folder)) folder = dirname(folder);
  const isTop = (candidate: string): boolean => dirname(candidate) === candidate;
  const parent = isTop(dirname(folder)) ? folder : dirname(folder);
  return realpathSync(!isTop(cwd) && isInside(cwd, parent) ? cwd : parent);
}

/** `/dev/stdin`, or `<(git show ...)` in a shell. */
function isPipe(path: string): boolean {
  if (!/^\/(?:dev\/(?:stdin|fd\/\d+)|proc\/self\/fd\/\d+)$/.test(path)) return false;
  return statSync(path, { throwIfNoEntry: false }) !== undefined;
}

function pipeTree(path: string, file: string, cwd: string): FileTree {
  const others = workTree(repositoryRoot(cwd) ?? cwd, { base: cwd });
  let content: Promise<Uint8Array> | undefined;
  return {
    read: (name) => (name === file ? (content ??= drain(path, file)) : others.read(name)),
    list: async (folder) => (folder === file ? [] : others.list(folder)),
  };
}

async function drain(path: string, file: string): Promise<Uint8Array> {
  try {
    const stream = path === '/dev/stdin' ? process.stdin : createReadStream(path);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      checkFileSize(file, (size += chunk.length));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw fileSystemError('read', file, error);
  }
}
