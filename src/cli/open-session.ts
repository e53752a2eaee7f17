import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { loadSettings } from '../config/load-settings.ts';
import type { Options } from '../config/options.ts';
import type { Settings } from '../config/settings.ts';
import type { GateEnvironment } from '../gate/environment.ts';
import { parseToday } from '../gate/parse-today.ts';
import { isInside, repositoryRoot } from '../source/repository-root.ts';
import { printNote } from './print.ts';

export interface SessionFlags {
  readonly config?: string | undefined;
  readonly today?: string | undefined;
}

export interface Session {
  readonly settings: Settings;
  readonly environment: GateEnvironment;
}

/** What a command runs with. A spec outside the current repository brings its own surroundings. */
export async function openSession(flags: SessionFlags, options: Options = {}): Promise<Session> {
  const environment = { today: parseToday(flags.today), env: process.env, log: printNote };
  const home = homeOf(options.spec);
  const settings = await loadSettings({ config: flags.config, ...options }, process.env, home);
  return { settings, environment };
}

function homeOf(patterns: readonly string[] = []): string | undefined {
  const cwd = process.cwd();
  const paths = patterns
    .filter((pattern) => !pattern.startsWith('!'))
    .map((pattern) => resolve(pattern.replace(/[*?{].*/s, 'glob')));
  const [first] = paths;
  const own = repositoryRoot(cwd) ?? cwd;
  if (first === undefined || paths.some((path) => isInside(own, path))) return undefined;
  const holdsAll = (folder: string): boolean =>
    existsSync(folder) && paths.every((path) => isInside(folder, path));
  let home = first;
  do home = dirname(home);
  while (home !== dirname(home) && !holdsAll(home));
  return home;
}
