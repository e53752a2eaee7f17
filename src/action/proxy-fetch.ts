import { HttpClient } from '@actions/http-client';
import { fetch as fetchThrough } from 'undici';

/** A fetch that honours `https_proxy` and `no_proxy`, as a self-hosted runner may need. */
export function proxyFetch(): typeof fetch {
  const client = new HttpClient();
  return (url, init) => {
    const dispatcher = client.getAgentDispatcher(url instanceof Request ? url.url : String(url));
    if (!dispatcher) return fetch(url, init);
    // Node's own fetch and the package declare the same types twice over.
    const send = fetchThrough as unknown as (url: unknown, init: object) => Promise<Response>;
    return send(url, { ...init, dispatcher });
  };
}
