import type { Settings } from '../config/settings.ts';
import type { Contract } from '../contract/contract.ts';
import type { GateError } from '../errors/gate-error.ts';
import type { FileTree } from '../source/file-tree.ts';
import type { Repository } from '../source/git/repository.ts';
import { workTree } from '../source/work-tree.ts';
import type { GateEnvironment } from './environment.ts';
import { loadContract } from './load-contract.ts';
import { findSpecs, type FoundSpecs } from './specs/find-specs.ts';
import { noSpecError } from './specs/no-spec-error.ts';
import type { SpecSource } from './specs/spec-source.ts';
import { withRepository } from './with-repository.ts';

export interface CurrentSpec {
  readonly source: SpecSource;
  readonly contract: Contract;
}

/** Finds and reads the specs of the work tree, for a command that needs no baseline. */
export async function currentSpecs(
  settings: Settings,
  environment: GateEnvironment,
): Promise<{ tree: FileTree; specs: CurrentSpec[] }> {
  const { specs, found } = await withRepository(settings, environment, (repository) =>
    loadCurrentSpecs(repository, settings),
  );
  if (found.detected) environment.log?.(`Detected ${specs.map((s) => s.source.spec).join(', ')}`);
  return { tree: workTree(settings.root), specs };
}

/** `explain` may know better why no spec was detected. */
export async function loadCurrentSpecs(
  repository: Repository,
  settings: Settings,
  explain?: () => Promise<GateError | undefined>,
): Promise<{ specs: CurrentSpec[]; found: FoundSpecs }> {
  const tree = repository.workTree;
  const found = await findSpecs(tree, settings, () => repository.trackedFiles());
  if (found.sources.length === 0 || found.unmatched.length > 0) {
    throw (found.detected && (await explain?.())) || (await noSpecError(tree, settings, found));
  }
  const specs: CurrentSpec[] = [];
  for (const source of found.sources) {
    specs.push({ source, contract: await loadContract(tree, source) });
  }
  return { specs, found };
}
