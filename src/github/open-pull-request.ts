import type { GithubClient } from './client.ts';

export interface PullRequestDraft {
  /** Branches of the client's repository. */
  readonly head: string;
  readonly base: string;
  readonly title: string;
  readonly body: string;
}

export interface OpenedPullRequest {
  readonly number: number;
  readonly url: string;
  readonly created: boolean;
}

interface Stored {
  readonly number: number;
  readonly html_url: string;
  readonly title: string;
  readonly body: string | null;
}

/** Opens the pull request, or brings the open one's title and body up to date. */
export async function openPullRequest(
  client: GithubClient,
  draft: PullRequestDraft,
): Promise<OpenedPullRequest> {
  const open = await findOpen(client, draft);
  if (!open) {
    const created = await client.call<Stored>(
      async ({ request }) =>
        (await request('POST /repos/{owner}/{repo}/pulls', { ...client.repo, ...draft })).data,
      () => findOpen(client, draft),
    );
    return { number: created.number, url: created.html_url, created: true };
  }
  const { title, body } = draft;
  if (open.title !== title || open.body !== body) {
    await client.call(({ request }) =>
      request('PATCH /repos/{owner}/{repo}/pulls/{pull_number}', {
        ...client.repo,
        pull_number: open.number,
        title,
        body,
      }),
    );
  }
  return { number: open.number, url: open.html_url, created: false };
}

async function findOpen(
  client: GithubClient,
  { head, base }: PullRequestDraft,
): Promise<Stored | undefined> {
  const { data } = await client.call(({ request }) =>
    request('GET /repos/{owner}/{repo}/pulls', {
      ...client.repo,
      state: 'open',
      head: `${client.repo.owner}:${head}`,
      base,
    }),
  );
  return data[0];
}
