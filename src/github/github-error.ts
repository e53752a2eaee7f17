import { messageOf } from '../errors/gate-error.ts';
import { isRecord } from '../text/json.ts';

/**
 * - `rate-limit`: turned away unread; may be sent again after `waitMs`.
 * - `unavailable`: no usable reply, so a write may or may not have happened.
 * - `forbidden`: the token may not do this.
 * - `rejected`: anything else that would fail again.
 */
export type FailureKind = 'rate-limit' | 'unavailable' | 'forbidden' | 'rejected';

interface Details {
  readonly status?: number | undefined;
  /** The `type` of a GraphQL error, such as `STALE_DATA`. */
  readonly type?: string | undefined;
  readonly waitMs?: number | undefined;
}

/** A failed call, whether REST or GraphQL. The message is plain, untrusted text. */
export class GithubError extends Error {
  override readonly name = 'GithubError';
  readonly kind: FailureKind;
  readonly details: Details;

  constructor(kind: FailureKind, message: string, details: Details = {}) {
    super(message);
    this.kind = kind;
    this.details = details;
  }
}

type Fields = Record<string, unknown>;

const LONGEST_MESSAGE = 300;
// What GitHub asks for when a rate limit comes with no time.
const DEFAULT_WAIT_MS = 60_000;

const fields = (value: unknown): Fields => (isRecord(value) ? value : {});

/** Sorts what Octokit throws. */
export function toGithubError(error: unknown): GithubError {
  if (error instanceof GithubError) return error;
  const { errors, headers, response } = fields(error);
  if (Array.isArray(errors)) return fromGraphql(fields(errors[0]), fields(headers));
  const { status, headers: replyHeaders, data } = fields(response);
  if (typeof status !== 'number') return new GithubError('unavailable', messageOf(error));

  const text = replyText(fields(data));
  const message = `HTTP ${status}${text && `: ${text}`}`;
  const sent = fields(replyHeaders);
  const limited =
    'retry-after' in sent || sent['x-ratelimit-remaining'] === '0' || /rate limit/i.test(text);
  if (status === 429 || (status === 403 && limited)) {
    return new GithubError('rate-limit', message, { status, waitMs: waitOf(sent) });
  }
  if (status >= 500 || status === 408) return new GithubError('unavailable', message, { status });
  return new GithubError(status === 403 ? 'forbidden' : 'rejected', message, { status });
}

function fromGraphql(error: Fields, headers: Fields): GithubError {
  const message = String(error.message).slice(0, LONGEST_MESSAGE);
  const type = typeof error.type === 'string' ? error.type : undefined;
  if (type?.startsWith('RATE_LIMIT')) {
    return new GithubError('rate-limit', message, { type, waitMs: waitOf(headers) });
  }
  if (type === 'FORBIDDEN' || type === 'INSUFFICIENT_SCOPES') {
    return new GithubError('forbidden', message, { type });
  }
  const internal = type === 'SERVICE_UNAVAILABLE' || message.startsWith('Something went wrong');
  return new GithubError(internal ? 'unavailable' : 'rejected', message, { type });
}

function replyText({ message, errors }: Fields): string {
  const causes = Array.isArray(errors) ? errors : [];
  return [message, ...causes.map((cause) => (isRecord(cause) ? cause.message : cause))]
    .filter((part) => typeof part === 'string')
    .join(': ')
    .slice(0, LONGEST_MESSAGE);
}

function waitOf(headers: Fields): number {
  const seconds = Number(headers['retry-after']);
  if (seconds >= 0) return seconds * 1000;
  const reset = Number(headers['x-ratelimit-reset']);
  if (headers['x-ratelimit-remaining'] !== '0' || Number.isNaN(reset)) return DEFAULT_WAIT_MS;
  return Math.max(0, reset * 1000 - Date.now());
}
