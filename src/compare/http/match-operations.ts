import { ANY_VERB, type Operation } from '../../contract/http.ts';
import { RENAME_CONFIDENCE } from '../find-renames.ts';
import { bareShape, pathShape, servesSameUrls } from './path-template.ts';

export interface OperationMatch {
  readonly old?: Operation;
  readonly new?: Operation;
  /** Set where the match is a guess. */
  readonly confidence?: number;
  /** Set where one of the two is a route for any method, which serves the other's. */
  readonly isThroughAny?: boolean;
}

/** What must be served for a route that took any method to be still there. */
const USUAL_VERBS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

export function fullPath({ path, servers }: Operation): string {
  return (servers[0]?.basePath ?? '') + path;
}

/**
 * Pairs operations by method and path, then what is left by operationId, then where one plainly
 * moved. Routes go first because generators renumber ids, and clients call routes.
 */
export function matchOperations(
  old: readonly Operation[],
  current: readonly Operation[],
): OperationMatch[] {
  const left = { old: new Set(old), new: new Set(current) };
  const partners = new Map<Operation, OperationMatch[]>();
  const pairBy = (
    keyOf: (op: Operation) => string | undefined,
    { confidence, fit }: { confidence?: number; fit?: (a: string, b: string) => boolean } = {},
  ): void => {
    if (left.old.size === 0 || left.new.size === 0) return;
    const [olds, news] = [uniqueBy(left.old, keyOf), uniqueBy(left.new, keyOf)];
    for (const [key, before] of olds) {
      const after = news.get(key);
      if (!before || !after || fit?.(before.path, after.path) === false) continue;
      partners.set(before, [{ old: before, new: after, confidence }]);
      left.old.delete(before);
      left.new.delete(after);
    }
  };
  const route = (op: Operation, path: string): string => `${op.kind} ${op.verb} ${path}`;
  const url = (op: Operation, path: string): string | undefined =>
    op.kind === 'path' ? route(op, path) : undefined;
  pairBy((op) => url(op, fullPath(op)));
  pairBy((op) => url(op, pathShape(fullPath(op))));
  pairBy((op) => route(op, op.path));
  pairBy((op) => route(op, pathShape(op.path)));
  for (const before of left.old) {
    const serving = servedThroughAny(before, current, left.new);
    if (serving.length === 0) continue;
    partners.set(
      before,
      serving.map((after) => ({ old: before, new: after, isThroughAny: true })),
    );
    left.old.delete(before);
    if (before.verb === ANY_VERB) for (const after of serving) left.new.delete(after);
  }
  pairBy((op) => op.id && `${op.kind} ${op.id}`);
  pairBy((op) => url(op, bareShape(op.path)), { fit: servesSameUrls });
  // Two ids that differ say that these are two operations, whatever their summaries.
  pairBy((op) => (op.id || !op.summary ? undefined : route(op, op.summary)), {
    confidence: RENAME_CONFIDENCE,
  });
  return [
    ...old.flatMap((operation) => partners.get(operation) ?? { old: operation }),
    ...[...left.new].map((operation) => ({ new: operation })),
  ];
}

/** The route for any method that an operation was folded into, or the operations that one was split into. */
function servedThroughAny(
  old: Operation,
  current: readonly Operation[],
  unmatched: ReadonlySet<Operation>,
): Operation[] {
  const isSplit = old.verb === ANY_VERB;
  const onPath = current.filter(
    (op) =>
      (isSplit || op.verb === ANY_VERB) &&
      op.kind === old.kind &&
      servesSameUrls(fullPath(old), fullPath(op)),
  );
  if (!isSplit) return onPath.slice(0, 1);
  const isWhole = USUAL_VERBS.every((verb) => onPath.some((op) => op.verb === verb));
  return isWhole ? onPath.filter((op) => unmatched.has(op)) : [];
}

/** A key that two operations share maps to undefined. */
function uniqueBy(
  operations: Iterable<Operation>,
  keyOf: (operation: Operation) => string | undefined,
): Map<string, Operation | undefined> {
  const found = new Map<string, Operation | undefined>();
  for (const operation of operations) {
    const key = keyOf(operation);
    if (key !== undefined) found.set(key, found.has(key) ? undefined : operation);
  }
  return found;
}
