import { accessSync, constants, statSync } from 'node:fs';
import { join } from 'node:path';
import { searchPath, type Variables } from './program-environment.ts';

/** The absolute path of a program on the PATH. The working directory is never searched. */
export function findProgram(name: string, env: Variables): string | undefined {
  const endings = process.platform === 'win32' ? ['.exe', '.cmd', '.bat'] : [''];
  return searchPath(env)
    .flatMap((folder) => endings.map((ending) => join(folder, name + ending)))
    .find(isExecutable);
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
