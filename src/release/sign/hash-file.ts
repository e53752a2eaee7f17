import { readFileSync, statSync } from 'node:fs';
import { errorCode, fileSystemError } from '../../source/path-errors.ts';
import { sha256 } from './checksums.ts';

/** Undefined where there is no regular file. `shown` is how errors name the absolute `path`. */
export function hashFile(path: string, shown: string): string | undefined {
  try {
    return statSync(path).isFile() ? sha256(readFileSync(path)) : undefined;
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(errorCode(error))) return undefined;
    throw fileSystemError('read', shown, error);
  }
}
