import type { BrokerAccess, ConsumerSources } from '../consumers/sources.js';
import type { Policy } from '../policy/policy.js';
export declare const FAIL_ON: readonly ["blocked", "needs-revision", "never"];
export declare const TEST_MODES: readonly ["commit", "check", "write", "off"];
export declare const TEST_FRAMEWORKS: readonly ["jest", "vitest"];
export declare const SDK_LANGUAGES: readonly ["typescript", "python", "go", "php"];
export type FailOn = (typeof FAIL_ON)[number];
export type TestMode = (typeof TEST_MODES)[number];
export type TestFramework = (typeof TEST_FRAMEWORKS)[number];
export type SdkLanguage = (typeof SDK_LANGUAGES)[number];
export declare const DEFAULTS: {
    readonly config: ".contract-gate.yml";
    readonly baseline: "latest-tag";
    readonly failOn: "blocked";
    readonly tests: "commit";
    readonly reportPath: "contract-report.md";
    readonly statusContext: "contract-gate";
    readonly sdkOutput: "sdk";
};
/**
 * Everything that a run is told: flags or inputs over the config over the defaults. Unless a field
 * says otherwise, a path is relative to `root` and uses `/`, as a FileTree's do.
 */
export interface Settings {
    /** Absolute: the top of the repository, or the working directory outside one. */
    readonly root: string;
    /** The working directory; `.` at the top. */
    readonly directory: string;
    /** The config file in force. Absolute where it lies outside the repository. */
    readonly config: string | undefined;
    /** Flaws of that file that did not stop its reading. */
    readonly warnings: readonly string[];
    /** Paths, folders or globs; `!` leaves out. Empty: detect. */
    readonly spec: readonly string[];
    /** A shell command that writes the specs. Only a flag or an input sets it. */
    readonly specCommand: string | undefined;
    /** `latest-tag`, `base-branch`, a git ref, or `file:<path>`. */
    readonly baseline: string;
    /** No flag, input or config names the baseline. */
    readonly isDefaultBaseline: boolean;
    readonly tagPattern: string | undefined;
    /** Refresh a `file:` baseline when the verdict is APPROVED. */
    readonly updateBaseline: boolean;
    /** Read earlier releases, to tell since when each element is deprecated. */
    readonly deprecatedSince: boolean;
    readonly failOn: FailOn;
    /** Absolute: contract-report.md, with the JSON result beside it. Undefined: write neither. */
    readonly reportPath: string | undefined;
    readonly comment: boolean;
    readonly reviewComments: boolean;
    readonly statusContext: string;
    readonly policy: Policy;
    readonly tests: TestSettings;
    readonly consumers: ConsumerSources;
    readonly pactBroker: BrokerAccess | undefined;
    readonly sdk: SdkSettings;
    readonly sign: SignSettings;
}
export interface TestSettings {
    readonly mode: TestMode;
    /** Undefined: as the nearest package.json shows. */
    readonly framework: TestFramework | undefined;
    /** Undefined: next to the spec. */
    readonly file: string | undefined;
    /** The scenario-set.md. Undefined: look in the default places. */
    readonly scenarios: string | undefined;
    /** Undefined: required, unless the baseline lacked them too. */
    readonly requireOperationId: boolean | undefined;
    /** Which GraphQL root fields need credentials: all, none, or those named (`Mutation.*`). */
    readonly graphqlAuth: boolean | readonly string[];
}
export interface SdkSettings {
    /** Whether the gate generates SDKs. Only a flag or an input turns it on. */
    readonly enabled: boolean;
    /** Which spec gets SDKs, where there are several. */
    readonly spec?: string | undefined;
    readonly languages: readonly SdkLanguage[];
    /** The folder that holds one folder a language, or each language's own folder. */
    readonly output: string | PerLanguage;
    readonly packageName: string | PerLanguage | undefined;
    readonly version: string | undefined;
    readonly publish: SdkPublishing | undefined;
}
export type PerLanguage = Readonly<Partial<Record<SdkLanguage, string>>>;
export interface SdkPublishing {
    /** `owner/name`. */
    readonly repo: string;
    /** A folder of that repository. */
    readonly path?: string | undefined;
    readonly branch?: string | undefined;
}
export interface SignSettings {
    /** Whether the gate signs its outputs. Only a flag or an input turns it on. */
    readonly enabled: boolean;
    /** `GPG_KEY_ID`, or else the config's. */
    readonly keyId: string | undefined;
}
