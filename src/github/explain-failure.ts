import { messageOf } from '../errors/gate-error.ts';
import { GithubError } from './github-error.ts';

/** Why a call failed, as plain text with no full stop. `permission` is what the call needs. */
export function explainFailure(error: unknown, permission: string): string {
  const message = messageOf(error).replace(/\.$/, '');
  if (!(error instanceof GithubError)) return message;
  const { status, type, waitMs = 0 } = error.details;
  if (error.kind === 'forbidden') return `the token needs "${permission}" (${message})`;
  if (error.kind === 'unavailable') return `GitHub's API is not available (${message})`;
  if (error.kind === 'rate-limit') {
    return `GitHub's rate limit holds for another ${Math.ceil(waitMs / 1000)} s (${message})`;
  }
  if (status === 401) return `the token is wrong or has expired (${message})`;
  if (status === 404 || type === 'NOT_FOUND') {
    return `it does not exist, or the token lacks "${permission}" on the repository (${message})`;
  }
  return `GitHub refused it (${message})`;
}
