import picomatch from 'picomatch';
import type { Doubts } from './doubts.ts';
import type { FileTree } from '../source/file-tree.ts';

/**
 * The files that paths, folders and globs name; `!` leaves out. A folder gives the files in it that
 * `inFolder` matches. A pattern that names nothing leaves its consumers unknown.
 */
export async function expandGlobs(
  tree: FileTree,
  patterns: readonly string[],
  inFolder: RegExp,
  doubts: Doubts,
): Promise<string[]> {
  const leftOut = patterns.filter((pattern) => pattern.startsWith('!'));
  const isLeftOut = picomatch(
    leftOut.flatMap((pattern) => [pattern.slice(1), `${pattern.slice(1)}/**`]),
    { dot: true },
  );
  const lists = patterns
    .filter((pattern) => !leftOut.includes(pattern))
    .map(async (pattern) => {
      const files = await expand(tree, pattern.replace(/^\.\/|\/$/g, '') || '.', inFolder);
      if (files.length === 0)
        doubts.add(`${pattern}: no file matches this source of consumers. Correct it.`);
      return files;
    });
  return [...new Set((await Promise.all(lists)).flat())].filter((file) => !isLeftOut(file));
}

async function expand(tree: FileTree, pattern: string, inFolder: RegExp): Promise<string[]> {
  if (await tree.read(pattern)) return [pattern];
  const inside = await tree.list(pattern);
  if (inside.length > 0) return inside.filter((file) => inFolder.test(file));
  const { base, isGlob } = picomatch.scan(pattern);
  if (!isGlob) return [];
  const isMatch = picomatch(pattern, { dot: true });
  return (await tree.list(base || '.')).filter((file) => isMatch(file));
}
