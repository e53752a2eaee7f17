import type { Direction } from '../contract/schema.ts';
import { formatPlace } from '../errors/gate-error.ts';
import { didYouMean } from '../text/suggest.ts';
import type { Consumer, OperationUse } from './consumer.ts';
import type { Doubts } from './doubts.ts';
import { isSpec } from './is-spec.ts';
import type { JudgedSpec } from './judged-spec.ts';
import { operationsNamed } from './operations-named.ts';
import type { Tracer } from './tracer.ts';

export interface TracedSpec extends JudgedSpec {
  readonly tracer: Tracer;
}

export function isConsumerOf({ spec }: Consumer, { result, current }: JudgedSpec): boolean {
  return spec === undefined || isSpec(spec, current.file) || isSpec(spec, result.spec);
}

/**
 * Warns of the operations and fields of a consumer that no spec has. A list with such a field cannot
 * be trusted to leave anything out, so the consumer comes back without it.
 */
export function checkConsumer(
  consumer: Consumer,
  allSpecs: readonly TracedSpec[],
  doubts: Doubts,
): Consumer {
  const specs = allSpecs.filter((spec) => isConsumerOf(consumer, spec));
  if (specs.length === 0) return consumer;
  const contracts = specs.flatMap(({ old, current, tracer }) =>
    (old ? [old, current] : [current]).map((contract) => ({ contract, tracer })),
  );
  const warn = (use: OperationUse, cause: string): void =>
    doubts.warn(`${formatPlace(use.place())}: ${JSON.stringify(consumer.name)} ${cause}`);

  const known = { request: new Set<string>(), response: new Set<string>() };
  const matched = consumer.operations.filter((use) => {
    const found = contracts.flatMap(({ contract, tracer }) =>
      operationsNamed(use.operation, contract).map((operation) => ({ operation, tracer })),
    );
    for (const direction of ['request', 'response'] as const) {
      for (const field of listOf(use, direction) ?? []) {
        if (found.some(({ operation, tracer }) => tracer.hasField(operation, field, direction))) {
          known[direction].add(field);
        }
      }
    }
    if (found.length > 0) return true;
    const ids = contracts.flatMap(({ contract }) =>
      contract.operations.flatMap(({ id }) => id ?? []),
    );
    const hint = didYouMean(use.operation, ids) || ' Correct it, or give the consumer a "spec".';
    warn(use, `lists ${JSON.stringify(use.operation)}, which is not an operation.${hint}`);
    return false;
  });

  const trusted = (use: OperationUse, direction: Direction): readonly string[] | undefined => {
    const stray = listOf(use, direction)?.find((field) => !known[direction].has(field));
    if (stray === undefined) return listOf(use, direction);
    warn(
      use,
      `lists ${JSON.stringify(stray)}, which is not in the ${direction} of ${use.operation}. Until that is corrected, it counts as using the whole ${direction}.`,
    );
    return undefined;
  };
  return {
    ...consumer,
    operations: matched.map((use) => ({
      ...use,
      fields: trusted(use, 'response'),
      sends: trusted(use, 'request'),
    })),
  };
}

function listOf(use: OperationUse, direction: Direction): readonly string[] | undefined {
  return direction === 'request' ? use.sends : use.fields;
}
