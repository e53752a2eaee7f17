export interface ErrorPlace {
    file: string;
    line?: number;
}
/**
 * A run that cannot go on for a reason that the user can mend. The message gives the place, the
 * cause and the cure, and is shown without a stack trace. Any other error is a bug.
 */
export declare class GateError extends Error {
    readonly name = "GateError";
    readonly place: ErrorPlace | undefined;
    constructor(causeAndCure: string, place?: ErrorPlace);
}
export declare function formatPlace({ file, line }: ErrorPlace): string;
export declare function messageOf(error: unknown): string;
