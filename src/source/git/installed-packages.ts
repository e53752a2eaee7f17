import type { FileTree } from '../file-tree.ts';

interface Checkout {
  readonly workTree: FileTree;
  trackedFiles(): Promise<string[]>;
}

const IN_PACKAGE = /(?:^|\/)(?:node_modules|vendor)\//;

/**
 * A commit's files, and the packages that are installed in the work tree. A workspace's link leads
 * back into the commit, so a shared package is read as it was then.
 */
export function withInstalledPackages(commit: FileTree, checkout: Checkout): FileTree {
  return {
    ...commit,
    async read(path) {
      const own = await commit.read(path);
      if (own || !IN_PACKAGE.test(path)) return own;
      if (await isInstalled(path, checkout)) return checkout.workTree.read(path);
      return commit.read((await checkout.workTree.realPath?.(path)) ?? path);
    },
  };
}

/** Those of the paths that are in a package which git does not track. */
export async function installedAmong(
  paths: readonly string[],
  checkout: Checkout,
): Promise<string[]> {
  const inPackages = paths.filter((path) => IN_PACKAGE.test(path));
  const answers = await Promise.all(inPackages.map((path) => isInstalled(path, checkout)));
  return inPackages.filter((_, index) => answers[index]);
}

async function isInstalled(path: string, checkout: Checkout): Promise<boolean> {
  const real = (await checkout.workTree.realPath?.(path)) ?? path;
  const holds = (tracked: string): boolean => real === tracked || real.startsWith(`${tracked}/`);
  return IN_PACKAGE.test(real) && !(await checkout.trackedFiles()).some(holds);
}
