import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** An environment in which git ignores this machine's configuration. */
export const GIT_ENV = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
};

const folders = [];
let clock = Date.UTC(2029, 0, 1) / 1000;

/** Dates all later commits so many days on. */
export function passDays(days) {
  clock += days * 24 * 60 * 60;
}

export function temporaryFolder() {
  folders.push(realpathSync(mkdtempSync(join(tmpdir(), 'contract-gate-test-'))));
  return folders.at(-1);
}

/** For `afterAll`. */
export function removeTemporaryFolders() {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** Writes `{ path: content }`. `null` deletes, and `{ symlink: target }` makes a link. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    rmSync(path, { recursive: true, force: true });
    if (content === null) continue;
    mkdirSync(dirname(path), { recursive: true });
    if (content.symlink) symlinkSync(content.symlink, path);
    else writeFileSync(path, content);
  }
  return folder;
}

/** A real git repository in a temporary folder. Each git call is a minute after the one before. */
export class GitRepo {
  constructor(path) {
    this.path = path;
    this.url = pathToFileURL(path).href;
  }

  /** On branch `main`. Like GitHub, it serves partial clones unless `filters` is false. */
  static create({ objectFormat = 'sha1', filters = true, path = temporaryFolder() } = {}) {
    mkdirSync(path, { recursive: true });
    const repo = new GitRepo(path);
    repo.git('init', '--template=', '--initial-branch=main', `--object-format=${objectFormat}`);
    if (filters) repo.git('config', 'uploadpack.allowFilter', 'true');
    return repo;
  }

  git(...args) {
    return this.gitWithInput('', ...args);
  }

  gitWithInput(input, ...args) {
    const env = { ...GIT_ENV };
    clock += 60;
    for (const role of ['AUTHOR', 'COMMITTER']) {
      env[`GIT_${role}_NAME`] = 'Test';
      env[`GIT_${role}_EMAIL`] = 'test@example.com';
      env[`GIT_${role}_DATE`] = `${clock} +0000`;
    }
    const options = { cwd: this.path, env, input, encoding: 'utf8', maxBuffer: Infinity };
    return execFileSync('git', args, { ...options, stdio: 'pipe' }).trimEnd();
  }

  write(files) {
    writeFiles(this.path, files);
    return this;
  }

  /** Commits these files and all other changes, and returns the commit's id. */
  commit(files = {}, message = 'Change') {
    this.write(files).git('add', '--all');
    this.git('commit', '--allow-empty', '--message', message);
    return this.head();
  }

  head(ref = 'HEAD') {
    return this.git('rev-parse', `${ref}^{commit}`);
  }

  tag(name, { annotated = false } = {}) {
    if (annotated) this.git('tag', '--annotate', '--message', name, name);
    else this.git('update-ref', `refs/tags/${name}`, 'HEAD');
    return this;
  }

  /** Commits, and tags that commit. */
  release(tag, files = {}) {
    const commit = this.commit(files, `Release ${tag}`);
    this.tag(tag, { annotated: true });
    return commit;
  }

  /** Switches to a branch, which with `from` is made first. */
  switchTo(branch, from) {
    this.git('switch', ...(from ? ['--create', branch, from] : [branch]));
    return this;
  }

  /**
   * Commits to a pull request's branch (made from `base` if new) and makes the test merge commit,
   * as GitHub does. Ends on `base`. `ref` is what actions/checkout would check out.
   */
  pullRequest(files, { number = 1, base = 'main', branch = `feature-${number}` } = {}) {
    this.switchTo(branch, this.git('branch', '--list', branch) ? undefined : base);
    const head = this.commit(files);
    this.git('switch', '--detach', base);
    const baseCommit = this.head();
    this.git('merge', '--no-ff', '--message', `Merge ${head} into ${baseCommit}`, head);
    const merge = this.head();
    const ref = `refs/pull/${number}/merge`;
    this.git('update-ref', ref, merge);
    this.git('update-ref', `refs/pull/${number}/head`, head);
    this.switchTo(base);
    return { number, ref, branch, base, baseCommit, head, merge };
  }

  /**
   * What actions/checkout leaves: one commit, detached, and no tags. `origin` replaces the remote's
   * address afterwards, and `sparse` lists the only folders to check out.
   */
  checkout(ref = 'refs/heads/main', { origin, sparse, path } = {}) {
    const objectFormat = this.git('rev-parse', '--show-object-format');
    const clone = GitRepo.create({ objectFormat, filters: false, path });
    clone.git('remote', 'add', 'origin', this.url);
    const filter = sparse ? ['--filter=blob:none'] : [];
    const local = ref.replace('refs/heads/', 'refs/remotes/origin/');
    const refspec = ref.startsWith('refs/') ? `+${ref}:${local}` : ref;
    clone.git('fetch', '--no-tags', '--depth=1', ...filter, 'origin', refspec);
    if (sparse) clone.git('sparse-checkout', 'set', ...sparse);
    clone.git('checkout', '--detach', 'FETCH_HEAD');
    if (origin) clone.git('remote', 'set-url', 'origin', origin);
    return clone;
  }

  /** An ordinary `git clone`, with any flags. */
  clone(...flags) {
    const path = temporaryFolder();
    this.git('clone', '--template=', ...flags, this.url, path);
    return new GitRepo(path);
  }
}
