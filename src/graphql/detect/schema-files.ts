import { posix } from 'node:path';
import type { FileTree } from '../../source/file-tree.ts';
import { hasGraphqlExtension, sniffGraphql } from './sniff.ts';

/**
 * The files of the one schema that a path, a folder or a glob names, sorted; none where there is
 * no such schema. A folder or glob gives its SDL files at any depth, without client documents.
 */
export async function schemaFiles(tree: FileTree, spec: string): Promise<string[]> {
  const path = posix.normalize(spec).replace(/(?<=.)\/$/, '');
  const inFolder = await tree.list(path);
  if (inFolder.length > 0) return sdlAmong(tree, inFolder.filter(isCandidateBelow(path)));
  if (await tree.read(path)) return [path];
  const { default: picomatch } = await import('picomatch');
  const { isGlob, base } = picomatch.scan(path);
  if (!isGlob) return [];
  const folder = base || '.';
  const matches = picomatch(path, { dot: true });
  const paths = await tree.list(folder);
  return sdlAmong(
    tree,
    paths.filter((file) => matches(file) && !isInstalled(folder, file)),
  );
}

/** Those of the paths that hold SDL, sorted. */
export async function sdlAmong(tree: FileTree, paths: readonly string[]): Promise<string[]> {
  const contents = await Promise.all(paths.map((path) => tree.read(path)));
  const isSdl = (path: string, index: number): boolean => {
    const bytes = contents[index];
    return bytes !== undefined && sniffGraphql(path, bytes) === 'sdl';
  };
  return paths.filter(isSdl).sort();
}

function isCandidateBelow(folder: string): (file: string) => boolean {
  return (file) => hasGraphqlExtension(file) && !isInstalled(folder, file);
}

function isInstalled(folder: string, file: string): boolean {
  return posix.relative(folder, file).split('/').includes('node_modules');
}
