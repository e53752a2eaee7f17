import type { Change } from '../compare/change.ts';
import type { Contract } from '../contract/contract.ts';
import type { SpecResult } from '../result/result.ts';

export interface JudgedSpec {
  readonly result: SpecResult;
  /** Absent when the run establishes the baseline. */
  readonly old?: Contract | undefined;
  readonly current: Contract;
  /** By the id of their finding. */
  readonly changes: ReadonlyMap<string, readonly Change[]>;
}
