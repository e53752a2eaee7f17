import type { TimeBudget } from './time-budget.ts';

const UPLOAD_BYTES_PER_MS = 500;

/**
 * A fetch that gives up in time and reads the whole reply before it returns: Octokit takes a body
 * that breaks off for an empty one.
 */
export function timedFetch(send: typeof fetch, budget: TimeBudget): typeof fetch {
  return async (url, init) => {
    const uploadMs = typeof init?.body === 'string' ? init.body.length / UPLOAD_BYTES_PER_MS : 0;
    const limitMs = Math.ceil(Math.min(budget.limits.requestMs + uploadMs, budget.leftMs));
    const signal = AbortSignal.timeout(limitMs);
    try {
      const response = await send(url, { ...init, signal });
      const body = await response.text();
      // A proxy's or a sign-in page can come with status 200.
      if (response.ok && body !== '' && !response.headers.get('content-type')?.includes('json')) {
        throw new Error('the reply is not JSON');
      }
      const { status, headers } = response;
      return new Response(body === '' ? null : body, { status, headers: [...headers] });
    } catch (error) {
      if (!signal.aborted) throw error;
      throw new Error(`no reply within ${Math.ceil(limitMs / 1000)} s`, { cause: error });
    }
  };
}
