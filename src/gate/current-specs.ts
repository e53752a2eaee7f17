import type { Settings } from '../config/settings.ts';
import type { Contract } from '../contract/contract.ts';
import { GateError } from '../errors/gate-error.ts';
import type { FileTree } from '../source/file-tree.ts';
import type { Repository } from '../source/git/repository.ts';
import { workTree } from '../source/work-tree.ts';
import type { GateEnvironment } from './environment.ts';
import { loadContract } from './load-contract.ts';
import { exportCurrent } from './spec-command/export-specs.ts';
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
    loadCurrentSpecs(repository, settings, environment),
  );
  if (found.detected) environment.log?.(`Detected ${specs.map((s) => s.source.spec).join(', ')}`);
  for (const error of found.errors) environment.log?.(uncheckedWarning(error));
  return { tree: workTree(settings.root), specs };
}

/** `explain` may know better why no spec was detected. */
export async function loadCurrentSpecs(
  repository: Repository,
  settings: Settings,
  environment: GateEnvironment,
  explain?: () => Promise<GateError | undefined>,
): Promise<{ specs: CurrentSpec[]; found: FoundSpecs }> {
  const tree = repository.workTree;
  await exportCurrent(repository, settings, environment);
  const tracked = (): Promise<string[]> => repository.trackedFiles();
  const found = await findSpecs(tree, settings, settings.specCommand ? undefined : tracked);
  if (found.sources.length === 0 || found.unmatched.length > 0) {
    const cause = found.errors[0] ?? (found.detected ? await explain?.() : undefined);
    throw cause ?? (await noSpecError(tree, settings, found));
  }
  const specs: CurrentSpec[] = [];
  const failed: { spec: string; error: GateError }[] = [];
  for (const source of found.sources) {
    try {
      specs.push({ source, contract: await loadContract(tree, source) });
    } catch (error) {
      if (!source.isOptional || !(error instanceof GateError)) throw error;
      failed.push({ spec: source.spec, error });
    }
  }
  if (specs.length === 0 && failed[0]) throw failed[0].error;
  const skipped = failed.map(({ spec }) => ({ spec, reason: 'unreadable' as const }));
  const errors = [...found.errors, ...failed.map(({ error }) => error)];
  return { specs, found: { ...found, skipped: [...found.skipped, ...skipped], errors } };
}

/** For a step that takes one spec: those that their names show, if there are any. */
export function mainSpecs<Spec extends Pick<CurrentSpec, 'source'>>(
  specs: readonly Spec[],
): readonly Spec[] {
  const main = specs.filter(({ source }) => !source.isOptional);
  return main.length > 0 ? main : specs;
}

export function uncheckedWarning({ message }: { message: string }): string {
  return `A file that looks like a spec is not checked. ${message}`;
}
