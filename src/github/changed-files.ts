import type { GithubClient } from './client.ts';

export interface ChangedFile {
  readonly path: string;
  /** The path at the merge base. */
  readonly previousPath: string;
  /** The blob at the head; undefined for a deleted file. */
  readonly blob: string | undefined;
  /** The diff's hunks. GitHub gives none for a large or binary file. */
  readonly patch: string | undefined;
}

const PAGE_SIZE = 100;
// GitHub lists no more than 3,000 files.
const MOST_PAGES = 30;

export async function changedFiles(client: GithubClient, pull: number): Promise<ChangedFile[]> {
  const files: ChangedFile[] = [];
  for (let page = 1; page <= MOST_PAGES; page++) {
    const { data } = await client.call(({ request }) =>
      request('GET /repos/{owner}/{repo}/pulls/{pull_number}/files', {
        ...client.repo,
        pull_number: pull,
        per_page: PAGE_SIZE,
        page,
      }),
    );
    for (const file of data) {
      files.push({
        path: file.filename,
        previousPath: file.previous_filename ?? file.filename,
        blob: file.status === 'removed' ? undefined : (file.sha ?? undefined),
        patch: file.patch,
      });
    }
    if (data.length < PAGE_SIZE) break;
  }
  return files;
}
