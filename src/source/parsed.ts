import type { Outline } from './outline.ts';

/** What a text holds, whichever file it came from. */
export interface Parsed {
  readonly format: 'json' | 'yaml';
  readonly value: unknown;
  readonly outline: Outline;
  /** In `value`, the last of each stands. */
  readonly duplicates: readonly DuplicateKey[];
}

export interface DuplicateKey {
  /** The keys from the root down to it. */
  readonly path: readonly string[];
  /** Its entry in the outline, and that of the key before it. */
  readonly entry: number;
  earlier(): number;
  /** The earlier value and this one. */
  values(): [unknown, unknown];
}
