import type { GithubClient } from './client.ts';

export interface BranchCommit {
  readonly branch: string;
  /** The commit fails with STALE_DATA unless the branch still points here. */
  readonly expectedHead: string;
  readonly headline: string;
  readonly body: string;
  /** Undefined content deletes the file. */
  readonly files: readonly { path: string; content: Uint8Array | string | undefined }[];
}

const MUTATION = `mutation Commit($input: CreateCommitOnBranchInput!) {
  createCommitOnBranch(input: $input) { commit { oid } }
}`;

/** One signed commit in one call; `expectedHead` keeps a retry from making a second. Gives its id. */
export async function commitOnBranch(client: GithubClient, commit: BranchCommit): Promise<string> {
  type Reply = { createCommitOnBranch: { commit: { oid: string } } };
  const input = {
    branch: {
      repositoryNameWithOwner: `${client.repo.owner}/${client.repo.repo}`,
      branchName: commit.branch,
    },
    expectedHeadOid: commit.expectedHead,
    message: { headline: commit.headline, body: commit.body },
    fileChanges: {
      additions: commit.files.flatMap(({ path, content }) =>
        content === undefined ? [] : { path, contents: Buffer.from(content).toString('base64') },
      ),
      deletions: commit.files.flatMap(({ path, content }) =>
        content === undefined ? { path } : [],
      ),
    },
  };
  const reply = await client.call(({ graphql }) => graphql<Reply>(MUTATION, { input }));
  return reply.createCommitOnBranch.commit.oid;
}
