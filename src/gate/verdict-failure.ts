import type { FailOn } from '../config/settings.ts';
import type { Verdict } from '../result/result.ts';

/** Why a verdict fails the run, if it does. */
export function verdictFailure(verdict: Verdict | null, failOn: FailOn): string | undefined {
  if (failOn === 'never') return undefined;
  if (verdict === 'BLOCKED') return 'BLOCKED: a breaking change has no migration note.';
  if (verdict !== 'NEEDS_REVISION' || failOn !== 'needs-revision') return undefined;
  return 'NEEDS_REVISION: there is a breaking change, and fail-on is needs-revision.';
}
