/** Where an element of a contract is written. */
export interface Origin {
    readonly file: string;
    /** A JSON Pointer into the file; in GraphQL, a schema coordinate such as `Query.user(id:)`. */
    readonly pointer: string;
    /** What it is written inside, within the same file. */
    readonly parent: Origin | undefined;
    readonly marks: Marks;
    /** The place of a key written here. */
    child?(key: string): Origin | undefined;
    /** For an error. It costs a pass over the file, so findings use `Contract.lines`. */
    findLine?(): number | undefined;
}
/** What an element says about its own lifecycle. Values are as written, and may be unreadable. */
export interface Marks {
    /** The text form of a migration note. Never set on a document's root. */
    readonly note?: string;
    readonly deprecated?: boolean;
    readonly sunset?: string;
    readonly stability?: string;
}
export declare const NO_MARKS: Marks;
