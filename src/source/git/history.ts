import { GateError, messageOf } from '../../errors/gate-error.ts';
import { code } from '../../text/code.ts';
import { type Clone, commitIn, isObjectId, parentsOf } from './clone.ts';
import { CommitGraph } from './commit-graph.ts';
import { gitFailed } from './git.ts';
import { once } from './once.ts';
import type { Remote } from './remote.ts';

/** A commit, with the remote's name for it where one is known: not every server takes ids. */
export interface Commit {
  readonly id: string;
  readonly ref?: string;
}

/** From each name to its commit. */
export interface Refs {
  readonly tags: ReadonlyMap<string, string>;
  readonly branches: ReadonlyMap<string, string>;
  readonly isRemote: boolean;
}

const ALL_BRANCHES = '+refs/heads/*:refs/heads/*';
const ALL_TAGS = '+refs/tags/*:refs/tags/*';
const WALK = ['rev-list', '--date-order', '--timestamp', '--parents', '--ignore-missing'];

/** Refs and ancestry: from the clone where it can tell, and else from its remote. */
export class History {
  readonly #clone: Clone;
  readonly #remoteName: string | undefined;
  readonly #remote: () => Promise<Remote>;
  readonly #graph = new CommitGraph();
  readonly #tagsLoaded = new Set<Refs>();

  /** `remoteName` is undefined where the clone has no remote. */
  constructor(clone: Clone, remoteName: string | undefined, remote: () => Promise<Remote>) {
    this.#clone = clone;
    this.#remoteName = remoteName;
    this.#remote = remote;
  }

  readonly localRefs = once(async (): Promise<Refs> => {
    const listing = await this.#clone.git.attempt(['show-ref', '--dereference']);
    // It also fails, without a word, where there is no ref.
    if (!listing.ok && listing.complaint) throw gitFailed('show-ref', listing.complaint);
    const refs = refsIn(listing.stdout);
    const tracked = below(refs, `refs/remotes/${this.#remoteName ?? 'origin'}/`);
    const branches = new Map([...below(refs, 'refs/heads/'), ...tracked]);
    return { tags: below(refs, 'refs/tags/'), branches, isRemote: false };
  });

  readonly remoteRefs = once(async (): Promise<Refs> => {
    const refs = refsIn(await (await this.#remote()).list('the tags', ['--tags', '--heads']));
    return {
      tags: below(refs, 'refs/tags/'),
      branches: below(refs, 'refs/heads/'),
      isRemote: true,
    };
  });

  /** The ancestry of these commits, and of the tags among `refs`. It costs one fetch at most. */
  async graphOf(tips: readonly Commit[], refs?: Refs): Promise<CommitGraph> {
    const graph = this.#graph;
    const tags = refs && !this.#tagsLoaded.has(refs) ? refs : undefined;
    const unknown = tips.filter(({ id }) => !graph.has(id));
    const isLocal = await Promise.all(unknown.map(({ id }) => commitIn(this.#clone.git, id)));
    const cutOff = await this.#walkClone(
      isLocal.flatMap((id) => id ?? []),
      tags?.isRemote === false,
    );
    const lacking = [...unknown, ...cutOff].filter(({ id }) => !graph.has(id));
    if (lacking.length > 0 || tags?.isRemote) {
      const { git } = await this.#fetchHistory(lacking, tags?.isRemote ? [ALL_TAGS] : []);
      const ids = lacking.map(({ id }) => id);
      graph.add(await git.lines([...WALK, '--tags', '--stdin'], ids));
    }
    if (tags) this.#tagsLoaded.add(tags);
    return graph;
  }

  /** Any revision that git knows, such as `v1.2.0`, `origin/main` or `HEAD~2`. */
  async resolve(revision: string): Promise<Commit | undefined> {
    if (!/^[^-\p{Cc}][^\p{Cc}]*$/u.test(revision)) {
      throw new GateError(`${code(revision)} is not a git ref. Name a tag, a branch or a commit.`);
    }
    const local = await commitIn(this.#clone.git, revision);
    if (local || this.#remoteName === undefined) return local ? { id: local } : undefined;
    if (isObjectId(revision)) return { id: revision };
    const tracked = await commitIn(this.#clone.git, `refs/remotes/${this.#remoteName}/${revision}`);
    if (tracked) return { id: tracked };
    const [, name = '', steps] = /^([^~^]*)(.*)$/.exec(revision) ?? [];
    if (steps && name) return this.#stepFrom(await this.resolve(name), steps);
    const bare = name.replace(/^(?:refs\/)?remotes\//, '');
    const branch = bare.startsWith(`${this.#remoteName}/`)
      ? bare.slice(this.#remoteName.length + 1)
      : bare;
    const refs =
      branch === 'HEAD' || branch.startsWith('refs/')
        ? [branch]
        : [`refs/tags/${name}`, `refs/heads/${branch}`, `refs/${name}`];
    return (await this.#lookUp(refs)) ?? this.#abbreviated(revision);
  }

  /** The tip of a branch of the remote, or of the clone where the remote's is not known. */
  async branch(name: string): Promise<Commit | undefined> {
    const hasRemote = this.#remoteName !== undefined;
    const { git } = this.#clone;
    const tracked = hasRemote
      ? await commitIn(git, `refs/remotes/${this.#remoteName}/${name}`)
      : undefined;
    const id = tracked ?? (await commitIn(git, `refs/heads/${name}`));
    if (id) return { id };
    return hasRemote ? this.#lookUp([`refs/heads/${name}`]) : undefined;
  }

  /** Undefined where HEAD is detached. */
  async currentBranch(): Promise<string | undefined> {
    const { ok, stdout } = await this.#clone.git.attempt(['symbolic-ref', '--quiet', 'HEAD']);
    return ok ? stdout.trim().replace('refs/heads/', '') : undefined;
  }

  readonly defaultBranch = once(async (): Promise<string | undefined> => {
    const { git, isShallow } = this.#clone;
    const prefix = `refs/remotes/${this.#remoteName ?? 'origin'}/`;
    if (isShallow && this.#remoteName !== undefined) {
      const listing = await (
        await this.#remote()
      ).list('the default branch', ['--symref'], ['HEAD']);
      return /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec(listing)?.[1];
    }
    const usual = ['main', 'master'].flatMap((name) => [prefix + name, `refs/heads/${name}`]);
    const format = '--format=%(if)%(symref)%(then)%(symref)%(else)%(refname)%(end)';
    const [head] = await git.lines(['for-each-ref', format, `${prefix}HEAD`]);
    const [first] = head ? [head] : await git.lines(['for-each-ref', format, ...usual]);
    return first?.replace(prefix, '').replace(/^refs\/heads\//, '');
  });

  async #lookUp(refs: string[]): Promise<Commit | undefined> {
    const patterns = refs.flatMap((ref) => [ref, `${ref}^{}`]);
    const found = refsIn(
      await (
        await this.#remote()
      ).list(refs.length > 1 ? 'the refs' : code(refs[0] ?? ''), [], patterns),
    );
    const ref = refs.find((candidate) => found.has(candidate));
    return ref === undefined ? undefined : { id: found.get(ref) ?? '', ref };
  }

  async #stepFrom(start: Commit | undefined, steps: string): Promise<Commit | undefined> {
    if (!start) return undefined;
    const id = await commitIn((await this.#fetchHistory([start])).git, start.id + steps);
    return id === undefined ? undefined : { id };
  }

  async #abbreviated(prefix: string): Promise<Commit | undefined> {
    if (!/^[\da-f]{7,}$/i.test(prefix)) return undefined;
    const remote = await this.#remote();
    await remote.fetch('the history', ['--filter=tree:0'], [ALL_BRANCHES, ALL_TAGS]);
    const id = await commitIn(remote.git, prefix);
    return id === undefined ? undefined : { id };
  }

  /**
   * Adds what the clone holds, which may be commits that the remote lacks. Returns the parents
   * that a shallow clone has cut off.
   */
  async #walkClone(ids: readonly string[], withTags: boolean): Promise<Commit[]> {
    if (ids.length === 0 && !withTags) return [];
    const { git, isShallow } = this.#clone;
    const lines = await git.lines([...WALK, ...(withTags ? ['--tags'] : []), '--stdin'], ids);
    const cutOff: string[] = [];
    for (const [index, line] of isShallow ? lines.entries() : []) {
      const [, id = '', parent] = line.split(' ');
      if (parent !== undefined) continue;
      const parents = await parentsOf(this.#clone, id);
      lines[index] = [line, ...parents].join(' ');
      cutOff.push(...parents);
    }
    this.#graph.add(lines);
    return cutOff.map((id) => ({ id }));
  }

  async #fetchHistory(tips: readonly Commit[], refspecs: readonly string[] = []): Promise<Remote> {
    const remote = await this.#remote();
    const fetch = (wanted: string[]): Promise<void> =>
      remote.fetch('the history', ['--filter=tree:0'], [...new Set([...wanted, ...refspecs])]);
    await fetch(tips.map(({ id, ref }) => ref ?? id)).catch((error: unknown) => {
      if (!messageOf(error).includes('unadvertised object')) throw error;
      return fetch([ALL_BRANCHES]);
    });
    return remote;
  }
}

/** An annotated tag's second line, with `^{}`, names its commit and so replaces the first. */
function refsIn(listing: string): Map<string, string> {
  const lines = [...listing.matchAll(/^([\da-f]+)[ \t]([^\n^]+)/gm)];
  return new Map(lines.map(([, id = '', ref = '']) => [ref, id]));
}

function below(refs: ReadonlyMap<string, string>, prefix: string): Map<string, string> {
  const inside = [...refs].filter(([ref]) => ref.startsWith(prefix));
  return new Map(inside.map(([ref, id]) => [ref.slice(prefix.length), id]));
}
