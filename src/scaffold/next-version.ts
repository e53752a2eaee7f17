import type { OperationInfo } from '../contract/contract.ts';
import type { FileTree } from '../source/file-tree.ts';
import type { VersionMove } from './version-move.ts';

export interface ScaffoldRequest {
  readonly tree: FileTree;
  readonly move: VersionMove;
  /** The operations to remove. */
  readonly expired: readonly OperationInfo[];
  /** Where the user wants the new spec. */
  readonly out: string | undefined;
}

/** The next version of a spec, not yet written. */
export interface NextVersion {
  /** Its root file, or its folder. */
  readonly spec: string;
  readonly files: ReadonlyMap<string, string | Uint8Array>;
  /** URLs, or their beginnings, that have moved. */
  readonly moved: ReadonlyMap<string, string>;
  readonly removed: readonly OperationInfo[];
  /** What is left to be done by hand. Plain, untrusted text. */
  readonly warnings: readonly string[];
}
