import { rm } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { GateError } from '../../errors/gate-error.ts';
import { printable } from '../../text/printable.ts';
import { Git, type GitConfig, type GitOutput, type Variables } from './git.ts';
import type { RemoteAccess } from './remote-access.ts';
import { scratchFolder } from './scratch-folder.ts';

export interface RemoteOptions {
  readonly env: Variables;
  readonly objectFormat: string;
  readonly log?: ((message: string) => void) | undefined;
}

const NAME = 'contract-gate';
const SCRATCH_CONFIG: GitConfig = [
  ['protocol.version', '2'],
  // A commit that is here without its files must not count as had.
  ['fetch.negotiationAlgorithm', 'noop'],
  ['fetch.unpackLimit', '1'],
  ['gc.auto', '0'],
  ['maintenance.auto', 'false'],
  ['http.lowSpeedLimit', '1'],
  ['http.lowSpeedTime', '120'],
];
const PASSING =
  /error: (?:5\d\d|429)|HTTP (?:5\d\d|429)|timed out|too slow|reset by peer|Empty reply|early EOF|unexpected disconnect|transfer closed|Could not resolve/i;
const REFUSED =
  /Authentication failed|could not read Username|error: 40[134]|not found|Permission denied/i;
const PAUSES_MS = [500, 2000];

/** A bare scratch repository that fetches from the clone's remote, so the clone stays as it is. */
export class Remote {
  readonly git: Git;
  readonly #folder: string;
  readonly #url: string;
  readonly #log: RemoteOptions['log'];
  /** Two fetches at once would fight over the repository's lock files. */
  #turn: Promise<unknown> = Promise.resolve();

  private constructor(folder: string, access: RemoteAccess, { env, log }: RemoteOptions) {
    const config: GitConfig = [
      ...SCRATCH_CONFIG,
      ...access.config,
      [`remote.${NAME}.url`, access.url],
    ];
    this.git = new Git({
      cwd: folder,
      env,
      config,
      variables: { GIT_DIR: folder },
      secrets: access.secrets,
    });
    this.#folder = folder;
    this.#url = printable(access.url.replace(/\/\/[^/]*@/, '//'));
    this.#log = log;
  }

  static async create(access: RemoteAccess, options: RemoteOptions): Promise<Remote> {
    const folder = await scratchFolder('git', options.env);
    const remote = new Remote(folder, access, options);
    try {
      await remote.git.run([
        'init',
        '--bare',
        '--template=',
        `--object-format=${options.objectFormat}`,
      ]);
    } catch (error) {
      await remote.close();
      throw error;
    }
    return remote;
  }

  /** Lines of `<id>\t<ref>`. Each pattern is `HEAD` or starts with `refs/`. */
  list(what: string, flags: readonly string[], patterns: readonly string[] = []): Promise<string> {
    return this.#call(what, ['ls-remote', ...flags, '--', NAME, ...patterns], []);
  }

  /** `wanted` is object ids and refspecs. They go through standard input, so none is an option. */
  async fetch(what: string, flags: readonly string[], wanted: readonly string[]): Promise<void> {
    const quiet = ['--quiet', '--no-tags', '--no-write-fetch-head', '--recurse-submodules=no'];
    await this.#call(what, ['fetch', ...quiet, ...flags, '--stdin', NAME], wanted);
  }

  async close(): Promise<void> {
    await this.#turn;
    await rm(this.#folder, { recursive: true, force: true, maxRetries: 2 });
  }

  async #call(what: string, args: string[], input: readonly string[]): Promise<string> {
    const call = this.#turn.then(() => {
      this.#log?.(`Fetching ${what} from ${this.#url}`);
      return this.#persist(args, input);
    });
    this.#turn = call.catch(() => undefined);
    const { ok, stdout, complaint } = await call;
    if (ok) return stdout;
    const cure = REFUSED.test(complaint)
      ? 'Check the credentials (in a workflow, `github-token` needs `contents: read`)'
      : 'Check the connection and run again';
    throw new GateError(
      `could not fetch ${what} from ${this.#url}: ${complaint}. ${cure}, or use a full clone with its tags (\`fetch-depth: 0\`).`,
    );
  }

  async #persist(args: string[], input: readonly string[]): Promise<GitOutput> {
    let output = await this.git.attempt(args, input);
    for (const pause of PAUSES_MS) {
      if (output.ok || !PASSING.test(output.complaint)) break;
      await sleep(pause);
      output = await this.git.attempt(args, input);
    }
    return output;
  }
}
