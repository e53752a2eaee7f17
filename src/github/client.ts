import { Octokit } from '@octokit/core';
import { setTimeout as sleep } from 'node:timers/promises';
import { GithubError, toGithubError } from './github-error.ts';
import { TimeBudget } from './time-budget.ts';
import { timedFetch } from './timed-fetch.ts';

export interface ClientOptions {
  readonly apiUrl: string;
  /** `owner/name`. */
  readonly repository: string;
  readonly token: string;
  readonly fetch?: typeof fetch | undefined;
  readonly budget?: TimeBudget | undefined;
}

export interface GithubClient {
  readonly repo: { readonly owner: string; readonly repo: string };
  /**
   * Makes one call, with retries, and throws only GithubError. A call that must not happen twice
   * gives `findEffect`: after a lost reply, what that finds stands for the reply.
   */
  call<T>(
    send: (octokit: Octokit) => Promise<T>,
    findEffect?: () => Promise<T | undefined>,
  ): Promise<T>;
}

const ignore = (): void => {};

// Octokit's own retry plugins repeat a POST whose reply was lost, and do not bound the total wait.
export function createClient(options: ClientOptions): GithubClient {
  const [owner = '', repo = ''] = options.repository.split('/');
  const budget = options.budget ?? new TimeBudget();
  const log = { debug: ignore, info: ignore, warn: ignore, error: ignore };
  const octokit = new Octokit({
    auth: options.token,
    baseUrl: options.apiUrl.replace(/\/+$/, ''),
    userAgent: 'contract-gate',
    log,
    request: { fetch: timedFetch(options.fetch ?? fetch, budget), log },
  });
  let rateLimit: { error: GithubError; until: number } | undefined;

  async function pause(ms: number, cause: GithubError): Promise<void> {
    if (ms >= budget.leftMs) throw cause;
    await sleep(ms);
    budget.lose(ms);
  }

  async function attempt<T>(send: (octokit: Octokit) => Promise<T>): Promise<T> {
    const heldMs = (rateLimit?.until ?? 0) - Date.now();
    if (rateLimit && heldMs > 0) await pause(heldMs, rateLimit.error);
    if (budget.leftMs <= 0)
      throw new GithubError('unavailable', 'earlier calls timed out or failed');
    const start = performance.now();
    try {
      const reply = await send(octokit);
      budget.spend(performance.now() - start);
      return reply;
    } catch (thrown) {
      budget.lose(performance.now() - start);
      const error = toGithubError(thrown);
      const { waitMs } = error.details;
      if (waitMs !== undefined) rateLimit = { error, until: Date.now() + waitMs };
      throw error;
    }
  }

  return {
    repo: { owner, repo },
    async call(send, findEffect) {
      for (let retries = 0; ; retries++) {
        try {
          return await attempt(send);
        } catch (thrown) {
          const error = toGithubError(thrown);
          if (error.kind !== 'unavailable' && error.kind !== 'rate-limit') throw error;
          const pauseMs = budget.limits.pausesMs[retries];
          if (pauseMs !== undefined) await pause(pauseMs, error);
          const effect = error.kind === 'unavailable' ? await findEffect?.() : undefined;
          if (effect !== undefined) return effect;
          if (pauseMs === undefined) throw error;
        }
      }
    },
  };
}
