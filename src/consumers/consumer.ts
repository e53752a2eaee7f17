import type { ErrorPlace } from '../errors/gate-error.ts';

/** One entry of consumers.json. */
export interface Consumer {
  /** Untrusted text: it is not safe as a file name. */
  readonly name: string;
  readonly team: string | null;
  readonly environments: readonly string[];
  /** The spec that its operations belong to, where a repository has several. */
  readonly spec: string | undefined;
  readonly operations: readonly OperationUse[];
  /** Globs for its GraphQL documents. */
  readonly documents: readonly string[];
}

export interface OperationUse {
  /** As written: an operationId, `VERB /path`, `Query.field`, or `*` for all. */
  readonly operation: string;
  /** The response fields that it reads; undefined where it does not say. */
  readonly fields: readonly string[] | undefined;
  /** The request fields and parameters that it sends; undefined where it does not say. */
  readonly sends: readonly string[] | undefined;
  /** Costs a pass over the registry. */
  place(): ErrorPlace;
}
