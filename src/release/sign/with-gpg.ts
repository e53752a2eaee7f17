import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { GateError } from '../../errors/gate-error.ts';
import { findProgram } from '../programs/find-program.ts';
import { programEnvironment, type Variables } from '../programs/program-environment.ts';
import { type Finished, runProgram } from '../programs/run-program.ts';
import { withScratchFolder } from '../programs/with-scratch-folder.ts';

export interface GpgInput {
  /** Written, by name, to the folder in which gpg runs. */
  readonly files?: Readonly<Record<string, Uint8Array>>;
  readonly stdin?: string | undefined;
}

export type Gpg = (args: readonly string[], input?: GpgInput) => Promise<Finished>;

const TIMEOUT_MINUTES = 5;
/** What the agent needs to ask a person for a passphrase. */
const PINENTRY_VARIABLES = [
  'GPG_TTY',
  'TERM',
  'DISPLAY',
  'WAYLAND_DISPLAY',
  'XAUTHORITY',
  'DBUS_SESSION_BUS_ADDRESS',
];

/** Calls `use` with a way to run gpg on the user's keyring. */
export async function withGpg<T>(env: Variables, use: (gpg: Gpg) => Promise<T>): Promise<T> {
  const program = findProgram('gpg', env) ?? findProgram('gpg2', env);
  if (program === undefined) {
    throw new GateError(
      'gpg is not on the PATH. Install GnuPG, with `apt-get install gnupg` or `brew install gnupg`.',
    );
  }
  const home = env.GNUPGHOME ? { GNUPGHOME: resolve(env.GNUPGHOME) } : {};
  return withScratchFolder((scratch) =>
    use((args, { files = {}, stdin } = {}) => {
      for (const [name, bytes] of Object.entries(files)) writeFileSync(join(scratch, name), bytes);
      return runProgram({
        program,
        args: ['--batch', '--no-tty', '--no-auto-key-retrieve', ...args],
        cwd: scratch,
        env: { ...programEnvironment(env, PINENTRY_VARIABLES), ...home },
        input: stdin,
        timeoutMinutes: TIMEOUT_MINUTES,
      });
    }),
  );
}
