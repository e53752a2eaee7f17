import type { BrokerAccess } from '../consumers/sources.js';
import type { FailOn, SdkLanguage, TestFramework, TestMode } from './settings.js';
/**
 * What flags, action inputs or a caller of the API say. Each beats the config; what is undefined
 * leaves the choice to it. Paths are absolute, or relative to `cwd`.
 */
export interface Options {
    /** The working directory. Default: that of the process. */
    readonly cwd?: string | undefined;
    /** Default: the nearest .contract-gate.yml from `cwd` up to the top of the repository. */
    readonly config?: string | undefined;
    readonly spec?: readonly string[] | undefined;
    /** A shell command that writes the specs. */
    readonly specCommand?: string | undefined;
    readonly baseline?: string | undefined;
    readonly tagPattern?: string | undefined;
    readonly updateBaseline?: boolean | undefined;
    /** Read earlier releases, to tell since when each element is deprecated. */
    readonly deprecatedSince?: boolean | undefined;
    readonly failOn?: FailOn | undefined;
    /** `false` writes no report files. */
    readonly reportPath?: string | false | undefined;
    readonly comment?: boolean | undefined;
    readonly reviewComments?: boolean | undefined;
    readonly statusContext?: string | undefined;
    readonly tests?: TestMode | undefined;
    readonly testFramework?: TestFramework | undefined;
    readonly testFile?: string | undefined;
    readonly scenarios?: string | undefined;
    readonly requireOperationId?: boolean | undefined;
    /** The registry of consumers, consumers.json. */
    readonly consumers?: string | undefined;
    readonly pacts?: readonly string[] | undefined;
    readonly pactProvider?: string | undefined;
    /** Completed from the `PACT_BROKER_*` variables. */
    readonly pactBroker?: {
        readonly [Key in keyof BrokerAccess]?: string | undefined;
    } | undefined;
    /** `true` generates the config's languages. */
    readonly sdk?: boolean | readonly SdkLanguage[] | undefined;
    readonly sign?: boolean | undefined;
}
