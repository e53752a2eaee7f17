import type { SdkPublishing } from '../../config/settings.ts';
import type { GithubClient } from '../../github/client.ts';
import { type Branch, readBranch } from '../../github/read-branch.ts';

/** The same in every release, and another for each service that publishes to one repository. */
export function sdkBranch({ branch, path = '' }: SdkPublishing, source: string): string {
  const words = `${source.split('/').at(-1)} ${path}`.toLowerCase().match(/[a-z0-9]+/g) ?? [];
  return branch ?? `contract-gate/${['sdk', ...new Set(words)].join('-')}`;
}

/**
 * A branch is added to, so that what others pushed to it stays. Once its pull request is closed it
 * starts again from the base, as it would conflict with its own squashed commits; the closed pull
 * request keeps them.
 */
export async function startingPoint(
  client: GithubClient,
  target: SdkPublishing,
  name: string,
  base: Branch,
): Promise<{ parent: Branch; force: boolean }> {
  const branch = await readBranch(client, name);
  if (branch === undefined) return { parent: base, force: false };
  const { data: pulls } = await client.call(({ request }) =>
    request('GET /repos/{owner}/{repo}/pulls', {
      ...client.repo,
      state: 'all',
      head: `${client.repo.owner}:${name}`,
    }),
  );
  // A branch that the config names may be one that people work on, so only a merge frees it.
  const isSpent =
    pulls.every(({ state }) => state === 'closed') &&
    pulls.some((pull) => pull.head.sha === branch.commit && (pull.merged_at || !target.branch));
  return isSpent ? { parent: base, force: true } : { parent: branch, force: false };
}
