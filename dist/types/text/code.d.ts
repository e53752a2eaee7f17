/**
 * Prose: one line of our own words, in which all text from a spec, a repository or a server stands
 * in a code span made by `code`. It is safe as it is in Markdown (outside table cells and HTML
 * tags) and reads well as plain text.
 */
export type Prose = string;
/** Untrusted text as a Markdown code span on one line, cut to `limit` characters. */
export declare function code(text: string, limit?: number): Prose;
