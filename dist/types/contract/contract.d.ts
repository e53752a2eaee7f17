import type { Origin } from './origin.js';
import type { SpecFlaw } from './spec-flaw.js';
/** What every format's front end tells about a spec. */
export interface Contract {
    readonly format: 'openapi' | 'graphql';
    /** The root file, or the folder or glob that the schema was read from. */
    readonly file: string;
    /** Every file that was read. */
    readonly files: readonly string[];
    readonly title: string | undefined;
    /** `info.version`, as written. */
    readonly version: string | undefined;
    readonly operations: readonly OperationInfo[];
    /** The migration notes in the list form. */
    readonly notes: readonly TargetedNote[];
    /** Every place whose marks hold a note in the text form. */
    readonly textNotes: readonly Origin[];
    readonly deprecations: readonly Deprecation[];
    /** What could not be read. Only where the baseline shares them is there a verdict. */
    readonly flaws: readonly SpecFlaw[];
    /** Flaws that did not stop the reading, each as `file:line: cause and cure`. */
    readonly warnings: readonly string[];
    /** The lines of pointers in one of `files`. Each call costs one pass over that file. */
    lines(file: string, pointers: Iterable<string>): Map<string, number>;
}
/** An HTTP operation, a webhook, or a root field of a GraphQL schema. */
export interface OperationInfo {
    /** The operationId, or the root field's name. */
    readonly id: string | undefined;
    /** In upper case: the HTTP method, or QUERY, MUTATION or SUBSCRIPTION. */
    readonly verb: string;
    /** The path template, the webhook's name, or the root field's name. */
    readonly path: string;
    readonly tags: readonly string[];
    /** The `x-` keys of the operation and of its path item; in GraphQL, the field's directives. */
    readonly extensions: Readonly<Record<string, unknown>>;
    readonly origin: Origin;
}
export interface TargetedNote {
    readonly target: string;
    readonly note: string;
    /** Absent for a note in the config. */
    readonly origin?: Origin;
}
export interface Deprecation {
    readonly element: 'operation' | 'parameter' | 'property' | 'schema' | 'field' | 'argument' | 'enum value';
    /** Names the element the same way in every release, such as `Order.note` or `GET /orders`. */
    readonly subject: string;
    /** Its marks hold the sunset. */
    readonly origin: Origin;
    /** The operation that it is, or is a parameter of. */
    readonly operation?: OperationInfo;
    /** Whether that operation declares a `Sunset` response header (RFC 8594). */
    readonly sunsetHeader: boolean;
}
