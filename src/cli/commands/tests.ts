import { isAbsolute } from 'node:path';
import type { TestFramework } from '../../config/settings.ts';
import { applyChanges } from '../../gate/apply-changes.ts';
import { currentSpecs } from '../../gate/current-specs.ts';
import { planTestFiles, type TestPlan } from '../../gate/test-files.ts';
import type { FileTree } from '../../source/file-tree.ts';
import { treeAround } from '../../source/tree-around.ts';
import { writeFileAtomically } from '../../source/write-file.ts';
import { printable } from '../../text/printable.ts';
import { openSession, type SessionFlags } from '../open-session.ts';
import { printNote, printResult, printWarning } from '../print.ts';

export interface TestsFlags extends SessionFlags {
  readonly out?: string | undefined;
  readonly framework?: TestFramework | undefined;
  readonly check?: boolean | undefined;
  readonly scenarioSet?: string | undefined;
  readonly consumers?: string | undefined;
  /** Only `false` is a choice: commander gives `true` when the flag is absent. */
  readonly requireOperationId?: boolean | undefined;
}

/** `contract-gate tests`: writes the generated files, or with `--check` tells whether they are stale. */
export async function runTests(specs: readonly string[], flags: TestsFlags): Promise<number> {
  const { settings, environment } = await openSession(flags, {
    spec: specs.length > 0 ? specs : undefined,
    testFile: flags.out,
    testFramework: flags.framework,
    scenarios: flags.scenarioSet,
    consumers: flags.consumers,
    requireOperationId: flags.requireOperationId === false ? false : undefined,
  });
  const current = await currentSpecs(settings, environment);
  const contracts = current.specs.map(({ contract }) => contract);
  const { tests, consumers, directory, root } = settings;
  const tree = withOutsideFiles(current.tree, root);
  const plan = await planTestFiles(tree, contracts, { ...tests, consumers, directory });
  for (const warning of [...contracts.flatMap((one) => one.warnings), ...plan.warnings]) {
    printWarning(warning);
  }
  if (!flags.check) {
    for (const change of plan.changes) {
      const { path, content } = change;
      if (content && isAbsolute(path)) await writeFileAtomically(path, content);
      else await applyChanges(root, [change]);
    }
  }
  await printResult(summary(plan, flags.check ?? false));
  if (!flags.check || plan.changes.length === 0) return 0;
  printNote('Run the same command without --check, and commit the result.');
  return 1;
}

/** A flag may name a file outside the repository, which the settings then give as an absolute path. */
function withOutsideFiles(tree: FileTree, root: string): FileTree {
  const treeOf = (path: string): FileTree =>
    isAbsolute(path) ? treeAround(path, root).tree : tree;
  return { read: (path) => treeOf(path).read(path), list: (path) => treeOf(path).list(path) };
}

function summary({ changes, tests }: TestPlan, check: boolean): string {
  const changed = new Set(changes.map(({ path }) => path));
  const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;
  const suites = [...tests.values()].map(({ file, framework, operations }) => {
    const titles = operations.flatMap((operation) => operation.titles);
    const awaiting = titles.filter((title) => title.endsWith('(awaiting example)')).length;
    const facts = [
      `${count(titles.length, `${framework} test`)} for ${count(operations.length, 'operation')}`,
      ...(awaiting > 0 ? [`${awaiting} awaiting an example`] : []),
    ];
    const state = changed.delete(file) ? (check ? 'Stale:' : 'Wrote') : 'Up to date:';
    return `${state} ${file} (${facts.join(', ')})`;
  });
  const snapshots = changes
    .filter(({ path }) => changed.has(path))
    .map(({ path, content }) => `${check ? 'Stale:' : content ? 'Wrote' : 'Removed'} ${path}`);
  return [...suites, ...snapshots].map((line) => `${printable(line)}\n`).join('');
}
