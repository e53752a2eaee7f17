import type { Contract } from '../../contract/contract.ts';
import type { ConfigNote } from '../../policy/policy.ts';
import type { FileTree } from '../../source/file-tree.ts';
import type { Prose } from '../../text/code.ts';
import type { CurrentSpec } from '../current-specs.ts';

/** The specs of the work tree, each with what it is compared with. */
export interface Pairing {
  readonly pairs: readonly Pair[];
  readonly warnings: readonly string[];
}

export interface Pair extends CurrentSpec {
  /** Absent when this run establishes the baseline. */
  readonly old?: Released | undefined;
  readonly notices: readonly Prose[];
}

export interface Released {
  /** The tag, ref or file. */
  readonly name: string;
  readonly tree: FileTree;
  readonly contract: Contract;
  /** Of a baseline in git. */
  readonly commit?: string | undefined;
  readonly date?: string | undefined;
  /** The migration notes that the config held at the baseline. */
  readonly notes?: readonly ConfigNote[] | undefined;
}
