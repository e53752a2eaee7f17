import { appendFileSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { git, gitBytes } from './git.ts';

const CONFIG = '[uploadpack]\nallowFilter = true\nallowAnySHA1InWant = true\n';
const FIRST_DATE = 1_700_000_000;

/** A real bare repository, with what GitHub keeps beside it. */
export class Repository {
  pulls = [];
  statuses = [];
  protectedBranches = new Set();
  signedCommits = new Set();
  #commits = 0;

  constructor(folder, fullName, { objectFormat = 'sha1' } = {}) {
    this.fullName = fullName;
    this.path = join(folder, `${fullName}.git`);
    this.objectFormat = objectFormat;
    mkdirSync(this.path, { recursive: true });
    this.git(['init', '--bare', '--template=', '-b', 'main', `--object-format=${objectFormat}`]);
    appendFileSync(join(this.path, 'config'), CONFIG);
  }

  git(args, options) {
    return git(this.path, args, options);
  }

  /** The commit that `ref` names, or undefined. */
  resolve(ref) {
    try {
      return this.git(['rev-parse', '--verify', '--quiet', `${ref}^{commit}`]);
    } catch {
      return undefined;
    }
  }

  isAncestor(ancestor, commit) {
    return this.git(['rev-list', '-1', ancestor, `^${commit}`]) === '';
  }

  files(ref) {
    return this.git(['ls-tree', '-rz', '--name-only', ref]).split('\0').slice(0, -1);
  }

  /** The file's text, or undefined. */
  read(ref, path) {
    try {
      return gitBytes(this.path, ['cat-file', 'blob', `${ref}:${path}`]).toString();
    } catch {
      return undefined;
    }
  }

  writeBlob(content) {
    return this.git(['hash-object', '-w', '--stdin'], { input: Buffer.from(content) });
  }

  /** `entries` are `{ path, mode, sha }`; a null `sha` deletes. */
  writeTree(base, entries) {
    const env = { GIT_INDEX_FILE: join(this.path, 'scratch-index') };
    const absent = `0 ${'0'.repeat(this.objectFormat === 'sha1' ? 40 : 64)}`;
    const input = entries
      .map(({ path, mode = '100644', sha }) => `${sha ? `${mode} ${sha}` : absent}\t${path}\0`)
      .join('');
    if (base) this.git(['read-tree', base], { env });
    this.git(['update-index', '-z', '--index-info'], { env, input });
    const tree = this.git(['write-tree'], { env });
    rmSync(env.GIT_INDEX_FILE);
    return tree;
  }

  writeCommit(tree, parents, message) {
    const date = `${FIRST_DATE + 60 * this.#commits++} +0000`;
    return this.git(['commit-tree', tree, ...parents.flatMap((parent) => ['-p', parent])], {
      input: message,
      env: { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date },
    });
  }

  /** Commits `{ path: content }`, where null deletes, on `from` or else the branch's tip. */
  commit(branch, files, { from, message = 'Change files' } = {}) {
    const parent = this.resolve(from ?? `refs/heads/${branch}`);
    const entries = Object.entries(files).map(([path, content]) => ({
      path,
      sha: content === null ? null : this.writeBlob(content),
    }));
    const tree = this.writeTree(parent, entries);
    const commit = this.writeCommit(tree, parent ? [parent] : [], message);
    this.git(['update-ref', `refs/heads/${branch}`, commit]);
    return commit;
  }

  /** Points `ref` at a merge of `head` into `base`, as GitHub does to test a pull request. */
  merge(ref, base, head) {
    const tree = this.git(['merge-tree', '--write-tree', base, head]);
    const commit = this.writeCommit(tree, [base, head], `Merge ${head} into ${base}`);
    this.git(['update-ref', ref, commit]);
    return commit;
  }

  tag(name, ref = 'main') {
    this.git(['tag', '-a', '-m', name, name, ref]);
  }

  protect(branch) {
    this.protectedBranches.add(branch);
  }

  /** A fork's branch is kept here too; only the event and the token tell the difference. */
  openPull({ head, base = 'main', title = 'Change the API', body = '', fork = false }) {
    const number = this.pulls.length + 1;
    const pull = { number, state: 'open', head, base, title, body, fork };
    this.pulls.push(Object.assign(pull, { comments: [], reviews: [], reviewComments: [] }));
    return pull;
  }

  /** The latest status of each context on a commit. */
  statusesOf(commit) {
    const posted = this.statuses.filter(({ sha }) => sha === commit);
    return [...new Map(posted.map((status) => [status.context, status])).values()];
  }
}
