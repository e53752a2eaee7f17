import { unescape } from 'node:querystring';
import { GateError, messageOf } from '../../errors/gate-error.ts';
import type { Document } from '../../source/document.ts';
import { parseDocument } from '../../source/parse-document.ts';
import { Entry } from '../entry.ts';
import type { BrokerAccess } from '../sources.ts';

export interface BrokerOptions {
  readonly fetch?: typeof fetch | undefined;
  /** For all requests together. */
  readonly timeLimitMs?: number | undefined;
}

const TIME_LIMIT_MS = 30_000;
const MOST_AT_ONCE = 6;
const MOST_REDIRECTS = 5;
const MOST_PAGES = 100;
const MOST_BYTES = 100 * 2 ** 20;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

/** Reads HAL from a Pact Broker. Every failure is a GateError that holds no credentials. */
export class BrokerClient {
  readonly #base: URL;
  readonly #authorization: string | undefined;
  readonly #fetch: typeof fetch;
  readonly #timeLimitMs: number;
  readonly #deadline: AbortSignal;
  readonly #lanes: Promise<unknown>[] = Array.from({ length: MOST_AT_ONCE }, () =>
    Promise.resolve(),
  );

  constructor(access: BrokerAccess, options: BrokerOptions = {}) {
    const url = webUrl(access.url.trim());
    if (!url) throw new GateError('its address is not an http or https URL. Correct it.');
    this.#authorization = authorizationOf(access, url);
    this.#base = new URL(labelOf(url).replace(/\/*$/, '/'));
    this.#fetch = options.fetch ?? fetch;
    this.#timeLimitMs = options.timeLimitMs ?? TIME_LIMIT_MS;
    this.#deadline = AbortSignal.timeout(this.#timeLimitMs);
  }

  /** The address of a route below the broker's own. */
  route(...segments: string[]): URL {
    return new URL(`./${segments.map(encodeURIComponent).join('/')}`, this.#base);
  }

  /** Where a HAL link leads. */
  target(link: Entry): URL {
    const url = webUrl(String(link.get('href')?.value ?? 'none:'), this.#base);
    if (!url) throw link.error('this link is not an http or https URL.');
    return url;
  }

  /** Undefined where the broker has no such resource. */
  get(url: URL): Promise<Document | undefined> {
    const reply = (this.#lanes.shift() ?? Promise.resolve()).then(() => this.#read(url));
    this.#lanes.push(reply.catch(() => undefined));
    return reply;
  }

  /** Every page of a collection; none where the broker has no such resource. */
  async pages(first: URL): Promise<Entry[]> {
    const pages: Entry[] = [];
    for (let url: URL | undefined = first; url;) {
      if (pages.length === MOST_PAGES) {
        throw new GateError(`${labelOf(first)} has more than ${MOST_PAGES} pages.`);
      }
      const document = await this.get(url);
      if (!document && pages.length > 0) throw new GateError(`${labelOf(url)} answered 404.`);
      if (!document) break;
      const page = new Entry(document);
      pages.push(page);
      const next = page.get('_links')?.get('next');
      url = next && this.target(next);
    }
    return pages;
  }

  async #read(url: URL): Promise<Document | undefined> {
    let bytes: Uint8Array | undefined;
    try {
      bytes = await this.#download(url);
    } catch (error) {
      if (error instanceof GateError) throw error;
      const reason = this.#deadline.aborted
        ? `did not answer within ${this.#timeLimitMs / 1000} s`
        : `could not be reached (${causeOf(error)})`;
      throw new GateError(`${labelOf(url)} ${reason}.`);
    }
    if (!bytes) return undefined;
    if (!/^\s*\{/.test(new TextDecoder().decode(bytes.subarray(0, 100)))) {
      throw new GateError(`${labelOf(url)} did not answer with JSON. Check the broker's address.`);
    }
    return parseDocument(labelOf(url), bytes);
  }

  /** Follows redirects itself, so that the credentials stay with the broker's origin. */
  async #download(first: URL): Promise<Uint8Array | undefined> {
    let url: URL | undefined = first;
    for (let hops = 0; url && hops <= MOST_REDIRECTS; hops++) {
      const isBroker = url.origin === this.#base.origin;
      const headers = new Headers({ accept: 'application/hal+json, application/json' });
      if (isBroker && this.#authorization) headers.set('authorization', this.#authorization);
      const response: Response = await this.#fetch(labelOf(url) + url.search, {
        headers,
        redirect: 'manual',
        signal: this.#deadline,
      });
      if (response.ok) return bytesOf(response, url);
      await response.body?.cancel();
      if (response.status === 404) return undefined;
      if (!REDIRECTS.has(response.status)) throw refusal(url, response.status, isBroker);
      url = webUrl(response.headers.get('location') ?? 'none:', url);
    }
    throw new GateError(`${labelOf(first)} redirects without end, or to no web address.`);
  }
}

function webUrl(text: string, base?: URL): URL | undefined {
  const url = URL.canParse(text, base?.href) ? new URL(text, base) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url : undefined;
}

function labelOf(url: URL): string {
  return url.origin + url.pathname;
}

function authorizationOf(access: BrokerAccess, url: URL): string | undefined {
  const token = access.token?.trim();
  if (token && /[^\x20-\x7e]/.test(token)) {
    throw new GateError('its token holds a line break or a character outside ASCII. Set it again.');
  }
  if (token) return `Bearer ${token}`;
  const username = access.username ?? unescape(url.username);
  const password = access.password ?? unescape(url.password);
  if (!username && !password) return undefined;
  return `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`;
}

async function bytesOf(response: Response, url: URL): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MOST_BYTES) throw new GateError(`${labelOf(url)} is larger than 100 MB.`);
  }
  return Buffer.concat(chunks);
}

function refusal(url: URL, status: number, isBroker: boolean): GateError {
  const advice = isBroker
    ? ' Check the token, or the user name and password.'
    : " It is not at the broker's origin, so it got no credentials.";
  return new GateError(
    `${labelOf(url)} answered ${status}.${status === 401 || status === 403 ? advice : ''}`,
  );
}

function causeOf(error: unknown): string {
  const cause = (error as { cause?: { code?: string } }).cause;
  return cause?.code ?? messageOf(cause ?? error);
}
