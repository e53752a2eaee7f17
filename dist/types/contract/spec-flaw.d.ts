import { type ErrorPlace } from '../errors/gate-error.js';
import type { OperationInfo } from './contract.js';
/** A part of a spec whose meaning cannot be known, such as the target of a dangling `$ref`. */
export interface SpecFlaw {
    /** The same in every revision that has this flaw, wherever it stands. */
    readonly key: string;
    /** The cause and the cure. */
    readonly message: string;
    readonly place: ErrorPlace;
    /** The operations whose meaning depends on it. */
    readonly operations: ReadonlySet<OperationInfo>;
    /** The comparison tells by itself whether a new use of it can be judged. */
    readonly isTracked: boolean;
}
export declare function describeFlaw({ place, message }: SpecFlaw): string;
/** Throws one error that lists them all, if there is any. */
export declare function refuseFlaws([first, ...others]: readonly SpecFlaw[]): void;
/** Why an operation's tests are skipped, if it reaches a flaw. It names no line, as lines move. */
export declare function flawIn(operation: OperationInfo, flaws: readonly SpecFlaw[]): string | undefined;
