import type { SdkLanguage } from '../config/settings.js';
/** A client package as a generator made it. */
export interface GeneratedSdk {
    readonly language: SdkLanguage;
    /** Where it belongs, from the top of the repository. */
    readonly folder: string;
    readonly spec: string;
    readonly generator: string;
    readonly packageName: string;
    readonly version: string;
    /** By path within the folder, in order. The manifest is not among them. */
    readonly files: ReadonlyMap<string, Uint8Array>;
}
