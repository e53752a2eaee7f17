import type { SdkLanguage } from '../../config/settings.ts';
import type { Variables } from '../programs/program-environment.ts';

/** The bundled spec and the generator's output, within the scratch folder. */
export const SPEC_FILE = 'openapi.json';
export const OUTPUT_FOLDER = 'out';

/** What to generate. Names and the version are already in the language's own form. */
export interface SdkRequest {
  readonly language: SdkLanguage;
  /** What the package manager calls it. */
  readonly packageName: string;
  /** What code calls it: the Python or Go package, or the PHP namespace. */
  readonly importName: string;
  readonly version: string;
  readonly license: string | undefined;
}

export type SdkFiles = Map<string, Uint8Array>;

/** A generator that is installed. It runs in the scratch folder. */
export interface Generator {
  readonly name: string;
  readonly program: string;
  /** A Docker client is often installed where no engine runs. */
  readonly viaDocker?: boolean;
  plan(request: SdkRequest, scratch: string): Invocation;
}

export interface Invocation {
  readonly args: readonly string[];
  /** Written to the scratch folder first. */
  readonly configs?: Readonly<Record<string, object>>;
  readonly env?: Variables;
  /** Matches the paths of the output that are no part of the SDK. */
  readonly unwanted?: RegExp;
  /** The files to add or replace, so that the output is a package of the right name. */
  packaging?(generated: SdkFiles): Readonly<Record<string, string | object>>;
  /** The part of a successful run's output that says what was left out of the SDK. */
  omissions?(output: string): string | undefined;
}

/** The generator that is made for one language. */
export interface NativeGenerator {
  readonly name: string;
  readonly command: string;
  readonly install: string;
  readonly readsSwagger: boolean;
  plan(request: SdkRequest, context: { program: string; env: Variables }): Invocation;
}
