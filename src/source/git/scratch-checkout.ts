import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Git, type Variables } from './git.ts';

export interface CheckoutSource {
  readonly commit: string;
  /** The object folders that between them hold all of the commit. */
  readonly objects: readonly string[];
  readonly objectFormat: string;
}

/** Makes an empty folder a clone of depth 1 that has no remote, and so no credentials. */
export async function checkOut(
  folder: string,
  source: CheckoutSource,
  env: Variables,
): Promise<void> {
  const { commit, objects, objectFormat } = source;
  const git = new Git({ cwd: folder, env, variables: { GIT_LFS_SKIP_SMUDGE: '1' } });
  await git.run(['init', '--quiet', '--template=', `--object-format=${objectFormat}`]);
  await mkdir(join(folder, '.git/objects/info'), { recursive: true });
  await writeFile(join(folder, '.git/objects/info/alternates'), `${objects.join('\n')}\n`);
  await writeFile(join(folder, '.git/shallow'), `${commit}\n`);
  await git.run(['read-tree', '--reset', '-u', commit]);
  await writeFile(join(folder, '.git/HEAD'), `${commit}\n`);
}
