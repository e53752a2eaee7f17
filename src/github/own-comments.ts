import type { GithubClient } from './client.ts';

/** A comment that the token's own account wrote. Anyone can paste a marker, but not be its author. */
export interface OwnComment {
  /** The GraphQL node id. */
  readonly id: string;
  readonly body: string;
}

interface CommentNode extends OwnComment {
  readonly viewerDidAuthor: boolean;
}

interface Page<Node> {
  readonly nodes: (Node | null)[];
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
}

const MOST_PAGES = 30;
const COMMENT = 'id body viewerDidAuthor';

/** Our comments in the pull request's conversation, oldest first. */
export async function ownComments(client: GithubClient, pull: number): Promise<OwnComment[]> {
  return onlyOwn(await allNodes<CommentNode>(client, pull, 'comments', COMMENT));
}

/** Our comments that start a thread on a line of the pull request's diff. */
export async function ownReviewComments(client: GithubClient, pull: number): Promise<OwnComment[]> {
  const threads = await allNodes<{ comments: { nodes: (CommentNode | null)[] } }>(
    client,
    pull,
    'reviewThreads',
    `comments(first: 1) { nodes { ${COMMENT} } }`,
  );
  return onlyOwn(threads.flatMap((thread) => thread.comments.nodes));
}

function onlyOwn(comments: (CommentNode | null)[]): OwnComment[] {
  return comments.flatMap((node) =>
    node?.viewerDidAuthor ? { id: node.id, body: node.body } : [],
  );
}

async function allNodes<Node>(
  client: GithubClient,
  pull: number,
  connection: 'comments' | 'reviewThreads',
  selection: string,
): Promise<Node[]> {
  type Reply = { repository: { pullRequest: Record<typeof connection, Page<Node>> } };
  const query = `query OwnComments($owner: String!, $repo: String!, $pull: Int!, $after: String) {
    repository(owner: $owner, name: $repo) {
      pullRequest(number: $pull) {
        ${connection}(first: 100, after: $after) {
          nodes { ${selection} }
          pageInfo { hasNextPage endCursor }
        }
      }
    }
  }`;
  const nodes: Node[] = [];
  let after: string | null = null;
  for (let count = 0; count < MOST_PAGES; count++) {
    const variables = { ...client.repo, pull, after };
    const reply: Reply = await client.call(({ graphql }) => graphql<Reply>(query, variables));
    const page = reply.repository.pullRequest[connection];
    nodes.push(...page.nodes.filter((node) => node !== null));
    if (!page.pageInfo.hasNextPage) break;
    after = page.pageInfo.endCursor;
  }
  return nodes;
}
