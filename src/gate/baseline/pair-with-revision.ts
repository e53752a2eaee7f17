import type { Settings } from '../../config/settings.ts';
import { findBaseline } from '../../source/git/find-baseline.ts';
import type { Repository, Revision } from '../../source/git/repository.ts';
import { code } from '../../text/code.ts';
import type { CurrentSpec } from '../current-specs.ts';
import type { GateEnvironment } from '../environment.ts';
import { loadAtRevision } from '../load-at-revision.ts';
import { loadContract } from '../load-contract.ts';
import { counterparts } from '../specs/counterparts.ts';
import { deletedError } from '../specs/deleted-error.ts';
import { findSpecs } from '../specs/find-specs.ts';
import { rootFiles, type SpecSource } from '../specs/spec-source.ts';
import { notesAt } from './notes-at.ts';
import type { Pair, Pairing } from './pairing.ts';

const UNMENDABLE = 'Where that revision cannot be mended, set `baseline` to a later commit.';

/** Pairs each spec with itself at the release tag, the base branch or the ref that is the baseline. */
export async function pairWithRevision(
  repository: Repository,
  specs: readonly CurrentSpec[],
  settings: Settings,
  { event }: GateEnvironment,
): Promise<Pairing> {
  const { revision, notes: choice } = await findBaseline(repository, { ...settings, event });
  if (!revision) {
    const notices = ['There is no release tag to compare with yet.', ...choice];
    const pairs = specs.map((spec) => ({ ...spec, notices }));
    return { pairs, notes: [], warnings: await untracked(repository, pairs) };
  }

  const sources = specs.map(({ source }) => source);
  const earlier = await counterparts(repository, revision, sources, settings);
  const entries = specs.map((spec, index) => ({ spec, old: earlier[index], notices: [...choice] }));
  for (const old of await leftBehind(repository, revision, earlier, settings)) {
    const spec = { source: old, contract: await loadContract(repository.workTree, old) };
    const notice = `${code(old.spec)} is checked because it was the spec at ${code(revision.name)}.`;
    entries.push({ spec, old, notices: [notice, ...choice] });
  }

  const { name, tree } = revision;
  const { notes, warnings } = await notesAt(revision, settings);
  const pairs: Pair[] = [];
  for (const { spec, old, notices } of entries) {
    if (!old) {
      pairs.push({ ...spec, notices: [...notices, `This spec is not in ${code(name)}.`] });
      continue;
    }
    if (old.spec !== spec.source.spec) notices.push(`At ${code(name)} it was ${code(old.spec)}.`);
    const loading = loadContract(tree, old, { baseline: true });
    const loaded = await loadAtRevision(name, loading, UNMENDABLE);
    warnings.push(...loaded.warnings);
    pairs.push({ ...spec, old: { name, tree, contract: loaded.contract }, notices });
  }
  warnings.push(...(await untracked(repository, pairs)));
  return { pairs, commit: revision.commit, notes, warnings };
}

/** A spec that a build makes and nobody commits would establish its baseline on every run. */
async function untracked(repository: Repository, pairs: readonly Pair[]): Promise<string[]> {
  const first = pairs.filter(({ old }) => !old).map(({ source }) => source);
  const tracked = new Set(first.length > 0 ? await repository.trackedFiles() : []);
  // A submodule or a symlinked folder is tracked as a whole.
  const isTracked = (path: string): boolean =>
    tracked.has(path) || (path.includes('/') && isTracked(path.slice(0, path.lastIndexOf('/'))));
  const cause = 'git does not track this spec, so no release will hold it and no change is gated.';
  return first
    .filter((source) => !rootFiles(source).some(isTracked))
    .map(({ spec }) => `${spec}: ${cause} Commit it, or set \`baseline\` to \`file:<path>\`.`);
}

/**
 * What the same settings find at the baseline and no current spec stands for. A spec that is
 * still there is returned, to be checked as well; one that is gone stops the run.
 */
async function leftBehind(
  { workTree }: Repository,
  revision: Revision,
  earlier: readonly (SpecSource | undefined)[],
  settings: Settings,
): Promise<SpecSource[]> {
  const claimed = new Set(earlier.flatMap((source) => (source ? rootFiles(source) : [])));
  const { sources } = await findSpecs(revision.tree, settings);
  const left = sources.filter((source) => !rootFiles(source).some((file) => claimed.has(file)));
  for (const source of left) {
    const contents = await Promise.all(rootFiles(source).map((file) => workTree.read(file)));
    if (!contents.every(Boolean)) throw deletedError(source.spec, revision.name);
  }
  return left;
}
