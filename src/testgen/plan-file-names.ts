import { isAbsolute, posix } from 'node:path';
import type { Contract } from '../contract/contract.ts';
import type { FileTree } from '../source/file-tree.ts';
import { sourceOf } from './frame.ts';
import { safeName, shortHash } from './safe-name.ts';

const PLAIN = 'contract.test.ts';
const GONE = Symbol('a spec that is no longer there');

/**
 * The test file of each spec: contract.test.ts beside it, or <stem>.contract.test.ts where the
 * folder has several. A file says which spec it is from, so a spec keeps its file (and the hooks
 * in it) when others come and go, and a renamed spec takes over the one that was left behind.
 */
export async function planFileNames(
  tree: FileTree,
  contracts: readonly Contract[],
): Promise<string[]> {
  const folders = contracts.map(folderOf);
  const chosen: string[] = [];
  for (const contract of contracts) {
    const folder = folderOf(contract);
    const base = safeName(posix.basename(contract.file));
    const stems = [base.replace(/\.[^.]*$/, ''), base, `${base}-${shortHash(contract.file)}`];
    const paths = [PLAIN, ...stems.map((stem) => `${stem}.${PLAIN}`)]
      .map((name) => posix.join(folder, name))
      .filter((path) => !chosen.some((other) => other.toLowerCase() === path.toLowerCase()));
    const owners = await Promise.all(paths.map((path) => ownerOf(tree, path)));
    const alone = folders.indexOf(folder) === folders.lastIndexOf(folder);
    const isFree = (path: string, index: number): boolean =>
      owners[index] === GONE ||
      (owners[index] === undefined && (alone || posix.basename(path) !== PLAIN));
    const own = paths[owners.indexOf(contract.file)];
    chosen.push(own ?? paths.find(isFree) ?? posix.join(folder, `${stems[2]}.${PLAIN}`));
  }
  return chosen;
}

/** A schema that was read from a folder or a glob has its tests in the folder of all its files. */
function folderOf({ file, files }: Contract): string {
  if (files.includes(file)) return posix.dirname(file);
  let folder = posix.dirname(files[0] ?? file);
  const holdsAll = (): boolean => files.every((path) => path.startsWith(`${folder}/`));
  while (folder !== posix.dirname(folder) && !holdsAll()) folder = posix.dirname(folder);
  return folder;
}

/** The spec that a test file is from, where there is a file and it says so. */
async function ownerOf(tree: FileTree, path: string): Promise<string | typeof GONE | undefined> {
  const bytes = await tree.read(path);
  const source = bytes && sourceOf(bytes);
  if (source === undefined) return undefined;
  const spec = posix.join(posix.dirname(path), source);
  return (await specExists(tree, spec)) ? spec : GONE;
}

/** Whether a file or folder of that name is in the tree. A glob counts as there. */
export async function specExists(tree: FileTree, spec: string): Promise<boolean> {
  if (isAbsolute(spec)) return false;
  if (/[*?{]/.test(spec)) return true;
  const [file, folder] = await Promise.allSettled([tree.read(spec), tree.list(spec)]);
  if (file.status === 'fulfilled' && file.value) return true;
  return folder.status === 'fulfilled' && folder.value.length > 0;
}
