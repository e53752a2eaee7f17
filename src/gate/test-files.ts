import type { TestFramework } from '../config/settings.ts';
import { isSpec } from '../consumers/is-spec.ts';
import type { ConsumerSources } from '../consumers/sources.ts';
import type { Contract } from '../contract/contract.ts';
import { GateError } from '../errors/gate-error.ts';
import type { GeneratedTests } from '../result/result.ts';
import type { FileTree } from '../source/file-tree.ts';
import type { GeneratedSuite } from '../testgen/generate-tests.ts';
import type { SnapshotContext, SnapshotPlan } from '../testgen/plan-snapshots.ts';
import type { FileChange } from './outcome.ts';
import { readRegistry, type Registry } from './read-registry.ts';

/** `{ ...settings.tests, consumers: settings.consumers, directory: settings.directory }`. */
export interface TestOptions {
  readonly framework?: TestFramework | undefined;
  /** The test file, in place of one next to the spec. */
  readonly file?: string | undefined;
  readonly scenarios?: string | undefined;
  readonly requireOperationId?: boolean | undefined;
  readonly graphqlAuth?: boolean | readonly string[] | undefined;
  readonly consumers?: ConsumerSources | undefined;
  /** Where the registry and the scenario set are looked for before the top. */
  readonly directory?: string | undefined;
  /** The specs that get no tests, each with the warning that says so. */
  readonly untestable?: ReadonlyMap<string, string>;
}

export interface TestPlan {
  /** The files that differ from the tree's. */
  readonly changes: FileChange[];
  /** Every generated file, changed or not. */
  readonly files: string[];
  /** By the contract's file. */
  readonly tests: Map<string, GeneratedTests>;
  readonly warnings: string[];
}

/** The test files and snapshots that the contracts call for. It reads only the tree, and writes nothing. */
export async function planTestFiles(
  tree: FileTree,
  contracts: readonly Contract[],
  options: TestOptions = {},
): Promise<TestPlan> {
  const { file: given, directory = '.' } = options;
  if (given !== undefined && contracts.length > 1) {
    throw new GateError(
      `${contracts.length} specs cannot share one test file. Name one spec, or leave out --out and \`test-file\`.`,
      { file: given },
    );
  }
  const { planFileNames } = await import('../testgen/plan-file-names.ts');
  const { planSuite } = await import('../testgen/plan-suite.ts');
  const names = given === undefined ? await planFileNames(tree, contracts) : [given];
  const registry = await readRegistry(tree, options.consumers ?? {}, directory);
  const plan: TestPlan = { changes: [], files: [], tests: new Map(), warnings: [] };
  const taken = new Map<string, string>();
  const run = { taken, specs: contracts.map(({ file }) => file) };
  const obsolete: string[] = [];

  for (const [index, contract] of contracts.entries()) {
    const warning = options.untestable?.get(contract.file);
    if (warning !== undefined) {
      plan.warnings.push(warning);
      continue;
    }
    const file = names[index] ?? '';
    const { suite, framework, isFresh, warnings } = await planSuite(tree, contract, {
      ...options,
      file,
      directory,
    });
    if (!isFresh) plan.changes.push({ path: file, content: suite.content });
    const snapshots = registry && (await snapshotsOf(tree, registry, contract, suite, run));
    const paths = [...(snapshots?.files ?? [])];
    for (const path of paths) taken.set(path, contract.file);
    for (const [path, text] of snapshots?.changed ?? []) {
      plan.changes.push({ path, content: Buffer.from(text) });
    }
    obsolete.push(...(snapshots?.obsolete ?? []));
    plan.warnings.push(...warnings, ...(snapshots?.warnings ?? []));
    plan.files.push(file, ...paths);
    plan.tests.set(contract.file, {
      file,
      framework,
      operations: suite.operations,
      snapshots: paths,
    });
  }
  for (const path of obsolete)
    if (!taken.has(path)) plan.changes.push({ path, content: undefined });
  return plan;
}

async function snapshotsOf(
  tree: FileTree,
  registry: Registry,
  contract: Contract,
  { groups }: GeneratedSuite,
  run: Pick<SnapshotContext, 'taken' | 'specs'>,
): Promise<SnapshotPlan> {
  const { operationsNamed } = await import('../consumers/operations-named.ts');
  const { planSnapshots } = await import('../testgen/plan-snapshots.ts');
  const uses = registry.consumers
    .filter(({ spec }) => spec === undefined || isSpec(spec, contract.file))
    .map(({ name, operations }) => {
      const called = new Set(operations.flatMap((use) => operationsNamed(use.operation, contract)));
      const named = new Set(operations.map((use) => use.operation));
      const used = groups.filter((g) => called.has(g.operation) || named.has(g.name));
      return { consumer: name, groups: used.filter((group) => group.definition ?? group.snapshot) };
    });
  return planSnapshots(uses, { tree, registry: registry.file, spec: contract.file, ...run });
}
