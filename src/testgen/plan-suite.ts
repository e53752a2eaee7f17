import { isAbsolute } from 'node:path';
import { withOwnBudget } from '../contract/budget.ts';
import type { Contract } from '../contract/contract.ts';
import type { FileTree } from '../source/file-tree.ts';
import { generateTests, type GeneratedSuite, type GenerateOptions } from './generate-tests.ts';
import { planFramework } from './plan-framework.ts';
import { planScenarios } from './plan-scenarios.ts';

const NEEDS_TRANSFORM =
  'jest cannot read TypeScript without a transform, and package.json shows none. ' +
  'Add ts-jest, @swc/jest or @babel/preset-typescript, or set `tests: off`.';

export interface SuiteOptions extends Pick<
  GenerateOptions,
  'file' | 'requireOperationId' | 'graphqlAuth'
> {
  readonly framework?: 'jest' | 'vitest' | undefined;
  /** The path of a scenario-set.md. */
  readonly scenarios?: string | undefined;
  readonly directory: string;
}

export interface SuitePlan {
  readonly suite: GeneratedSuite;
  readonly framework: 'jest' | 'vitest';
  /** Whether the tree's file has these bytes already. */
  readonly isFresh: boolean;
  readonly warnings: readonly string[];
}

/** The test file of one contract, with all that the tree says about it. */
export async function planSuite(
  tree: FileTree,
  contract: Contract,
  options: SuiteOptions,
): Promise<SuitePlan> {
  const { file, directory } = options;
  const [existing, { framework, lacksTransform }, scenarios] = await Promise.all([
    tree.read(file),
    planFramework(tree, isAbsolute(file) ? contract.file : file, options.framework),
    planScenarios(tree, contract.file, { configured: options.scenarios, directory }),
  ]);
  const suite = await withOwnBudget(() =>
    generateTests(contract, { ...options, existing, framework, scenarios }),
  );
  return {
    suite,
    framework: framework === 'vitest' ? framework : 'jest',
    isFresh: existing !== undefined && Buffer.compare(existing, suite.content) === 0,
    warnings: lacksTransform && !existing ? [`${file}: ${NEEDS_TRANSFORM}`] : [],
  };
}
