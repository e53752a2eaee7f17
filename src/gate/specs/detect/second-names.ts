import type { SkippedSpec } from '../../../result/result.ts';
import type { FileTree } from '../../../source/file-tree.ts';
import { groupBy } from '../../../text/group-by.ts';

/** Of the names that lead to one file, all but the first of `preferred`, or else its own. */
export async function secondNames(
  tree: FileTree,
  paths: readonly string[],
  preferred: readonly string[] = [],
): Promise<SkippedSpec[]> {
  const targets = await Promise.all(
    paths.map(async (path) => (await tree.realPath?.(path)) ?? path),
  );
  const byTarget = groupBy(paths, (_, index) => targets[index] ?? '');
  return [...byTarget].flatMap(([target, names]) => {
    const instead = [...preferred, target, ...names].find((name) => names.includes(name));
    const others = names.filter((name) => name !== instead);
    return others.map((spec) => ({ spec, reason: 'symlink' as const, instead }));
  });
}
