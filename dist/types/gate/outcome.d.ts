import type { GeneratedSdk } from '../release/generated-sdk.js';
import type { Result } from '../result/result.js';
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
    /** The generated test files that were written or deleted in the work tree. */
    readonly written: readonly string[];
    /**
     * With `tests: commit` and a `headCommit`: the files that differ at that commit, generated from
     * its own spec and keeping its own hand-written tests.
     */
    readonly commit: readonly FileChange[];
    /** Empty unless they were asked for, the verdict allowed them and the run finished. */
    readonly sdks: readonly GeneratedSdk[];
    /**
     * Where a base branch is known: by spec and path, the baseline's bytes of each file that a MAJOR
     * finding points into, to find those lines in a pull request's diff.
     */
    readonly baselineFiles: ReadonlyMap<string, ReadonlyMap<string, Uint8Array>>;
}
export interface FileChange {
    /** From the top of the repository. */
    readonly path: string;
    /** Undefined deletes the file. */
    readonly content: Uint8Array | undefined;
}
