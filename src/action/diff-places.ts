import { blobId } from '../github/blob-id.ts';
import type { ChangedFile } from '../github/changed-files.ts';
import type { GithubClient } from '../github/client.ts';
import { lineMap } from '../github/line-map.ts';
import { parsePatch, splitLines, undoPatch, type Patch } from '../github/patch.ts';
import { readBlob } from '../github/read-branch.ts';
import type { DiffLine } from '../github/review.ts';
import type { Evidence, Finding } from '../result/result.ts';
import { workTree } from '../source/work-tree.ts';

/** One file of the diff, with the way from the lines that findings name to its own. */
interface FileDiff {
  readonly path: string;
  readonly patch: Patch;
  readonly head: readonly string[];
  readonly fromWorkspace: ReadonlyMap<number, number>;
  fromBaseline?: ReadonlyMap<number, number>;
}

const linesOf = (bytes: Uint8Array | undefined): string[] =>
  splitLines(new TextDecoder().decode(bytes));

/**
 * Finds a finding's line in the pull request's diff. Evidence counts lines in the baseline and in
 * the workspace, which holds the test merge; the diff counts them in the merge base and the head.
 */
export class DiffPlaces {
  readonly #client: GithubClient;
  readonly #root: string;
  readonly #files: readonly ChangedFile[];
  readonly #diffs = new Map<ChangedFile, FileDiff>();

  constructor(client: GithubClient, root: string, files: readonly ChangedFile[]) {
    this.#client = client;
    this.#root = root;
    this.#files = files.filter((file) => file.patch !== undefined);
  }

  /** An added line if there is one, else a deleted one, else an unchanged one inside a hunk. */
  async of(
    evidence: Finding['evidence'],
    baseline: Uint8Array | undefined,
  ): Promise<DiffLine | undefined> {
    const file = this.#files.find(({ path }) => path === evidence.new.file);
    const diff = file && (await this.#diffOf(file));
    const line = diff?.fromWorkspace.get(evidence.new.line) ?? 0;
    const right = diff && ({ path: diff.path, side: 'RIGHT', line } as const);
    if (diff?.patch.added.has(line)) return right;
    const left = baseline && (await this.#deleted(evidence.old, baseline));
    return left ?? (diff?.patch.context.has(line) ? right : undefined);
  }

  async #deleted(old: Evidence, baseline: Uint8Array): Promise<DiffLine | undefined> {
    const file = this.#files.find(({ previousPath }) => previousPath === old.file);
    if (!file) return undefined;
    const diff = await this.#diffOf(file);
    diff.fromBaseline ??= lineMap(linesOf(baseline), undoPatch(diff.patch, diff.head));
    const line = diff.fromBaseline.get(old.line) ?? 0;
    return diff.patch.deleted.has(line) ? { path: diff.path, side: 'LEFT', line } : undefined;
  }

  async #diffOf(file: ChangedFile): Promise<FileDiff> {
    const known = this.#diffs.get(file);
    if (known) return known;
    const { path, blob } = file;
    const workspace = await workTree(this.#root).read(path);
    const isSame = blob !== undefined && workspace && blobId(workspace, blob) === blob;
    const head =
      blob === undefined ? [] : linesOf(isSame ? workspace : await readBlob(this.#client, blob));
    const patch = parsePatch(file.patch ?? '');
    const diff = { path, patch, head, fromWorkspace: lineMap(linesOf(workspace), head) };
    this.#diffs.set(file, diff);
    return diff;
  }
}
