import type { Settings } from '../../config/settings.ts';

/** The path of a `file:` baseline. */
export function baselineFileOf({ baseline }: Settings): string | undefined {
  return baseline.startsWith('file:') ? baseline.slice('file:'.length) : undefined;
}
