import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Settings } from '../../config/settings.ts';
import { GateError } from '../../errors/gate-error.ts';
import { findProgram } from '../../release/programs/find-program.ts';
import { excerpt, runProgram } from '../../release/programs/run-program.ts';
import type { GateEnvironment, Variables } from '../environment.ts';

/** Where the command runs. */
export interface Checkout {
  readonly top: string;
  /** The revision, for all but the work tree. */
  readonly name?: string;
}

const DEFAULT_MINUTES = 10;
const MINUTES_VARIABLE = 'CONTRACT_GATE_SPEC_COMMAND_MINUTES';
/** Our credentials, the runner's, and the files through which a step speaks to the runner. */
const WITHHELD =
  /^(?:INPUT_.*|ACTIONS_.*|PACT_BROKER_.*|GPG_PASSPHRASE|(?:GH|GITHUB)_(?:\w*TOKEN|OUTPUT|ENV|PATH|STATE|STEP_SUMMARY))$/is;
const SECRET_NAME = /TOKEN$|PASSWORD$|PASSPHRASE$/i;
const MIN_SECRET_LENGTH = 8;

/** Runs `spec-command` in the working directory of a checkout, and returns what it printed. */
export async function runSpecCommand(
  command: string,
  { top, name }: Checkout,
  settings: Settings,
  environment: GateEnvironment,
): Promise<string> {
  const where = name === undefined ? 'in the work tree' : `in a checkout of ${name}`;
  const cwd = join(top, settings.directory);
  environment.log?.(`Running spec-command ${where}`);
  const { failure, stdout, stderr } = await runProgram({
    ...shellFor(command, environment.env),
    cwd,
    env: movedTo(top, cwd, settings.root, withoutSecrets(environment)),
    timeoutMinutes: minutesIn(environment.env),
    endsChildren: true,
  });
  if (failure === undefined) return stdout;
  const cure = failure.startsWith('stopped')
    ? `If it needs longer, set ${MINUTES_VARIABLE}.`
    : name === undefined
      ? 'Check that it runs by itself.'
      : 'That checkout has only what git tracks, so the command must install what it needs. If it cannot work there, set `baseline` to a later commit.';
  throw new GateError(
    `spec-command failed ${where} (${failure}). ${cure}${excerpt(`${stdout}\n${stderr}`)}`,
  );
}

/** As a workflow's `run` with `shell: bash`: the first line that fails ends it. */
function shellFor(command: string, env: Variables): { program: string; args: string[] } {
  const bash = findProgram('bash', env);
  if (bash)
    return { program: bash, args: ['--noprofile', '--norc', '-eo', 'pipefail', '-c', command] };
  if (process.platform !== 'win32') return { program: '/bin/sh', args: ['-ec', command] };
  throw new GateError('spec-command needs bash. Put the one of Git for Windows on the PATH.');
}

function minutesIn(env: Variables): number {
  const minutes = Number(env[MINUTES_VARIABLE] || DEFAULT_MINUTES);
  if (minutes > 0 && minutes <= 24 * 60) return minutes;
  throw new GateError(`${MINUTES_VARIABLE} is not a number of minutes up to 1440. Correct it.`);
}

/** A workflow may pass the same token under a name of its own, so values count as names do. */
function withoutSecrets({ env, secrets = [] }: GateEnvironment): Variables {
  const entries = Object.entries(env);
  const named = entries.filter(([name]) => WITHHELD.test(name) && SECRET_NAME.test(name));
  const values = [...secrets, ...named.map(([, value = '']) => value)].filter(Boolean);
  const holds = (value: string, secret: string): boolean =>
    secret.length < MIN_SECRET_LENGTH ? value === secret : value.includes(secret);
  return Object.fromEntries(
    entries.filter(
      ([name, value = '']) => !WITHHELD.test(name) && !values.some((it) => holds(value, it)),
    ),
  );
}

/** Were the baseline's run to find the work tree's code, the spec would be compared with itself. */
function movedTo(top: string, cwd: string, root: string, env: Variables): Variables {
  const moved = (path: string): string =>
    `${path}/`.startsWith(`${root}/`) ? top + path.slice(root.length) : path;
  // `pip install -e` points at the work tree, and only these come before it.
  const isPackage = ['pyproject.toml', 'setup.py'].some((file) => existsSync(join(cwd, file)));
  const python = [
    ...(env.PYTHONPATH?.split(delimiter).map(moved) ?? []),
    ...(isPackage ? [cwd, join(cwd, 'src')] : []),
  ];
  return {
    ...env,
    PWD: cwd,
    GITHUB_WORKSPACE: env.GITHUB_WORKSPACE && moved(env.GITHUB_WORKSPACE),
    PYTHONPATH: python.join(delimiter) || undefined,
  };
}
