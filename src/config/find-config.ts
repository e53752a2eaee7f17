import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { GateError } from '../errors/gate-error.ts';
import { DEFAULTS } from './settings.ts';

const NAMES = [DEFAULTS.config, '.contract-gate.yaml'];

/** Where a config may be for a working directory, nearest first. */
export function configCandidates(directory: string): string[] {
  const here = NAMES.map((name) => posix.join(directory, name));
  return directory === '.' ? here : [...here, ...configCandidates(posix.dirname(directory))];
}

/** The nearest config, from the working directory up to the top. */
export function findConfig(root: string, directory: string): string | undefined {
  const [file, next] = configCandidates(directory).filter((path) => existsSync(join(root, path)));
  if (file !== undefined && next !== undefined && posix.dirname(file) === posix.dirname(next)) {
    throw new GateError(`${next} is a config too, and only one can be in force. Remove one.`, {
      file,
    });
  }
  return file;
}
