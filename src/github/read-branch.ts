import type { GithubClient } from './client.ts';
import { GithubError } from './github-error.ts';

export { blobId } from './blob-id.ts';

export interface Branch {
  readonly name: string;
  readonly commit: string;
  readonly tree: string;
}

export interface StoredFile {
  readonly sha: string;
  readonly mode: string;
}

/** The branch, by default the repository's default one; undefined if there is no such branch. */
export async function readBranch(client: GithubClient, name?: string): Promise<Branch | undefined> {
  const branch = name ?? (await defaultBranch(client));
  const commit = await readTip(client, branch);
  if (commit === undefined) return undefined;
  const { data } = await client.call(({ request }) =>
    request('GET /repos/{owner}/{repo}/git/commits/{commit_sha}', {
      ...client.repo,
      commit_sha: commit,
    }),
  );
  return { name: branch, commit, tree: data.tree.sha };
}

/** Every file under `folder`, by its path from the top of the repository. */
export async function listFiles(
  client: GithubClient,
  branch: Branch,
  folder: string,
): Promise<Map<string, StoredFile>> {
  const names = folder.split('/').filter((name) => name !== '' && name !== '.');
  let tree: string | undefined = branch.tree;
  for (const name of names) {
    const entries: TreeEntry[] = await readTree(client, tree, false);
    tree = entries.find((entry) => entry.path === name && entry.type === 'tree')?.sha;
    if (tree === undefined) return new Map();
  }
  const files = (await readTree(client, tree, true)).filter((entry) => entry.type !== 'tree');
  return new Map(files.map(({ path, sha, mode }) => [[...names, path].join('/'), { sha, mode }]));
}

export async function readBlob(client: GithubClient, sha: string): Promise<Uint8Array> {
  const { data } = await client.call(({ request }) =>
    request('GET /repos/{owner}/{repo}/git/blobs/{file_sha}', { ...client.repo, file_sha: sha }),
  );
  return Buffer.from(data.content, 'base64');
}

async function defaultBranch(client: GithubClient): Promise<string> {
  const { data } = await client.call(({ request }) =>
    request('GET /repos/{owner}/{repo}', { ...client.repo }),
  );
  return data.default_branch;
}

async function readTip(client: GithubClient, branch: string): Promise<string | undefined> {
  try {
    const { data } = await client.call(({ request }) =>
      request('GET /repos/{owner}/{repo}/git/ref/{ref}', {
        ...client.repo,
        ref: `heads/${branch}`,
      }),
    );
    return data.object.sha;
  } catch (error) {
    // 409 is the answer of a repository with no commit.
    const status = error instanceof GithubError ? error.details.status : undefined;
    if (status === 404 || status === 409) return undefined;
    throw error;
  }
}

interface TreeEntry extends StoredFile {
  readonly path: string;
  readonly type: string;
}

async function readTree(client: GithubClient, sha: string, deep: boolean): Promise<TreeEntry[]> {
  const { data } = await client.call(({ request }) =>
    request('GET /repos/{owner}/{repo}/git/trees/{tree_sha}', {
      ...client.repo,
      tree_sha: sha,
      ...(deep && { recursive: '1' }),
    }),
  );
  if (data.truncated) throw new GithubError('rejected', 'the folder has too many files to list');
  return data.tree;
}
