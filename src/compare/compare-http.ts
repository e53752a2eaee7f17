import { withOwnBudget } from '../contract/budget.ts';
import type { HttpContract, Operation } from '../contract/http.ts';
import type { Origin } from '../contract/origin.ts';
import type { Change, Comparison, Site } from './change.ts';
import { changedWording } from './compare-wording.ts';
import { labelOf, OperationComparison } from './http/compare-operation.ts';
import { matchOperations } from './http/match-operations.ts';
import type { Ledger } from './http/scope.ts';
import { Takeovers } from './http/takeovers.ts';
import { collectChanges } from './schema/collect-changes.ts';
import { SchemaComparison } from './schema/schema-comparison.ts';

/** The changes between two HTTP contracts, as facts with a direction. */
export function compareHttp(old: HttpContract, current: HttpContract): Comparison {
  return withOwnBudget(() => compareContracts(old, current));
}

function compareContracts(old: HttpContract, current: HttpContract): Comparison {
  const [oldSchemas, newSchemas] = [old.schemas, current.schemas];
  const isRename = (from: string, to: string): boolean =>
    oldSchemas.has(from) && !newSchemas.has(from) && newSchemas.has(to) && !oldSchemas.has(to);
  const ledger: Ledger = { schemas: new SchemaComparison(isRename), changes: [], anchors: [] };
  const comparison = new OperationComparison(ledger);

  const matches = matchOperations(old.operations, current.operations);
  const takeovers = new Takeovers(matches, isRename);
  const operations = matches.map((match) => {
    const operation = { old: match.old, new: match.new };
    const site: Site = {
      parents: [],
      old: placesOf(match.old),
      new: placesOf(match.new),
      operation,
    };
    if (match.old && match.new) {
      const pair = { old: match.old, new: match.new };
      comparison.compare(pair, site, match.old.kind === 'webhook', match);
      ledger.changes.push(...takeovers.from(match.old, site));
    } else if (match.old) {
      const places = { old: match.old.origin, new: homeIn(current, match.old) };
      ledger.changes.push({
        ...about(match.old, 'removed'),
        ...places,
        site,
        removed: match.old.origins,
      });
    } else if (match.new) {
      const places = { old: homeIn(old, match.new), new: match.new.origin };
      ledger.changes.push({ ...about(match.new, 'added'), ...places, site });
    }
    return operation;
  });
  ledger.schemas.finish();
  const changes = [
    ...ledger.changes,
    ...collectChanges(ledger.anchors),
    ...compareTop(old, current),
  ];
  return { changes, operations };
}

function placesOf(operation: Operation | undefined): Origin[] {
  return operation ? [...operation.origins, ...operation.item] : [];
}

function about(operation: Operation, what: string): Omit<Change, 'old' | 'new' | 'site'> {
  const subject = labelOf(operation);
  const details = { phrase: operation.kind === 'webhook' ? 'webhook' : undefined };
  return { kind: `operation-${what}`, subject, topic: subject, details };
}

/** Where an operation would stand in a contract that lacks it. */
function homeIn({ origin }: HttpContract, { kind, path, item }: Operation): Origin {
  const usual = kind === 'webhook' ? 'webhooks' : 'paths';
  const section = item[0]?.parent?.pointer.slice(1) ?? usual;
  const paths = origin.child?.(section) ?? origin.child?.(usual);
  return paths?.child?.(path) ?? paths ?? origin;
}

function compareTop(old: HttpContract, current: HttpContract): Change[] {
  const changed = changedWording([old.wording], [current.wording]);
  if (!changed) return [];
  return [
    {
      kind: 'wording-changed',
      subject: 'info',
      topic: 'wording',
      details: { keys: changed.keys },
      old: changed.old ?? old.origin,
      new: changed.new ?? current.origin,
      site: { parents: [], old: [], new: [] },
    },
  ];
}
