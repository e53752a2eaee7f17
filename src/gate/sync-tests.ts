import type { Settings } from '../config/settings.ts';
import { describeFlaw } from '../contract/spec-flaw.ts';
import { applyChanges } from './apply-changes.ts';
import { currentSpecs, mainSpecs } from './current-specs.ts';
import type { GateEnvironment } from './environment.ts';
import { planTestFiles, type TestPlan } from './test-files.ts';
import { treeWithNamedFiles } from './tree-with-named-files.ts';
import { untestableSpecs } from './untestable-specs.ts';

/** Plans the generated tests of the work tree's specs, and with `write` brings them up to date. */
export async function syncTests(
  settings: Settings,
  environment: GateEnvironment,
  write: boolean,
): Promise<TestPlan> {
  const { tests, consumers, directory, root } = settings;
  const { tree, specs } = await currentSpecs(settings, environment);
  const contracts = specs.map(({ contract }) => contract);
  const main = mainSpecs(specs);
  const others = specs.filter((spec) => !main.includes(spec));
  const untestable = untestableSpecs(
    others.map(({ contract }) => ({ current: contract })),
    tests,
  );
  const options = { ...tests, consumers, directory, untestable };
  const plan = await planTestFiles(treeWithNamedFiles(tree, settings), contracts, options);
  if (write) await applyChanges(root, plan.changes);
  return {
    ...plan,
    warnings: [
      ...settings.warnings,
      ...contracts.flatMap(({ warnings, flaws }) => [...flaws.map(describeFlaw), ...warnings]),
      ...plan.warnings,
    ],
  };
}
