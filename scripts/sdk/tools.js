import { execFile, execFileSync } from 'node:child_process';
import { existsSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { temporaryFolder } from '../../__tests__/support/git-repo.ts';

const CACHE = join(
  process.env.XDG_CACHE_HOME || join(homedir(), '.cache'),
  'contract-gate/sdk-tools',
);

/** What .ci/install-sdk-tools installs. */
export const TOOLS = {
  heyApi: join(import.meta.dirname, 'node_modules/.bin/openapi-ts'),
  tsc: join(import.meta.dirname, 'node_modules/.bin/tsc'),
  pythonClient: join(CACHE, 'venv/bin/openapi-python-client'),
  python: join(CACHE, 'venv/bin/python'),
  oapiCodegen: join(CACHE, 'bin/oapi-codegen'),
  jar: join(CACHE, 'openapi-generator-cli.jar'),
};

export function demandTools() {
  const missing = Object.values(TOOLS).find((path) => !existsSync(path));
  if (missing) throw new Error(`${missing} is missing. Run .ci/install-sdk-tools.`);
}

/** A PATH with these programs and no others: above all, no Docker. */
export function pathWith(...programs) {
  const folder = temporaryFolder();
  for (const program of programs) {
    const path = execFileSync('sh', ['-c', 'command -v "$0"', program], { encoding: 'utf8' });
    symlinkSync(path.trim(), join(folder, basename(program)));
  }
  return folder;
}

/** Gives the program's stdout, and fails with all its output. It leaves the event loop running. */
export async function run(program, args, { cwd, env } = {}) {
  const options = { cwd, env: { ...process.env, ...env }, timeout: 600_000 };
  try {
    return (await promisify(execFile)(program, args, options)).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}
