import type { Change } from '../compare/change.ts';
import type { OperationInfo } from '../contract/contract.ts';
import type { Direction } from '../contract/schema.ts';
import type { OperationUse } from './consumer.ts';
import type { Doubts } from './doubts.ts';
import type { ClientDocuments } from './graphql/client-documents.ts';
import type { Interaction } from './pact/pact.ts';

/** Follows what consumers do through one spec to the changes that they run into. */
export interface Tracer {
  /** Whether the baseline or the current spec has the operation that an interaction calls. */
  serves(interaction: Interaction): boolean;
  traceInteractions(interactions: readonly Interaction[]): Trace;
  /** The baseline's operations that a registry's entry means. */
  operationsNamed(name: string): OperationInfo[];
  /** Whether an operation, of the baseline or the current spec, has a field that a registry lists. */
  hasField(operation: OperationInfo, field: string, direction: Direction): boolean;
  traceDeclared(uses: readonly DeclaredUse[]): Trace;
  /** For GraphQL. It leaves out the consumers whose documents are for some other schema. */
  traceDocuments?(documents: ClientDocuments, doubts: Doubts): (Trace & { consumer: string })[];
}

export interface DeclaredUse extends Pick<OperationUse, 'fields' | 'sends'> {
  readonly operation: OperationInfo;
}

export interface Trace {
  readonly changes: ReadonlySet<Change>;
  /** The baseline's operations that were called. */
  readonly operations: ReadonlySet<OperationInfo>;
}
