import type { GithubClient } from './client.ts';

export interface HeadCommit {
  readonly id: string;
  readonly message: string;
  /** True of a commit made through the API or the website, until someone amends or rebases it. */
  readonly signedByGithub: boolean;
}

interface CommitNode {
  oid: string;
  message: string;
  signature: { wasSignedByGitHub: boolean } | null;
}

interface Reply {
  repository: { ref: { target: { history: { nodes: CommitNode[] } } } | null };
}

const QUERY = `query HeadCommits($owner: String!, $repo: String!, $ref: String!, $count: Int!) {
  repository(owner: $owner, name: $repo) {
    ref(qualifiedName: $ref) {
      target {
        ... on Commit {
          history(first: $count) { nodes { oid message signature { wasSignedByGitHub } } }
        }
      }
    }
  }
}`;

/** The last commits of a branch, newest first; none if the branch is gone. */
export async function headCommits(
  client: GithubClient,
  branch: string,
  count: number,
): Promise<HeadCommit[]> {
  const variables = { ...client.repo, ref: `refs/heads/${branch}`, count };
  const { repository } = await client.call(({ graphql }) => graphql<Reply>(QUERY, variables));
  return (repository.ref?.target.history.nodes ?? []).map((node) => ({
    id: node.oid,
    message: node.message,
    signedByGithub: node.signature?.wasSignedByGitHub ?? false,
  }));
}
