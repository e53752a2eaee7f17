import {
  type DocumentNode,
  type FragmentSpreadNode,
  Kind,
  type OperationDefinitionNode,
} from 'graphql';
import type { Change } from '../../compare/change.ts';
import type { Contract, OperationInfo } from '../../contract/contract.ts';
import { formatPlace } from '../../errors/gate-error.ts';
import type { GraphqlContract } from '../../graphql/graphql-contract.ts';
import { operationsNamed } from '../operations-named.ts';
import type { Interaction } from '../pact/pact.ts';
import type { Trace, Tracer } from '../tracer.ts';
import { affects } from './affects.ts';
import { CoordinateUsage, fieldsOf } from './coordinate-usage.ts';
import { inputPath, type Selection, selectionPaths, useDeclared } from './declared-fields.ts';
import { fragmentFinder } from './fragment-finder.ts';
import { OperationWalk } from './operation-walk.ts';
import { graphqlRequests } from './pact-requests.ts';

export function graphqlTracer(
  old: Contract,
  current: Contract,
  changes: readonly Change[],
): Tracer {
  const [before, after] = [old as GraphqlContract, current as GraphqlContract];
  const trace = (contract: GraphqlContract, record: (usage: CoordinateUsage) => void): Trace => {
    const usage = new CoordinateUsage(contract.schema);
    record(usage);
    return {
      changes: new Set(changes.filter((change) => affects(change, usage))),
      operations: new Set(contract.operations.filter(({ origin }) => usage.uses(origin.pointer))),
    };
  };
  const calls = (record: (usage: CoordinateUsage) => void): boolean =>
    [before, after].some((contract) => trace(contract, record).operations.size > 0);

  return {
    serves: (interaction) => calls((usage) => useInteraction(usage, interaction)),
    traceInteractions: (interactions) =>
      trace(before, (usage) => interactions.forEach((it) => useInteraction(usage, it))),
    operationsNamed: (name) => operationsNamed(name, old),
    hasField(operation, field, direction) {
      const contract = old.operations.includes(operation) ? before : after;
      return rootsOf(contract, operation).some((root) =>
        direction === 'request'
          ? inputPath(root.field, field) !== undefined
          : selectionPaths(contract.schema, root, field).length > 0,
      );
    },
    traceDeclared: (uses) =>
      trace(before, (usage) => {
        for (const use of uses) {
          for (const root of rootsOf(before, use.operation)) useDeclared(usage, root, use);
        }
      }),
    traceDocuments({ byConsumer }, doubts) {
      const everyones = [...byConsumer.values()].flat();
      return [...byConsumer].flatMap(([consumer, documents]) => {
        const missing = new Set<FragmentSpreadNode>();
        const findFragment = fragmentFinder([documents, everyones], (it) => missing.add(it));
        const record = (usage: CoordinateUsage): void => {
          for (const operation of documents.flatMap(operationsIn)) {
            new OperationWalk(usage, findFragment).run(operation);
          }
        };
        const traced = trace(before, record);
        for (const spread of missing) doubts.add(missingFragment(spread));
        return traced.operations.size > 0 || calls(record) ? [{ consumer, ...traced }] : [];
      });
    },
  };
}

function useInteraction(usage: CoordinateUsage, interaction: Interaction): void {
  const { schema } = usage;
  for (const { document, operationName, variables } of graphqlRequests(interaction)) {
    if (!document) {
      for (const root of [schema.getQueryType(), schema.getMutationType()]) {
        if (root) usage.useWhole(root);
      }
      continue;
    }
    // The server validates the whole document, but only the operation that runs gets the variables.
    for (const operation of operationsIn(document)) {
      const runs = operationName === undefined || operation.name?.value === operationName;
      new OperationWalk(usage, fragmentFinder([[document]]), runs ? variables : {}).run(operation);
    }
  }
}

function operationsIn({ definitions }: DocumentNode): OperationDefinitionNode[] {
  return definitions.filter((node) => node.kind === Kind.OPERATION_DEFINITION);
}

function rootsOf({ schema }: GraphqlContract, { origin, path }: OperationInfo): Selection[] {
  const parent = schema.getType(origin.pointer.replace(/\..*/, ''));
  const field = fieldsOf(parent).find(({ name }) => name === path);
  return parent && field ? [{ parent, field }] : [];
}

function missingFragment({ name, loc }: FragmentSpreadNode): string {
  const place = formatPlace({ file: loc?.source.name ?? '', line: loc?.startToken.line });
  return `${place}: the fragment ${name.value} is in none of the documents. Add its file to them.`;
}
