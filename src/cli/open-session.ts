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
  const home = homeOf(options.spec?.[0]);
  const settings = await loadSettings({ config: flags.config, ...options }, process.env, home);
  return { settings, environment };
}

function homeOf(spec: string | undefined): string | undefined {
  const cwd = process.cwd();
  if (spec === undefined || isInside(repositoryRoot(cwd) ?? cwd, resolve(spec))) return undefined;
  return dirname(resolve(spec.replace(/[*?{].*/s, 'glob')));
}
