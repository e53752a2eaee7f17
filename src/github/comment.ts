import type { GithubClient } from './client.ts';
import { ownComments } from './own-comments.ts';

export const COMMENT_LIMIT = 65_536;

export async function createComment(
  client: GithubClient,
  pull: number,
  body: string,
): Promise<void> {
  const [firstLine = ''] = body.split('\n', 1);
  await client.call<unknown>(
    ({ request }) =>
      request('POST /repos/{owner}/{repo}/issues/{issue_number}/comments', {
        ...client.repo,
        issue_number: pull,
        body,
      }),
    async () => (await ownComments(client, pull)).find((own) => own.body.startsWith(firstLine)),
  );
}

export async function updateComment(client: GithubClient, id: string, body: string): Promise<void> {
  const mutation = `mutation UpdateComment($input: UpdateIssueCommentInput!) {
    updateIssueComment(input: $input) { clientMutationId }
  }`;
  await client.call(({ graphql }) => graphql(mutation, { input: { id, body } }));
}

export async function deleteComment(client: GithubClient, id: string): Promise<void> {
  const mutation = `mutation DeleteComment($input: DeleteIssueCommentInput!) {
    deleteIssueComment(input: $input) { clientMutationId }
  }`;
  await client.call(({ graphql }) => graphql(mutation, { input: { id } }));
}
