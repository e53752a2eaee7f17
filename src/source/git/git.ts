import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { GateError } from '../../errors/gate-error.ts';
import { printable } from '../../text/printable.ts';
import { errorCode } from '../path-errors.ts';

export type Variables = Readonly<Record<string, string | undefined>>;
export type GitConfig = readonly (readonly [key: string, value: string])[];

export interface GitSetup {
  cwd: string;
  env: Variables;
  /** Passed in the environment, so that it shows in no argument list and no file. */
  config?: GitConfig;
  /** Beats `env`. */
  variables?: Variables;
  /** Blanked in whatever git says. */
  secrets?: readonly string[];
}

export interface GitOutput {
  ok: boolean;
  stdout: string;
  /** One printable line, free of secrets. */
  complaint: string;
}

/** A git hook sets these for its own repository; they must not reach ours. */
const OF_CALLER =
  /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|NAMESPACE|SHALLOW_FILE|CONFIG|\w*OBJECT_DIRECTOR\w+|QUARANTINE_PATH)$/;
const TIME_LIMIT_MINUTES = 15;

/** Runs git in one repository, without a shell. */
export class Git {
  readonly #cwd: string;
  readonly #env: Variables;
  readonly #secrets: readonly string[];

  constructor({ cwd, env, config = [], variables, secrets = [] }: GitSetup) {
    const inherited = Object.entries(env).filter(([name]) => !OF_CALLER.test(name));
    const taken = Number(env.GIT_CONFIG_COUNT) || 0;
    const settings = config.flatMap(([key, value], index) => [
      [`GIT_CONFIG_KEY_${taken + index}`, key],
      [`GIT_CONFIG_VALUE_${taken + index}`, value],
    ]);
    this.#cwd = cwd;
    this.#secrets = secrets.filter(Boolean);
    this.#env = {
      ...(Object.fromEntries([...inherited, ...settings]) as Variables),
      GIT_CONFIG_COUNT: String(taken + config.length),
      GIT_TERMINAL_PROMPT: '0',
      GIT_OPTIONAL_LOCKS: '0',
      GIT_NO_LAZY_FETCH: '1',
      LC_ALL: 'C',
      ...variables,
    };
  }

  start(args: readonly string[]): ChildProcessWithoutNullStreams {
    const child = spawn('git', args, { cwd: this.#cwd, env: this.#env, windowsHide: true });
    // A git that ends early is reported by its exit code.
    child.stdin.on('error', () => undefined);
    return child;
  }

  /** `input` is lines for standard input. Rejects only where git cannot be started. */
  attempt(args: readonly string[], input: readonly string[] = []): Promise<GitOutput> {
    return new Promise((resolve, reject) => {
      const child = this.start(args);
      const [stdout, stderr]: [Buffer[], Buffer[]] = [[], []];
      const finish = (ok: boolean, said: string): void => {
        clearTimeout(timer);
        resolve({ ok, stdout: Buffer.concat(stdout).toString(), complaint: this.complaint(said) });
      };
      const timer = setTimeout(() => {
        child.kill();
        for (const stream of child.stdio) stream?.destroy();
        finish(false, `gave up after ${TIME_LIMIT_MINUTES} minutes`);
      }, TIME_LIMIT_MINUTES * 60_000).unref();
      child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk));
      child.stderr.on('data', (chunk: Buffer) => stderr.push(chunk));
      child.on('error', (error) => reject(cannotStart(error)));
      child.on('close', (status) => finish(status === 0, Buffer.concat(stderr).toString()));
      child.stdin.end(input.map((line) => `${line}\n`).join(''));
    });
  }

  async run(args: readonly string[], input?: readonly string[]): Promise<string> {
    const { ok, stdout, complaint } = await this.attempt(args, input);
    if (!ok) throw gitFailed(args[0] ?? '', complaint);
    return stdout;
  }

  async lines(args: readonly string[], input?: readonly string[]): Promise<string[]> {
    return (await this.run(args, input)).split('\n').filter(Boolean);
  }

  complaint(stderr: string): string {
    const said = this.#secrets.reduce((text, secret) => text.replaceAll(secret, '***'), stderr);
    const lines = said.split(/[\r\n]+/).filter((line) => /\S/.test(line));
    const errors = lines.filter((line) => !/^(?:warning|hint):/.test(line)).slice(0, 2);
    const causes = errors.map((line) => line.replace(/^(?:fatal|error): |\.$/g, '').trim());
    return printable(causes.join('; ').slice(0, 500));
  }
}

export function gitFailed(command: string, complaint: string): GateError {
  return new GateError(
    `git ${command} failed: ${complaint || 'it gave no reason'}. Check that the clone is whole, and that git is 2.31 or newer.`,
  );
}

export function cannotStart(error: Error): GateError {
  const cause =
    errorCode(error) === 'ENOENT'
      ? 'git is not on the PATH'
      : `git cannot be started (${error.message})`;
  return new GateError(
    `${cause}, and the baseline is read with it. Install git 2.31 or newer, or set \`baseline\` to \`file:<path>\`.`,
  );
}
