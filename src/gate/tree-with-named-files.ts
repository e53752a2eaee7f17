import { isAbsolute, posix } from 'node:path';
import type { Settings } from '../config/settings.ts';
import type { FileTree } from '../source/file-tree.ts';
import { isInside } from '../source/repository-root.ts';
import { treeAround } from '../source/tree-around.ts';

/**
 * The tree, and the files that a flag or input names outside the repository.
 * Only those: a path written in a file still cannot leave it.
 */
export function treeWithNamedFiles(tree: FileTree, { root, consumers, tests }: Settings): FileTree {
  const { registry, pacts = [] } = consumers;
  const snapshots = registry && posix.join(posix.dirname(registry), 'consumers');
  const named = [registry, snapshots, tests.file, tests.scenarios, ...pacts]
    .flatMap((path) => (path !== undefined && isAbsolute(path) ? path : []))
    .map((path) => path.replace(/\/[^/]*[*?{[].*/s, ''));
  const treeOf = (path: string): FileTree =>
    isAbsolute(path) && named.some((place) => isInside(place, path))
      ? treeAround(path, root).tree
      : tree;
  return { read: (path) => treeOf(path).read(path), list: (path) => treeOf(path).list(path) };
}
