import type { Result } from '../result/result.ts';

export interface GateOutcome {
  /** `verdict` is null, with `errors`, when the run could not finish. */
  readonly result: Result;
  /** The whole of contract-report.md. */
  readonly report: string;
  /** 0: passes. 1: fails, for the reasons in `failures`. 2: could not run. */
  readonly exitCode: 0 | 1 | 2;
  /** Plain, untrusted text: a verdict that `fail-on` refuses, or a stale generated file. */
  readonly failures: readonly string[];
  /** Absolute; undefined where the file was not written. */
  readonly reportPath: string | undefined;
  readonly jsonPath: string | undefined;
  /** The generated files that were written to the work tree because their bytes differed. */
  readonly written: readonly string[];
  /**
   * With `tests: commit` and a `headCommit`: the files that differ at that commit, generated from
   * its own spec and keeping its own hand-written tests.
   */
  readonly commit: readonly FileContent[];
}

export interface FileContent {
  /** From the top of the repository. */
  readonly path: string;
  readonly content: string;
}
