import type { Operation } from '../../contract/http.ts';
import { RENAME_CONFIDENCE } from '../find-renames.ts';

export interface OperationMatch {
  readonly old?: Operation;
  readonly new?: Operation;
  /** Set where the match is a guess. */
  readonly confidence?: number;
}

/** A path with its parameters' names left out. */
export function pathShape(path: string): string {
  return path.replace(/\{[^{}]*\}/g, '{}');
}

export function fullShape({ path, servers }: Operation): string {
  return pathShape((servers[0]?.basePath ?? '') + path);
}

/** Pairs operations by operationId, then by method and path, then where one plainly moved. */
export function matchOperations(
  old: readonly Operation[],
  current: readonly Operation[],
): OperationMatch[] {
  const left = { old: new Set(old), new: new Set(current) };
  const partners = new Map<Operation, OperationMatch>();
  const pairBy = (keyOf: (op: Operation) => string | undefined, confidence?: number): void => {
    if (left.old.size === 0 || left.new.size === 0) return;
    const [olds, news] = [uniqueBy(left.old, keyOf), uniqueBy(left.new, keyOf)];
    for (const [key, before] of olds) {
      const after = news.get(key);
      if (!before || !after) continue;
      partners.set(before, { old: before, new: after, confidence });
      left.old.delete(before);
      left.new.delete(after);
    }
  };
  const route = (op: Operation, path: string): string => `${op.kind} ${op.verb} ${path}`;
  pairBy((op) => op.id && `${op.kind} ${op.id}`);
  pairBy((op) =>
    op.kind === 'path' ? route(op, (op.servers[0]?.basePath ?? '') + op.path) : undefined,
  );
  pairBy((op) => route(op, op.path));
  pairBy((op) => route(op, fullShape(op)));
  pairBy((op) => (op.kind === 'path' ? route(op, pathShape(op.path)) : undefined));
  // Two ids that differ say that these are two operations, whatever their summaries.
  pairBy((op) => (op.id || !op.summary ? undefined : route(op, op.summary)), RENAME_CONFIDENCE);
  return [
    ...old.map((operation) => partners.get(operation) ?? { old: operation }),
    ...[...left.new].map((operation) => ({ new: operation })),
  ];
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
