import type { Settings } from '../config/settings.ts';
import { GateError } from '../errors/gate-error.ts';
import type { GateEnvironment } from '../gate/environment.ts';
import type { GateOutcome } from '../gate/outcome.ts';

export interface PublishingRun {
  readonly settings: Settings;
  readonly environment: GateEnvironment;
  readonly outcome: GateOutcome;
  readonly token: string | undefined;
}

/** On a release that passes, proposes the SDKs to sdk.publish. Gives the pull request's address. */
export async function publishSdksStep(run: PublishingRun): Promise<string | undefined> {
  const { settings, environment, outcome, token } = run;
  const { event, github, fetch, log } = environment;
  const [target, sdks] = [settings.sdk.publish, outcome.sdks];
  if (target === undefined || sdks.length === 0) return undefined;
  if (event?.tag === undefined || !['push', 'release'].includes(event.name ?? '')) {
    log?.('The SDKs are not published: that happens on a tag push or a release only.');
    return undefined;
  }
  if (outcome.exitCode !== 0) {
    log?.('The SDKs are not published, because the check fails.');
    return undefined;
  }
  if (!token || github === undefined) {
    throw new GateError(
      `sdk.publish needs a token that may write contents and pull requests in ${target.repo}. Pass it as the sdk-token input.`,
    );
  }
  const { publishSdks } = await import('../release/publish/publish-sdks.ts');
  const source = { repository: github.repository, tag: event.tag };
  const url = await publishSdks({ target, sdks, source, apiUrl: github.apiUrl, token, fetch });
  log?.(url ? `The SDKs are proposed in ${url}` : `${target.repo} already has these SDKs.`);
  return url;
}
