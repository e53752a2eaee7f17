import type { GithubClient } from './client.ts';

export interface Status {
  readonly context: string;
  readonly state: 'success' | 'failure' | 'error' | 'pending';
  readonly description: string;
  readonly url: string;
}

const LONGEST_DESCRIPTION = 140;

/** Posting twice does no harm: only the latest status of a context counts. */
export async function postStatus(
  client: GithubClient,
  commit: string,
  { context, state, description, url }: Status,
): Promise<void> {
  await client.call(({ request }) =>
    request('POST /repos/{owner}/{repo}/statuses/{sha}', {
      ...client.repo,
      sha: commit,
      context,
      state,
      description: fitDescription(description),
      target_url: url,
    }),
  );
}

/** The latest status of each context. */
export async function latestStatuses(client: GithubClient, commit: string): Promise<Status[]> {
  const { data } = await client.call(({ request }) =>
    request('GET /repos/{owner}/{repo}/commits/{ref}/status', {
      ...client.repo,
      ref: commit,
      per_page: 100,
    }),
  );
  return data.statuses.map((status) => ({
    context: status.context,
    state: status.state as Status['state'],
    description: status.description ?? '',
    url: status.target_url ?? '',
  }));
}

/** GitHub refuses a longer description, and one with a character of four bytes. */
function fitDescription(description: string): string {
  const text = description.replace(/[\u{10000}-\u{10ffff}\p{Cs}]/gu, '?');
  return text.length <= LONGEST_DESCRIPTION ? text : `${text.slice(0, LONGEST_DESCRIPTION - 1)}…`;
}
