import type { Options } from './config/options.js';
import type { GateOutcome } from './gate/outcome.js';
import { type Format } from './report/formats.js';
import type { GeneratedTests, Result } from './result/result.js';
export { GateError } from './errors/gate-error.js';
export type { Witness } from './contract/witness.js';
export type { Format } from './report/formats.js';
export type * from './result/result.js';
export interface CommonOptions extends Pick<Options, 'cwd' | 'config' | 'consumers'> {
    /** In place of `process.env`, for git and for the `PACT_BROKER_*` and `GPG_*` variables. */
    readonly env?: Readonly<Record<string, string | undefined>> | undefined;
}
export interface CompareOptions extends CommonOptions, Pick<Options, 'pacts' | 'pactProvider' | 'pactBroker' | 'deprecatedSince'> {
    /** The day that sunsets are measured from, as YYYY-MM-DD. */
    readonly today?: string | undefined;
}
export interface GateOptions extends CompareOptions, Pick<Options, 'spec' | 'baseline' | 'tagPattern' | 'updateBaseline' | 'failOn' | 'reportPath'>, Pick<Options, 'specCommand' | 'sdk' | 'sign'> {
    /** The branch that the change is to be merged into. */
    readonly baseBranch?: string | undefined;
    /** The tag being released, which cannot be its own baseline. */
    readonly currentTag?: string | undefined;
    readonly tests?: 'check' | 'write' | 'off' | undefined;
}
export type GateRun = Pick<GateOutcome, 'result' | 'report' | 'exitCode' | 'failures' | 'reportPath' | 'jsonPath' | 'written'>;
export interface GenerateTestsOptions extends CommonOptions, Pick<Options, 'spec' | 'testFramework' | 'testFile' | 'scenarios' | 'requireOperationId'> {
    /** False only tells what would change. */
    readonly write?: boolean | undefined;
}
export interface TestGeneration {
    /** One for each spec. */
    readonly suites: readonly GeneratedTests[];
    /** The files whose bytes differed, from the top of the repository. `null` is a deletion. */
    readonly changes: readonly {
        readonly path: string;
        readonly content: string | null;
    }[];
    readonly warnings: readonly string[];
}
/** As `contract-gate diff`: each side is a path or `<git-ref>:<path>`. Rejects with a GateError. */
export declare function compare(old: string, current: string, options?: CompareOptions): Promise<Result>;
/** As `contract-gate check`. It does not reject: a run that cannot finish has exit code 2. */
export declare function gate(options?: GateOptions): Promise<GateRun>;
/** As `contract-gate tests`. Rejects with a GateError. */
export declare function generateTests(options?: GenerateTestsOptions): Promise<TestGeneration>;
/** A result as the CLI's `--format` gives it. */
export declare function render(result: Result, format: Format): Promise<string>;
