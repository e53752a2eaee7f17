export declare const FORMATS: readonly ["text", "markdown", "json", "changelog", "sarif", "junit", "audit"];
export type Format = (typeof FORMATS)[number];
