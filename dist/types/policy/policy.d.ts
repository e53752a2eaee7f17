import type { TargetedNote } from '../contract/contract.js';
import type { Grade } from '../result/result.js';
/** The part of the config that decides what a change counts as. */
export interface Policy {
    /** By rule id, in place of the rule's own severity. */
    readonly rules: Readonly<Record<string, Grade>>;
    /** `wire` lowers the rules that only break generated code to caution. */
    readonly compatibility: 'sdk' | 'wire';
    /** The operations to leave out. An extension is `x-key`, or `x-key=value`. */
    readonly exclude: {
        readonly paths: readonly string[];
        readonly tags: readonly string[];
        readonly extensions: readonly string[];
    };
    /** The days of notice that a deprecation must give. */
    readonly deprecation: {
        readonly daysStable: number;
        readonly daysBeta: number;
    };
    readonly migrations: readonly ConfigNote[];
}
export interface ConfigNote extends TargetedNote {
    /** The one spec that it speaks of; by default, all. */
    readonly spec?: string;
}
export declare const DEFAULT_POLICY: Policy;
