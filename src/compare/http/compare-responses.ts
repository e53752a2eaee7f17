import type { Response } from '../../contract/http.ts';
import type { Side } from '../../witness/find-witness.ts';
import { bothSides, otherSide } from '../schema/visit.ts';
import { compareContent } from './compare-content.ts';
import { compareParameters } from './compare-parameters.ts';
import type { Pair, Scope } from './scope.ts';

/** Compares each status with the response that applies to it on the other side. */
export function compareResponses(scope: Scope, lists: Pair<readonly Response[]>): void {
  const successes = bothSides((side) => successesOf(lists[side]));
  const find = (side: Side, status: string): Response | undefined =>
    lists[side].find((response) => response.status === status);
  /** The range or `default` of the other side that takes in a status which it does not list. */
  const fallback = (side: Side, response: Response): Response | undefined => {
    const other = otherSide(side);
    const usual = find(other, 'default');
    const applies =
      !successes[side].has(response) ||
      (usual && successes[other].has(usual) && !find(side, 'default'));
    return find(other, `${response.status[0]}XX`) ?? (applies ? usual : undefined);
  };
  const only = bothSides((side) => lists[side].filter((r) => !find(otherSide(side), r.status)));

  for (const old of lists.old) {
    const current = find('new', old.status);
    if (current) compareResponse(scope, { old, new: current });
  }
  const replacements = only.new.filter((r) => successes.new.has(r) && !fallback('new', r));
  const replaced = new Set<Response>();
  for (const old of only.old) {
    const isSuccess = successes.old.has(old);
    // A range that now lists its statuses promises nothing new.
    if (lists.new.some((r) => r.status !== 'default' && isWithin(r, old, isSuccess, successes.new)))
      continue;
    const covering = fallback('old', old);
    if (covering) compareResponse(scope, { old, new: covering }, !isSuccess);
    if (covering && isSuccess) continue;
    const successor = isSuccess && replacements.length === 1 ? replacements[0] : undefined;
    if (successor) replaced.add(successor);
    if (successor?.content.length && old.content.length)
      compareResponse(scope, { old, new: successor });
    reportStatus(scope, 'old', old, isSuccess, successor);
  }
  for (const current of only.new.filter((response) => !replaced.has(response))) {
    const [covering, isSuccess] = [fallback('new', current), successes.new.has(current)];
    if (covering) compareResponse(scope, { old: covering, new: current }, !isSuccess);
    if (!covering || !isSuccess) reportStatus(scope, 'new', current, isSuccess);
  }
}

function isWithin(
  inner: Response,
  range: Response,
  isSuccess: boolean,
  successes: Set<Response>,
): boolean {
  if (range.status === 'default') return isSuccess && successes.has(inner);
  return range.status.endsWith('XX') && inner.status[0] === range.status[0];
}

/** The 2xx responses; for an operation with none, its redirect, else its `default`. */
function successesOf(responses: readonly Response[]): Set<Response> {
  const groups = [/^2/, /^[13]/, /^default$/].map((test) =>
    responses.filter((r) => test.test(r.status)),
  );
  return new Set(groups.find((group) => group.length > 0));
}

/** With `loosely`, an error that is only named, with no body, says nothing against the fallback's. */
function compareResponse(scope: Scope, pair: Pair<Response>, loosely = false): void {
  const { old, new: current } = pair;
  if (old.isTwinOf(current)) return;
  if (loosely && (old.content.length === 0 || current.content.length === 0)) return;
  const isShared = old.origins.length > 1 && current.origins.length > 1;
  const label = `${isShared ? '' : `${scope.label} `}response[${old.status}]`;
  const inner = scope.enter({ to: 'response', status: old.status }, pair, label);
  compareParameters(inner, { old: old.headers, new: current.headers });
  compareContent(inner, { old: old.content, new: current.content });
}

function reportStatus(
  scope: Scope,
  side: Side,
  response: Response,
  isSuccess: boolean,
  successor?: Response,
): void {
  const { status } = response;
  const found = {
    kind: `${isSuccess ? 'success' : 'error'}-status-${side === 'old' ? 'removed' : 'added'}`,
    topic: `status ${status}`,
    details: { status, to: successor?.status, phrase: successor && 'replaced' },
    member: { to: 'response', status } as const,
    removed: side === 'old' && !successor ? response.origins.slice(0, 1) : undefined,
    ...(successor && { new: successor.origins[0] }),
  };
  scope.reportPart(side, response, found, ['responses']);
}
