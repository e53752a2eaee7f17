import { posix } from 'node:path';

/** Whether a path that the user wrote means this spec: its path, or the end of it. */
export function isSpec(written: string, file: string): boolean {
  const path = posix.normalize(written.replaceAll('\\', '/')).replace(/\/$/, '');
  return file === path || file.endsWith(`/${path}`);
}
