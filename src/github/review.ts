import type { GithubClient } from './client.ts';
import { ownReviewComments } from './own-comments.ts';

/** A line of a pull request's diff: LEFT counts in the merge base's file, RIGHT in the head's. */
export interface DiffLine {
  readonly path: string;
  readonly side: 'LEFT' | 'RIGHT';
  readonly line: number;
}

export interface Review {
  /** The head whose diff the lines belong to. */
  readonly commit: string;
  readonly body: string;
  /** The first line of each body must tell it from our other comments. */
  readonly comments: readonly (DiffLine & { readonly body: string })[];
}

export async function createReview(
  client: GithubClient,
  pull: number,
  { commit, body, comments }: Review,
): Promise<void> {
  const [firstLine = ''] = comments[0]?.body.split('\n', 1) ?? [];
  await client.call<unknown>(
    ({ request }) =>
      request('POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews', {
        ...client.repo,
        pull_number: pull,
        commit_id: commit,
        event: 'COMMENT',
        body,
        comments: [...comments],
      }),
    async () =>
      (await ownReviewComments(client, pull)).find((own) => own.body.startsWith(firstLine)),
  );
}

export async function updateReviewComment(
  client: GithubClient,
  id: string,
  body: string,
): Promise<void> {
  const mutation = `mutation UpdateReviewComment($input: UpdatePullRequestReviewCommentInput!) {
    updatePullRequestReviewComment(input: $input) { clientMutationId }
  }`;
  const input = { pullRequestReviewCommentId: id, body };
  await client.call(({ graphql }) => graphql(mutation, { input }));
}
