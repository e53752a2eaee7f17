import { isUtf8 } from 'node:buffer';
import type { GithubClient } from './client.ts';
import { readBranch, type Branch } from './read-branch.ts';

export interface PushedFile {
  readonly path: string;
  /** Undefined deletes the file, which must exist. */
  readonly content: Uint8Array | string | undefined;
  readonly executable?: boolean | undefined;
}

export interface Push {
  readonly branch: string;
  readonly parent: Branch;
  readonly message: string;
  readonly files: readonly PushedFile[];
  /** Move the branch even if `parent` does not descend from it. */
  readonly force?: boolean | undefined;
}

type Entry = { path: string; mode: '100644' | '100755'; type: 'blob' } & (
  { sha: string | null } | { content: string }
);

// GitHub times out on a large tree, so one is built in steps.
const ENTRIES_A_CALL = 200;
const LARGEST_INLINE_FILE = 500_000;

/**
 * Makes one commit on `parent` and points `branch` at it. Gives the commit, or undefined when
 * `parent` or the branch already holds the result.
 */
export async function pushFiles(client: GithubClient, push: Push): Promise<string | undefined> {
  const tree = await writeTree(client, push.parent.tree, push.files);
  if (tree === push.parent.tree) return undefined;
  const existing = await readBranch(client, push.branch);
  if (existing?.tree === tree) return undefined;

  const { data } = await client.call(({ request }) =>
    request('POST /repos/{owner}/{repo}/git/commits', {
      ...client.repo,
      message: push.message,
      tree,
      parents: [push.parent.commit],
    }),
  );
  const target = { ...client.repo, sha: data.sha };
  const ref = `heads/${push.branch}`;
  await client.call<unknown>(
    ({ request }) =>
      existing
        ? request('PATCH /repos/{owner}/{repo}/git/refs/{ref}', {
            ...target,
            ref,
            force: push.force ?? false,
          })
        : request('POST /repos/{owner}/{repo}/git/refs', { ...target, ref: `refs/${ref}` }),
    async () => (await readBranch(client, push.branch))?.commit === data.sha || undefined,
  );
  return data.sha;
}

async function writeTree(
  client: GithubClient,
  base: string,
  files: readonly PushedFile[],
): Promise<string> {
  let tree = base;
  for (let start = 0; start < files.length; start += ENTRIES_A_CALL) {
    const entries: Entry[] = [];
    for (const file of files.slice(start, start + ENTRIES_A_CALL)) {
      entries.push(await entryOf(client, file));
    }
    const body = { ...client.repo, base_tree: tree, tree: entries };
    const { data } = await client.call(({ request }) =>
      request('POST /repos/{owner}/{repo}/git/trees', body),
    );
    tree = data.sha;
  }
  return tree;
}

/** Text goes inside the tree's own request: a call for each file would reach the rate limit. */
async function entryOf(client: GithubClient, file: PushedFile): Promise<Entry> {
  const mode = file.executable ? '100755' : '100644';
  const entry = { path: file.path, mode, type: 'blob' } as const;
  if (file.content === undefined) return { ...entry, sha: null };
  const bytes = Buffer.from(file.content);
  if (bytes.length <= LARGEST_INLINE_FILE && isUtf8(bytes) && !bytes.includes(0)) {
    return { ...entry, content: bytes.toString() };
  }
  const { data } = await client.call(({ request }) =>
    request('POST /repos/{owner}/{repo}/git/blobs', {
      ...client.repo,
      content: bytes.toString('base64'),
      encoding: 'base64',
    }),
  );
  return { ...entry, sha: data.sha };
}
