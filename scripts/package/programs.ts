import assert from 'node:assert/strict';
import { execFile, type ExecFileOptions } from 'node:child_process';
import { resolve } from 'node:path';
import { GIT_ENV } from '../../__tests__/support/git-repo.ts';

export const ROOT = resolve(import.meta.dirname, '../..');

export interface Run {
  code: number | string;
  stdout: string;
  stderr: string;
}

export function run(program: string, args: string[], options: ExecFileOptions = {}): Promise<Run> {
  return new Promise((done) => {
    const all = { ...options, encoding: 'utf8', maxBuffer: Infinity } as const;
    execFile(program, args, all, (error, stdout, stderr) =>
      done({ code: error ? (error.code ?? String(error.signal)) : 0, stdout, stderr }),
    );
  });
}

/** The run's stdout, if it ended with that code. */
export async function expectExit(code: number, running: Promise<Run>): Promise<string> {
  const { code: actual, stdout, stderr } = await running;
  assert.equal(actual, code, `Exit ${actual}, not ${code}:\n${stdout}\n${stderr}`);
  return stdout;
}

export function npm(cwd: string, ...args: string[]): Promise<string> {
  // `npm run` exports where it is, which would send an install back into the checkout.
  const isOurs = (name: string): boolean => /^npm_(?:package_|config_local_prefix)/i.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOurs(name)));
  return expectExit(0, run('npm', [...args, '--no-audit', '--no-fund'], { cwd, env }));
}

export function git(cwd: string, ...args: string[]): Promise<string> {
  const settings = ['user.name=Test', 'user.email=test@example.com', `safe.directory=${cwd}`];
  const flags = settings.flatMap((setting) => ['-c', setting]);
  return expectExit(0, run('git', [...flags, ...args], { cwd, env: GIT_ENV }));
}
