import type { Change } from '../../compare/change.ts';
import type { Contract } from '../../contract/contract.ts';
import type { Operation } from '../../contract/http.ts';
import { operationsNamed } from '../operations-named.ts';
import { routesOf } from '../routes.ts';
import type { Trace, Tracer } from '../tracer.ts';
import { declaredUsage, hasField } from './declared-usage.ts';
import { interactionUsage } from './interaction-usage.ts';
import { type Call, SiteGraph } from './site-graph.ts';

export function httpTracer(old: Contract, current: Contract, changes: readonly Change[]): Tracer {
  const graph = new SiteGraph(changes);
  const trace = (calls: Call[]): Trace => ({
    changes: graph.changesMetBy(calls),
    operations: new Set(calls.map(({ operation }) => operation)),
  });
  return {
    serves: ({ method, path }) =>
      [old, current].some((contract) => routesOf(contract).find(method, path).length > 0),
    traceInteractions: (interactions) =>
      trace(
        interactions.flatMap((interaction) =>
          routesOf(old)
            .find(interaction.method, interaction.path)
            .map((operation) => ({ operation, usage: interactionUsage(interaction, operation) })),
        ),
      ),
    operationsNamed(name) {
      const named = operationsNamed(name, old);
      if (named.length > 0) return named;
      return operationsNamed(name, current).flatMap((renamed) => graph.predecessorsOf(renamed));
    },
    hasField: (operation, field, direction) => hasField(operation as Operation, field, direction),
    traceDeclared: (uses) =>
      trace(
        uses.map(({ operation, ...lists }) => ({
          operation,
          usage: declaredUsage(lists, operation as Operation),
        })),
      ),
  };
}
