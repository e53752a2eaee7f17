import { existsSync } from 'node:fs';
import { posix, relative, resolve, sep } from 'node:path';
import { GateError } from '../errors/gate-error.ts';
import { code } from '../text/code.ts';
import type { FileTree } from './file-tree.ts';
import type { RepositoryOptions, Revision } from './git/repository.ts';
import { repositoryRoot } from './repository-root.ts';
import { treeAround } from './tree-around.ts';

export interface OpenedArgument {
  readonly tree: FileTree;
  readonly file: string;
  /** Set for `<ref>:<path>`. */
  readonly revision?: Revision;
  close(): Promise<void>;
}

/**
 * A spec named on the command line: a path, or `<git-ref>:<path>`. As in git, the latter's path
 * starts at the top of the repository unless it starts with `./` or `../`. One that is not there
 * is also looked for from the working folder.
 */
export async function openArgument(
  text: string,
  options: RepositoryOptions & { cwd: string },
): Promise<OpenedArgument> {
  const { cwd } = options;
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(text)) {
    throw new GateError('a spec is never fetched from a URL. Download it, and name the file.');
  }
  const [, ref, path] = /^([^:]+):(.*)$/s.exec(text) ?? [];
  const isDrive = sep === '\\' && /^[a-z]:[\\/]/i.test(text);
  if (ref === undefined || path === undefined || isDrive || existsSync(resolve(cwd, text))) {
    return { ...treeAround(text, cwd), close: async () => undefined };
  }
  const top = repositoryRoot(cwd);
  if (top === undefined) {
    throw new GateError(
      `there is no such file, and no git repository here in which to look for ${code(ref)}. Check the path, or run inside a clone.`,
      { file: text },
    );
  }
  const { Repository } = await import('./git/repository.ts');
  const repository = new Repository(top, options);
  try {
    const revision = await repository.revision(ref);
    const fromHere = relative(top, resolve(cwd, path)).split(sep).join('/') || '.';
    const fromTop = /^(?:\.\.?(?:[\\/]|$)|\/)/.test(path)
      ? fromHere
      : posix.normalize(path.split(sep).join('/'));
    const isHere =
      fromHere !== fromTop &&
      !(await exists(revision.tree, fromTop)) &&
      (await exists(revision.tree, fromHere));
    return {
      tree: revision.tree,
      file: isHere ? fromHere : fromTop,
      revision,
      close: () => repository.close(),
    };
  } catch (error) {
    await repository.close();
    throw error;
  }
}

async function exists(tree: FileTree, path: string): Promise<boolean> {
  return (await tree.read(path)) !== undefined || (await tree.list(path)).length > 0;
}
