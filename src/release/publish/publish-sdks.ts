import type { SdkPublishing } from '../../config/settings.ts';
import { GateError } from '../../errors/gate-error.ts';
import { createClient, type GithubClient } from '../../github/client.ts';
import { explainFailure } from '../../github/explain-failure.ts';
import { GithubError } from '../../github/github-error.ts';
import { openPullRequest } from '../../github/open-pull-request.ts';
import { pushFiles } from '../../github/push-files.ts';
import { readBranch } from '../../github/read-branch.ts';
import type { GeneratedSdk } from '../generated-sdk.ts';
import { checkTarget } from './check-target.ts';
import { describeRelease, type Release } from './describe-release.ts';
import { remoteChanges } from './remote-changes.ts';
import { sdkBranch, startingPoint } from './sdk-branch.ts';

export interface Publication extends Release {
  readonly apiUrl: string;
  readonly token: string;
  readonly fetch?: typeof fetch | undefined;
}

/** Gives the pull request's address; undefined when the default branch already has these SDKs. */
export async function publishSdks(publication: Publication): Promise<string | undefined> {
  const { target, sdks, source, apiUrl, token, fetch } = publication;
  checkTarget(target);
  const client = createClient({ apiUrl, repository: target.repo, token, fetch });
  const { title, body } = describeRelease(publication);
  const head = sdkBranch(target, source.repository);
  const explained = <T>(work: Promise<T>, action: string, permission: string): Promise<T> =>
    work.catch((error: unknown) => {
      if (!(error instanceof GithubError)) throw error;
      const isAccess = error.kind === 'forbidden' || [401, 404].includes(error.details.status ?? 0);
      const cure = isAccess
        ? "Give the sdk-token input a token for that repository: the workflow's own cannot write to another."
        : 'Run the job again.';
      throw new GateError(
        `Could not ${action} ${target.repo}: ${explainFailure(error, permission)}. ${cure}`,
      );
    });

  const base = await explained(
    commit(client, target, sdks, head, title),
    'commit the SDKs to',
    'contents: write',
  );
  if (base === undefined) return undefined;
  const opening = openPullRequest(client, { head, base, title, body });
  return (await explained(opening, 'open the pull request in', 'pull-requests: write')).url;
}

/** Gives the name of the default branch, unless there is nothing to merge into it. */
async function commit(
  client: GithubClient,
  target: SdkPublishing,
  sdks: readonly GeneratedSdk[],
  branch: string,
  message: string,
): Promise<string | undefined> {
  const base = await readBranch(client);
  if (base === undefined) {
    throw new GateError(
      `${target.repo} is empty, so it can take no pull request. Push a first commit there.`,
    );
  }
  if (branch === base.name) {
    throw new GateError(
      `sdk.publish.branch is ${branch}, the default branch of ${target.repo}. Name a branch for the pull request, or leave it out.`,
    );
  }
  const againstBase = await remoteChanges(client, base, target, sdks);
  if (againstBase.length === 0) return undefined;
  const { parent, force } = await startingPoint(client, target, branch, base);
  const files = parent === base ? againstBase : await remoteChanges(client, parent, target, sdks);
  await pushFiles(client, { branch, parent, message, files, force });
  return base.name;
}
