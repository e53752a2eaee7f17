import type { Result } from '../result/result.js';
export interface RenderOptions {
    /** For `text`. */
    readonly color?: boolean;
    /** For `sarif`. */
    readonly toolVersion?: string;
}
export declare const FORMATS: readonly ["text", "markdown", "json", "changelog", "sarif", "junit", "audit"];
export type Format = (typeof FORMATS)[number];
/** A result, finished or not, as text that ends in a newline. */
export declare function render(result: Result, format: Format, options?: RenderOptions): string;
