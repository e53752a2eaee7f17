import { Flaw } from './flaw.ts';
import { GateError } from '../errors/gate-error.ts';

export const MAX_FILE_BYTES = 100 * 1024 * 1024;
/** Low enough that plain recursion over a value, at several frames a level, cannot overflow. */
export const MAX_DEPTH = 256;
/** Objects, lists and scalars in one file. An alias counts as all that it stands for. */
export const MAX_VALUES = 5_000_000;
/** As written. The YAML parser needs far more memory for a value than JSON.parse does. */
export const MAX_YAML_VALUES = 3_000_000;
/** How many a baseline may have. Any other file may have none. */
export const MAX_DUPLICATE_KEYS = 1000;

export function checkFileSize(file: string, bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new GateError(
    `the file is too large: the limit is ${MAX_FILE_BYTES / 2 ** 20} MB a file. Split it into several files.`,
    { file },
  );
}

export function tooDeep(offset: number | undefined): Flaw {
  return new Flaw(
    `nesting is deeper than the limit of ${MAX_DEPTH} levels. Move inner parts out and refer to them with $ref.`,
    offset,
  );
}

export function tooManyValues(limit: number, what = 'values'): Flaw {
  return new Flaw(
    `the file holds more than the limit of ${limit / 1e6} million ${what}. Split it into several files.`,
  );
}
