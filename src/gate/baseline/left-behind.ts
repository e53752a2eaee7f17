import type { Settings } from '../../config/settings.ts';
import { GateError } from '../../errors/gate-error.ts';
import type { FileTree } from '../../source/file-tree.ts';
import type { Baseline } from '../../source/git/find-baseline.ts';
import type { Repository, Revision } from '../../source/git/repository.ts';
import type { CurrentSpec } from '../current-specs.ts';
import { loadContract } from '../load-contract.ts';
import { deletedError } from '../specs/deleted-error.ts';
import { findSpecs, type FoundSpecs } from '../specs/find-specs.ts';
import { rootFiles, type SpecSource } from '../specs/spec-source.ts';

export interface Comparison {
  /** Where each current spec is at the revision. */
  readonly earlier: readonly (SpecSource | undefined)[];
  /** In the work tree. */
  readonly found: FoundSpecs;
  readonly settings: Settings;
  baselineOf(spec: string): Promise<Baseline>;
}

export interface LeftBehind {
  /** Still in the work tree, and so to be checked as well. */
  readonly specs: CurrentSpec[];
  /** From a new spec to the one that it has made an archived version. */
  readonly superseded: Map<string, SpecSource>;
}

/**
 * What the same settings find at the baseline and no current spec stands for. One that is gone
 * from the work tree stops the run.
 */
export async function leftBehind(
  { workTree }: Repository,
  revision: Revision,
  { earlier, found, settings, baselineOf }: Comparison,
): Promise<LeftBehind> {
  const claimed = new Set(earlier.flatMap((it) => (it ? [it.spec, ...rootFiles(it)] : [])));
  const { sources, skipped } = await findSpecs(revision.tree, settings);
  const left: LeftBehind = { specs: [], superseded: new Map() };
  for (const source of sources) {
    const copies = skipped.filter((it) => it.instead === source.spec && it.reason !== 'archived');
    const names = [...rootFiles(source), ...copies.map(({ spec }) => spec)];
    if (names.some((name) => claimed.has(name))) continue;
    const own = (await baselineOf(source.spec)).revision ?? revision;
    const isOwn = own.commit === revision.commit;
    if (!isOwn && !(await hasAll(own.tree, source))) continue;
    if (source.isOptional && !(await isReadable(revision, source))) continue;

    const { reason, instead } = found.skipped.find(({ spec }) => spec === source.spec) ?? {};
    if (reason === 'archived' && instead !== undefined && !claimed.has(instead)) {
      left.superseded.set(instead, source);
      continue;
    }
    if (!(await hasAll(workTree, source))) throw deletedError(source.spec, own.name);
    if (isOwn) left.specs.push({ source, contract: await loadContract(workTree, source) });
  }
  return left;
}

async function hasAll(tree: FileTree, source: SpecSource): Promise<boolean> {
  return (await Promise.all(rootFiles(source).map((file) => tree.read(file)))).every(Boolean);
}

async function isReadable({ tree }: Revision, source: SpecSource): Promise<boolean> {
  try {
    await loadContract(tree, source);
    return true;
  } catch (error) {
    if (error instanceof GateError && error.place) return false;
    throw error;
  }
}
