import { existsSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { GateError } from '../../errors/gate-error.ts';
import { Git, type GitConfig, type Variables } from './git.ts';
import { ObjectReader } from './object-reader.ts';

/** The user's own clone. It is only ever read. */
export interface Clone {
  readonly top: string;
  readonly git: Git;
  readonly objects: ObjectReader;
  /** Its own configuration, with the files that this includes. */
  readonly config: GitConfig;
  readonly isShallow: boolean;
  /** It lacks trees or blobs, which git would fetch one by one. */
  readonly isPartial: boolean;
  readonly isOurs: boolean;
  readonly objectFormat: string;
}

export async function openClone(top: string, env: Variables): Promise<Clone> {
  if (!existsSync(join(top, '.git'))) {
    throw new GateError(
      `${top} is not a git repository, so there is no release to compare with. Run in a clone (actions/checkout makes none where git is not installed), or set \`baseline\` to \`file:<path>\`.`,
    );
  }
  // In a container the clone belongs to another user. Trusting it is safe because these settings
  // keep git from running any program that the clone's configuration names.
  const git = new Git({
    cwd: top,
    env,
    config: [
      ['safe.directory', realpathSync(top).replaceAll('\\', '/')],
      ['core.fsmonitor', 'false'],
    ],
    // Before 2.38 git ignores `safe.directory` from the environment, but trusts a named GIT_DIR.
    variables: { GIT_ALLOW_PROTOCOL: 'none', GIT_DIR: join(top, '.git'), GIT_WORK_TREE: top },
  });
  const [shallow, objectFormat = 'sha1'] = await git.lines([
    'rev-parse',
    '--is-shallow-repository',
    '--show-object-format',
  ]);
  const config = parseConfig(await git.run(['config', '--local', '--includes', '--list', '-z']));
  return {
    top,
    git,
    objects: new ObjectReader(git),
    config,
    isShallow: shallow === 'true',
    isPartial: config.some(([key]) =>
      /^remote\..*\.promisor$|^extensions\.partialclone$/.test(key),
    ),
    isOurs: [undefined, statSync(join(top, '.git')).uid].includes(process.getuid?.()),
    objectFormat,
  };
}

function parseConfig(listing: string): GitConfig {
  const records = listing.split('\0').filter(Boolean);
  return records.map((record) => {
    const [key = '', ...value] = record.split('\n');
    return [key, value.length === 0 ? 'true' : value.join('\n')];
  });
}

/** The id of the commit that a revision names in a repository, if it is there. */
export async function commitIn(git: Git, revision: string): Promise<string | undefined> {
  const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`];
  const { ok, stdout } = await git.attempt(args);
  return ok && isObjectId(stdout.trim()) ? stdout.trim() : undefined;
}

/** Read from the commit itself, since git hides the parents at a shallow clone's edge. */
export async function parentsOf(clone: Clone, commit: string): Promise<string[]> {
  const [header = ''] = (await clone.objects.read(commit))?.content.toString().split('\n\n') ?? [];
  return header.match(/(?<=^parent )[\da-f]+$/gm) ?? [];
}

export function isObjectId(text: string): boolean {
  return /^(?:[\da-f]{40}|[\da-f]{64})$/.test(text);
}
