import type { Settings } from '../config/settings.ts';
import type { Contract } from '../contract/contract.ts';
import { GateError } from '../errors/gate-error.ts';
import type { FileTree } from '../source/file-tree.ts';
import type { Repository, Revision } from '../source/git/repository.ts';
import { listed } from '../text/counted.ts';
import { applyChanges } from './apply-changes.ts';
import type { GateEnvironment } from './environment.ts';
import type { GatedSpec } from './judge-specs.ts';
import { loadContract } from './load-contract.ts';
import type { FileChange } from './outcome.ts';
import { sameFiles } from './same-files.ts';
import { withExports } from './spec-command/export-specs.ts';
import { counterparts } from './specs/counterparts.ts';
import { rootFiles } from './specs/spec-source.ts';
import { planTestFiles, type TestPlan } from './test-files.ts';
import { treeWithNamedFiles } from './tree-with-named-files.ts';

export interface TestsOutcome {
  /** Every generated file, changed or not. */
  readonly files: readonly string[];
  readonly written: readonly string[];
  readonly commit: readonly FileChange[];
  readonly failures: readonly string[];
  readonly warnings: readonly string[];
}

const NOTHING: TestsOutcome = { files: [], written: [], commit: [], failures: [], warnings: [] };

/** Checks or writes the generated tests, and for `tests: commit` makes them for the head too. */
export async function testsStep(
  repository: Repository,
  specs: readonly GatedSpec[],
  settings: Settings,
  environment: GateEnvironment,
): Promise<TestsOutcome> {
  const headCommit = environment.event?.headCommit;
  const { mode } = settings.tests;
  const contracts = specs.map(({ current }) => current);
  if (mode === 'off') {
    return settings.sign.enabled ? filesToSign(repository.workTree, contracts, settings) : NOTHING;
  }
  const { untestableSpecs } = await import('./untestable-specs.ts');
  const untestable = untestableSpecs(specs, settings.tests);
  const planned = await plan(repository.workTree, contracts, settings, untestable);
  const { changes, files, tests, warnings } = planned;
  for (const { result, current } of specs) result.tests = tests.get(current.file);
  const paths = changes.map(({ path }) => path);
  if (mode === 'check') return { ...NOTHING, files, warnings, failures: staleFailure(paths) };

  await applyChanges(settings.root, changes);
  const outcome = { ...NOTHING, files, warnings, written: paths };
  if (mode === 'write' || headCommit === undefined) return outcome;
  try {
    const head = await withExports(
      repository,
      await repository.revision(headCommit),
      settings,
      environment,
    );
    const atHead = await specsAtHead(repository, head, specs, settings);
    return { ...outcome, commit: (await plan(head.tree, atHead, settings, untestable)).changes };
  } catch (error) {
    if (!(error instanceof GateError)) throw error;
    const warning = `No tests are committed, since they cannot be generated at the pull request's head: ${error.message}`;
    return { ...outcome, warnings: [...warnings, warning] };
  }
}

function plan(
  tree: FileTree,
  contracts: Contract[],
  settings: Settings,
  untestable?: ReadonlyMap<string, string>,
): Promise<TestPlan> {
  const { tests, consumers, directory } = settings;
  const options = { ...tests, consumers, directory, untestable };
  return planTestFiles(treeWithNamedFiles(tree, settings), contracts, options);
}

/** Tests that an earlier command generated are signed too. Only their paths are wanted. */
async function filesToSign(
  tree: FileTree,
  contracts: Contract[],
  settings: Settings,
): Promise<TestsOutcome> {
  try {
    const tests = { ...settings.tests, requireOperationId: false };
    return { ...NOTHING, files: (await plan(tree, contracts, { ...settings, tests })).files };
  } catch (error) {
    if (!(error instanceof GateError)) throw error;
    return { ...NOTHING, warnings: [`No generated tests are signed: ${error.message}`] };
  }
}

function staleFailure(paths: readonly string[]): string[] {
  if (paths.length === 0) return [];
  const names = listed(paths, 5);
  return [`Generated files are stale: ${names}. Run \`contract-gate tests\` and commit them.`];
}

/** The work tree is the test merge, which may hold what the base branch has and the head lacks. */
async function specsAtHead(
  repository: Repository,
  head: Revision,
  specs: readonly GatedSpec[],
  settings: Settings,
): Promise<Contract[]> {
  const sources = specs.map(({ pair }) => pair.source);
  const atHead = await counterparts(repository, head, sources, settings);
  const contracts: Contract[] = [];
  for (const [index, { current }] of specs.entries()) {
    const source = atHead[index];
    if (!source) continue;
    const files = [...current.files, ...rootFiles(source)];
    const isSame = await sameFiles(repository.workTree, head.tree, files);
    contracts.push(isSame ? current : await loadContract(head.tree, source));
  }
  if (contracts.length === 0) {
    throw new GateError(
      'it has no spec. For one that the workflow makes, set `spec-command` or `tests: write`.',
    );
  }
  return contracts;
}
