import { GateError } from '../../errors/gate-error.ts';
import type { Clone } from './clone.ts';
import type { Git } from './git.ts';
import type { Commit } from './history.ts';
import { type GitObject, ObjectReader } from './object-reader.ts';
import { once } from './once.ts';
import type { Remote } from './remote.ts';

export interface TreeEntry {
  readonly kind: 'file' | 'symlink' | 'submodule';
  readonly id: string;
}

/** The files of one commit. */
export interface Snapshot {
  readonly entries: ReadonlyMap<string, TreeEntry>;
  read(id: string): Promise<GitObject>;
  /** Fetches all files that the clone lacks. Returns the object folders that then hold them. */
  complete(): Promise<string[]>;
}

const KINDS: Record<string, TreeEntry['kind']> = { '120000': 'symlink', '160000': 'submodule' };
/** What a spec may be made of, and what is read beside it. */
const LIKELY_READ = /\.(?:ya?ml|json|graphqls?|gql|sdl|md)$|contract\.test\.ts$/i;

/**
 * Reads commits from the clone, and fetches what that lacks: the listing, and then at one go all
 * the files that a spec may refer to. Files that did not change since are in the clone already.
 */
export class Snapshots {
  readonly #clone: Clone;
  readonly #remote: () => Promise<Remote>;
  readonly #fetched = once(async () => new ObjectReader((await this.#remote()).git));
  readonly #inPartialClone = once(() => objectsIn(this.#clone.git));

  constructor(clone: Clone, remote: () => Promise<Remote>) {
    this.#clone = clone;
    this.#remote = remote;
  }

  /** `name` is how messages call the commit. */
  async open(commit: Commit, name: string): Promise<Snapshot> {
    const list = ['ls-tree', '-r', '-z', '--full-tree', commit.id];
    const local = await this.#clone.git.attempt(list);
    const entries = entriesIn(
      local.ok ? local.stdout : await this.#fetchListing(commit, name, list),
    );
    const likely = once(() => {
      const wanted = [...entries].filter(
        ([path, { kind }]) => kind === 'symlink' || (kind === 'file' && LIKELY_READ.test(path)),
      );
      return this.#fetchFiles(
        wanted.map(([, { id }]) => id),
        name,
      );
    });
    const others = batched((ids) => this.#fetchFiles(ids, name));
    const read = async (id: string): Promise<GitObject> => {
      const own = await this.#readLocally(id);
      if (own) return own;
      if (!(await likely()).has(id)) await others(id);
      const fetched = await (await this.#fetched()).read(id);
      if (fetched) return fetched;
      throw new GateError(`the remote did not send all files of ${name}. Run again.`);
    };
    const complete = async (): Promise<string[]> => {
      const files = [...entries.values()].filter(({ kind }) => kind !== 'submodule');
      const lacking = await this.#lacking(files.map(({ id }) => id));
      if (lacking.length > 0) await this.#fetchFiles(lacking, name);
      const gits = [this.#clone.git];
      if (!local.ok || lacking.length > 0) gits.push((await this.#remote()).git);
      const where = ['rev-parse', '--path-format=absolute', '--git-path', 'objects'];
      return Promise.all(gits.map(async (git) => (await git.run(where)).trim()));
    };
    return { entries, read, complete };
  }

  async close(): Promise<void> {
    await (await this.#fetched.started())?.close();
  }

  async #readLocally(id: string): Promise<GitObject | undefined> {
    if (this.#clone.isPartial && !(await this.#inPartialClone()).has(id)) return undefined;
    return this.#clone.objects.read(id);
  }

  async #fetchListing({ id, ref }: Commit, name: string, list: string[]): Promise<string> {
    const remote = await this.#remote();
    const fetch = (wanted: string): Promise<void> =>
      remote.fetch(name, ['--depth=1', '--filter=blob:none'], [wanted]);
    // By id first, since a branch may have moved on.
    await fetch(id).catch((error: unknown) => {
      if (ref === undefined || !/unadvertised object|not our ref/.test(String(error))) throw error;
      return fetch(ref);
    });
    return remote.git.run(list);
  }

  /** Returns the ids that the scratch repository then holds. */
  async #fetchFiles(ids: readonly string[], name: string): Promise<Set<string>> {
    const remote = await this.#remote();
    const [lacking, held] = await Promise.all([this.#lacking(ids), objectsIn(remote.git)]);
    const wanted = [...new Set(lacking)].filter((id) => !held.has(id));
    if (wanted.length > 0)
      await remote.fetch(`the files of ${name}`, ['--filter=blob:none'], wanted);
    for (const id of wanted) held.add(id);
    return held;
  }

  async #lacking(ids: readonly string[]): Promise<string[]> {
    if (this.#clone.isPartial) {
      const present = await this.#inPartialClone();
      return ids.filter((id) => !present.has(id));
    }
    const answers = await this.#clone.git.run(['cat-file', '--batch-check=', '--buffer'], ids);
    return answers.match(/^[\da-f]+(?= missing$)/gm) ?? [];
  }
}

/** Asking a partial clone for an object that it lacks would start a fetch, or end git. */
async function objectsIn(git: Git): Promise<Set<string>> {
  const flags = ['--batch-all-objects', '--batch-check=%(objectname)', '--unordered'];
  return new Set(await git.lines(['cat-file', ...flags]));
}

/** Each record is `<mode> <type> <id>\t<path>`, unquoted thanks to `-z`. */
function entriesIn(listing: string): Map<string, TreeEntry> {
  const entries = new Map<string, TreeEntry>();
  for (const record of listing.split('\0')) {
    const tab = record.indexOf('\t');
    if (tab === -1) continue;
    const id = record.slice(record.lastIndexOf(' ', tab) + 1, tab);
    entries.set(record.slice(tab + 1), { kind: KINDS[record.slice(0, 6)] ?? 'file', id });
  }
  return entries;
}

/** Serves the calls that are made while one batch gathers or runs with one more batch. */
function batched(serve: (ids: string[]) => Promise<unknown>): (id: string) => Promise<unknown> {
  const ids: string[] = [];
  let batch: Promise<unknown> = Promise.resolve();
  return (id) => {
    if (ids.push(id) > 1) return batch;
    const gathered = new Promise((resolve) => setImmediate(resolve));
    batch = Promise.allSettled([batch, gathered]).then(() => serve(ids.splice(0)));
    return batch;
  };
}
