import type { Operation } from '../../contract/http.ts';
import type { Link, Site } from '../change.ts';
import { compareMarks } from '../compare-marks.ts';
import { compareBody } from './compare-body.ts';
import { compareParameters } from './compare-parameters.ts';
import { compareResponses } from './compare-responses.ts';
import { compareRoute } from './compare-route.ts';
import { compareSecurity } from './compare-security.ts';
import type { OperationMatch } from './match-operations.ts';
import { Scope, type Ledger, type Pair } from './scope.ts';

export function labelOf({ kind, verb, path }: Operation): string {
  return kind === 'callback' ? `${verb} callback ${path}` : `${verb} ${path}`;
}

/** Compares operations that both contracts have, and the callbacks that hang on them. */
export class OperationComparison {
  private readonly ledger: Ledger;
  /** A callback can be shared, and can lead back to itself. */
  private readonly callbacks = new Map<Operation, Map<string, Link[]>>();

  constructor(ledger: Ledger) {
    this.ledger = ledger;
  }

  compare(
    pair: Pair<Operation>,
    site: Site,
    serverSends: boolean,
    match: OperationMatch = {},
  ): void {
    const { old, new: current } = pair;
    const scope = new Scope(this.ledger, site, pair, labelOf(old));
    compareRoute(scope, pair, match);
    compareSecurity(scope, pair);
    const items = { old: old.item, new: current.item };
    this.ledger.changes.push(...compareMarks({ ...items, subject: old.path, site }));
    if (old.isTwinOf(current)) return;
    scope.compareAnnotations(pair);
    const request = scope.facing(serverSends ? 'response' : 'request');
    if (!old.hasTwinIn(current, 'parameters')) {
      const paths = { old: old.path, new: current.path };
      compareParameters(request, { old: old.parameters, new: current.parameters, paths });
    }
    if (!old.hasTwinIn(current, 'body')) compareBody(request, { old: old.body, new: current.body });
    if (!old.hasTwinIn(current, 'responses')) {
      const responses = { old: old.responses, new: current.responses };
      compareResponses(scope.facing(serverSends ? 'request' : 'response'), responses);
    }
    this.compareCallbacks(scope, pair, serverSends);
  }

  private compareCallbacks(scope: Scope, pair: Pair<Operation>, serverSends: boolean): void {
    const left = new Set(pair.new.callbacks);
    const gone: Operation['callbacks'][number][] = [];
    for (const callback of pair.old.callbacks) {
      const { name, operation: old } = callback;
      // A callback's name is for people; the URL expression is what the server calls.
      const sameVerb = [...left].filter(({ operation }) => operation.verb === old.verb);
      const sameUrl = sameVerb.filter(({ operation }) => operation.path === old.path);
      const match = sameUrl.find((each) => each.name === name) ?? sameUrl[0];
      if (match) {
        left.delete(match);
        this.follow(
          { old, new: match.operation },
          { from: scope.site, step: { to: 'callback', name } },
          !serverSends,
        );
      } else gone.push(callback);
    }
    for (const [side, callbacks] of [
      ['old', gone],
      ['new', [...left]],
    ] as const) {
      for (const { name, operation } of callbacks) {
        const found = {
          kind: side === 'old' ? 'callback-removed' : 'callback-added',
          topic: `callback ${labelOf(operation)}`,
          details: { name, route: `${operation.verb} ${operation.path}` },
          member: { to: 'callback', name } as const,
          aliases: operation.id === undefined ? [name] : [name, operation.id],
          removed: side === 'old' ? operation.origins : undefined,
        };
        scope.reportPart(side, operation, found, ['callbacks']);
      }
    }
  }

  private follow(pair: Pair<Operation>, link: Link, serverSends: boolean): void {
    const known = this.callbacks.get(pair.old) ?? new Map<string, Link[]>();
    this.callbacks.set(pair.old, known);
    const key = `${serverSends} ${pair.new.origin.file}#${pair.new.origin.pointer}`;
    const parents = known.get(key) ?? [];
    known.set(key, parents);
    if (parents.push(link) > 1) return;
    this.compare(pair, { parents, old: pair.old.origins, new: pair.new.origins }, serverSends);
  }
}
