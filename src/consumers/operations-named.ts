import type { Contract, OperationInfo } from '../contract/contract.ts';
import { routesOf } from './routes.ts';

const VERB_AND_PATH = /^([A-Za-z-]+)(?:\s+|:\s*(?=\/)|\.)(\S.*)$/;

/**
 * The operations that a registry's entry means: by operationId, `VERB /path` (with any names for
 * its parameters, with or without the base path), a bare path, `Query.field`, or `*`.
 */
export function operationsNamed(name: string, contract: Contract): OperationInfo[] {
  const { operations } = contract;
  if (name === '*') return [...operations];
  const byId = operations.filter((operation) => operation.id === name);
  if (byId.length > 0) return byId;
  const [, verb, path = name] = VERB_AND_PATH.exec(name) ?? [];
  const wanted = verb?.toUpperCase();
  const exact = operations.filter(
    (operation) =>
      (operation.path === path && (wanted ?? operation.verb) === operation.verb) ||
      (contract.format === 'graphql' && operation.origin.pointer === name),
  );
  if (exact.length > 0 || !path.startsWith('/')) return exact;
  return routesOf(contract).find(wanted, path.replace(/\?.*/, ''));
}
