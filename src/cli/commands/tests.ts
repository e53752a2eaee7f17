import type { TestFramework } from '../../config/settings.ts';
import { syncTests } from '../../gate/sync-tests.ts';
import type { TestPlan } from '../../gate/test-files.ts';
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
  readonly specCommand?: string;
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
    specCommand: flags.specCommand,
    requireOperationId: flags.requireOperationId === false ? false : undefined,
  });
  const plan = await syncTests(settings, environment, !flags.check);
  for (const warning of plan.warnings) printWarning(warning);
  await printResult(summary(plan, flags.check ?? false));
  if (!flags.check || plan.changes.length === 0) return 0;
  printNote('Run the same command without --check, and commit the result.');
  return 1;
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
