import { existsSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { basename, join, posix } from 'node:path';
import { GateError } from '../../errors/gate-error.ts';
import { code } from '../../text/code.ts';
import type { FileTree } from '../file-tree.ts';
import { workTree } from '../work-tree.ts';
import { type Clone, commitIn, openClone } from './clone.ts';
import type { Variables } from './git.ts';
import { type Commit, History } from './history.ts';
import { withInstalledPackages } from './installed-packages.ts';
import { once } from './once.ts';
import { type GithubServer, type RemoteAccess, remoteAccess } from './remote-access.ts';
import { Remote } from './remote.ts';
import { revisionTree } from './revision-tree.ts';
import { checkOut } from './scratch-checkout.ts';
import { scratchFolder } from './scratch-folder.ts';
import { type Snapshot, Snapshots } from './snapshots.ts';

export interface RepositoryOptions {
  readonly env: Variables;
  /** The token goes to this server only. */
  readonly github?: GithubServer | undefined;
  readonly log?: ((message: string) => void) | undefined;
}

export interface Revision {
  /** The tag, branch or ref by which people know it. */
  readonly name: string;
  readonly commit: string;
  readonly tree: FileTree;
  /** The day of the commit, in UTC. */
  date(): Promise<string | undefined>;
}

interface Parts {
  readonly clone: Clone;
  readonly access: RemoteAccess | undefined;
  readonly history: History;
  readonly snapshots: Snapshots;
}

/** A clone, and its remote for what the clone lacks. It starts nothing until used; close it after. */
export class Repository {
  readonly top: string;
  /** The files on disk, and from git those that a sparse checkout left out. */
  readonly workTree: FileTree;
  readonly #options: RepositoryOptions;
  readonly #commits = new Map<string, Omit<Revision, 'name'>>();
  readonly #snapshots = new Map<string, () => Promise<Snapshot>>();
  readonly #checkouts = new Map<string, Promise<string>>();
  readonly #scratch = once(() => scratchFolder('checkouts', this.#options.env));
  readonly #submodules = new Map<string, Repository>();
  // Two, because files are fetched at depth 1, which would cut the history short.
  readonly #historyRemote = once(() => this.#openRemote());
  readonly #filesRemote = once(() => this.#openRemote());
  readonly #head = once(() => this.revision('HEAD'));

  /** For this folder's own use. */
  readonly parts = once(async (): Promise<Parts> => {
    const clone = await openClone(this.top, this.#options.env);
    const access = remoteAccess(clone, this.#options.github);
    const history = new History(clone, access?.name, this.#historyRemote);
    return { clone, access, history, snapshots: new Snapshots(clone, this.#filesRemote) };
  });

  /** Undefined without git or without a clone. */
  readonly #index = once(async () => {
    const clone = (await this.parts().catch(() => undefined))?.clone;
    const records = (await clone?.git.run(['ls-files', '-t', '-z']))?.split('\0').filter(Boolean);
    const pathsOf = (some: string[]): Set<string> => new Set(some.map((record) => record.slice(2)));
    return (
      records && {
        all: pathsOf(records),
        leftOut: pathsOf(records.filter((record) => record.startsWith('S'))),
      }
    );
  });

  constructor(top: string, options: RepositoryOptions) {
    const disk = workTree(top);
    this.top = top;
    this.#options = options;
    this.workTree = {
      ...disk,
      read: async (path) => (await disk.read(path)) ?? this.#readLeftOut(posix.normalize(path)),
      list: async (folder) => {
        const prefix = posix.join(folder, '/').replace(/^\.\//, '');
        const leftOut = [...((await this.#index())?.leftOut ?? [])].filter((path) =>
          path.startsWith(prefix),
        );
        return [...new Set([...(await disk.list(folder)), ...leftOut])].sort();
      },
    };
  }

  /** Where git cannot tell, all files on disk. */
  async trackedFiles(): Promise<string[]> {
    const index = await this.#index();
    return index ? [...index.all] : this.workTree.list('.');
  }

  /** Undefined before the first commit. */
  async headCommit(): Promise<string | undefined> {
    return commitIn((await this.parts()).clone.git, 'HEAD');
  }

  /** Any ref or commit id, from the remote if the clone lacks it. */
  async revision(ref: string): Promise<Revision> {
    const { history, access } = await this.parts();
    const commit = await history.resolve(ref);
    if (commit) return this.revisionAt(commit, ref);
    const where = access ? `this clone or on ${code(access.name)}` : 'this repository';
    throw new GateError(
      `there is no tag, branch or commit ${code(ref)} in ${where}. Check its spelling.`,
    );
  }

  /** Nothing is read or fetched until its tree is. */
  revisionAt(commit: Commit, name: string): Revision {
    const known = this.#commits.get(commit.id);
    if (known) return { ...known, name };
    const snapshot = once(async () => (await this.parts()).snapshots.open(commit, code(name)));
    this.#snapshots.set(commit.id, snapshot);
    const committed = revisionTree({
      top: this.top,
      snapshot,
      submodule: async (path, id) =>
        this.#submodule(path).revisionAt({ id }, `${path} at ${name}`).tree,
    });
    const tree = withInstalledPackages(committed, this);
    const date = async (): Promise<string | undefined> =>
      dayOfCommit((await (await snapshot()).read(commit.id)).content.toString());
    this.#commits.set(commit.id, { commit: commit.id, tree, date });
    return { name, commit: commit.id, tree, date };
  }

  /** A folder with the files of a revision, until `close`. `prepare` runs once for each commit. */
  scratchCheckout(
    { commit }: Revision,
    prepare: (folder: string) => Promise<void>,
  ): Promise<string> {
    const make = async (): Promise<string> => {
      const objects = (await (await this.#snapshots.get(commit)?.())?.complete()) ?? [];
      // Some builds take their name from the folder's.
      const folder = join(await this.#scratch(), commit.slice(0, 12), basename(this.top));
      await mkdir(folder, { recursive: true });
      const { objectFormat } = (await this.parts()).clone;
      await checkOut(folder, { commit, objects, objectFormat }, this.#options.env);
      await prepare(folder);
      return folder;
    };
    const made = this.#checkouts.get(commit) ?? make();
    this.#checkouts.set(commit, made);
    return made;
  }

  /** Ends its processes and removes its scratch folders. */
  async close(): Promise<void> {
    const parts = await this.parts.started();
    await Promise.all([parts?.clone.objects.close(), parts?.snapshots.close()]);
    const scratch = await this.#scratch.started();
    // A build may leave files that cannot be removed, which is no reason to lose the verdict.
    if (scratch) await rm(scratch, { recursive: true, force: true }).catch(() => undefined);
    const remotes = await Promise.all([this.#historyRemote.started(), this.#filesRemote.started()]);
    await Promise.all(
      [...remotes, ...this.#submodules.values()].map(async (each) => each?.close()),
    );
  }

  async #readLeftOut(path: string): Promise<Uint8Array | undefined> {
    if (!(await this.#index())?.leftOut.has(path)) return undefined;
    return (await this.#head()).tree.read(path);
  }

  async #openRemote(): Promise<Remote> {
    const { clone, access } = await this.parts();
    if (access)
      return Remote.create(access, { ...this.#options, objectFormat: clone.objectFormat });
    throw new GateError(
      'this clone lacks the history that the baseline is in, and has no remote to fetch it from. Add the remote `origin`, or use a full clone with its tags (`fetch-depth: 0`).',
    );
  }

  #submodule(path: string): Repository {
    const top = join(this.top, path);
    if (/(?:^|\/)\.\.(?:\/|$)/.test(path) || !existsSync(join(top, '.git'))) {
      throw new GateError(
        'this submodule is not checked out, so its files cannot be read. Run `git submodule update --init` (`submodules: true` in actions/checkout).',
        { file: path },
      );
    }
    const { github } = this.#options;
    const submodule =
      this.#submodules.get(path) ??
      new Repository(top, {
        ...this.#options,
        github: github && { ...github, repository: undefined },
      });
    this.#submodules.set(path, submodule);
    return submodule;
  }
}

function dayOfCommit(text: string): string | undefined {
  const seconds = /^committer .* (\d{1,11}) [-+]\d+$/m.exec(text)?.[1];
  return seconds && new Date(Number(seconds) * 1000).toISOString().slice(0, 10);
}
