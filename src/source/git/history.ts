import { GateError, messageOf } from '../../errors/gate-error.ts';
import { code } from '../../text/code.ts';
import { type Clone, commitIn, isObjectId, parentsOf } from './clone.ts';
import { gitFailed } from './git.ts';
import { once } from './once.ts';
import type { Remote } from './remote.ts';

/** A commit, with the remote's name for it where one is known: not every server takes ids. */
export interface Commit {
  readonly id: string;
  readonly ref?: string;
}

const ALL_BRANCHES = '+refs/heads/*:refs/heads/*';

/** Refs and ancestry: from the clone where it can tell, and else from its remote. */
export class History {
  readonly #clone: Clone;
  readonly #remoteName: string | undefined;
  readonly #remote: () => Promise<Remote>;
  readonly #ancestors = new Map<string, Promise<string[]>>();

  /** `remoteName` is undefined where the clone has no remote. */
  constructor(clone: Clone, remoteName: string | undefined, remote: () => Promise<Remote>) {
    this.#clone = clone;
    this.#remoteName = remoteName;
    this.#remote = remote;
  }

  /** From each tag's name to its commit. */
  readonly localTags = once(async () => {
    const listing = await this.#clone.git.attempt(['show-ref', '--tags', '--dereference']);
    // It also fails, without a word, where there is no tag.
    if (!listing.ok && listing.complaint) throw gitFailed('show-ref', listing.complaint);
    return tagsIn(listing.stdout);
  });

  readonly remoteTags = once(async () =>
    tagsIn(await (await this.#remote()).list('the tags', ['--tags'])),
  );

  /** The commit and all that it descends from, newest first. */
  ancestorsOf(commit: Commit): Promise<string[]> {
    const known = this.#ancestors.get(commit.id) ?? this.#walk(commit);
    this.#ancestors.set(commit.id, known);
    return known;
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

  async defaultBranch(): Promise<string | undefined> {
    const { git, isShallow } = this.#clone;
    const prefix = `refs/remotes/${this.#remoteName}/`;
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
  }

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
    await remote.fetch(
      'the history',
      ['--filter=tree:0'],
      [ALL_BRANCHES, '+refs/tags/*:refs/tags/*'],
    );
    const id = await commitIn(remote.git, prefix);
    return id === undefined ? undefined : { id };
  }

  /** A shallow clone may hold commits that the remote lacks, so only the part below it is fetched. */
  async #walk(commit: Commit): Promise<string[]> {
    const { git, isShallow } = this.#clone;
    const walk = ['rev-list', '--date-order', '--stdin'];
    const isLocal = (await commitIn(git, commit.id)) !== undefined;
    const local = isLocal ? await git.lines(walk, [commit.id]) : [];
    if (isLocal && !isShallow) return local;
    const edge = isLocal ? await git.lines([...walk, '--max-parents=0'], [commit.id]) : [];
    const parents = (await Promise.all(edge.map((id) => parentsOf(this.#clone, id)))).flat();
    const tips = isLocal ? parents.map((id) => ({ id })) : [commit];
    if (tips.length === 0) return local;
    const remote = await this.#fetchHistory(tips);
    return local.concat(
      await remote.git.lines(
        walk,
        tips.map(({ id }) => id),
      ),
    );
  }

  async #fetchHistory(tips: readonly Commit[]): Promise<Remote> {
    const remote = await this.#remote();
    const fetch = (wanted: string[]): Promise<void> =>
      remote.fetch('the history', ['--filter=tree:0'], wanted);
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

function tagsIn(listing: string): Map<string, string> {
  return new Map([...refsIn(listing)].map(([ref, id]) => [ref.slice('refs/tags/'.length), id]));
}
