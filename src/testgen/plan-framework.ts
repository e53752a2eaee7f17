import { posix } from 'node:path';
import type { FileTree } from '../source/file-tree.ts';
import { isRecord } from '../text/json.ts';
import type { Framework } from './framework-import.ts';
import { jsonObject } from './json-object.ts';

interface Package {
  readonly dependencies: ReadonlySet<string>;
  readonly testScript: string;
  /** Whether its packages can import only what they declare. */
  readonly isolated: boolean;
}

export interface FrameworkPlan {
  readonly framework: Framework;
  /** Whether the repository runs jest with nothing in sight that would let it read TypeScript. */
  readonly lacksTransform: boolean;
}

const TYPESCRIPT = /typescript|^ts-|swc|esbuild|sucrase|^(next|expo|react-native|react-scripts)$/;

/** The framework of the nearest package.json that shows one, unless one is `chosen`; else jest. */
export async function planFramework(
  tree: FileTree,
  testFile: string,
  chosen: 'jest' | 'vitest' | undefined,
): Promise<FrameworkPlan> {
  const packages = await Promise.all(foldersAbove(testFile).map((at) => readPackage(tree, at)));
  const framework = chosen ?? packages.map(frameworkOf).find(Boolean) ?? 'jest';
  const has = (name: string): boolean => packages.some((one) => one.dependencies.has(name));
  const lacksTypes = packages.some((one) => one.isolated) && !has('@jest/globals');
  if (framework === 'vitest') return { framework, lacksTransform: false };
  const names = packages.flatMap(({ dependencies }) => [...dependencies]);
  return {
    framework: lacksTypes && has('@types/jest') ? 'jest-globals' : framework,
    lacksTransform: has('jest') && !names.some((name) => TYPESCRIPT.test(name)),
  };
}

function foldersAbove(path: string): string[] {
  const folder = posix.dirname(path);
  const isTop = folder === '.' || folder === path || posix.basename(folder) === '..';
  return isTop ? [folder] : [folder, ...foldersAbove(folder)];
}

function frameworkOf({ dependencies, testScript }: Package): 'jest' | 'vitest' | undefined {
  const [, run] = /\b(jest|vitest)\b/.exec(testScript) ?? [];
  if (run === 'jest' || run === 'vitest') return run;
  if (dependencies.has('vitest')) return 'vitest';
  return ['jest', 'ts-jest', '@jest/globals'].some((n) => dependencies.has(n)) ? 'jest' : undefined;
}

async function readPackage(tree: FileTree, folder: string): Promise<Package> {
  const [manifest, pnpm, yarn] = await Promise.all(
    ['package.json', 'pnpm-lock.yaml', '.yarnrc.yml'].map((name) =>
      tree.read(posix.join(folder, name)),
    ),
  );
  // A broken package.json is not ours to report: it just shows no framework.
  const json = jsonObject(manifest);
  const lists = [json.dependencies, json.devDependencies].filter(isRecord);
  const script = isRecord(json.scripts) ? json.scripts.test : undefined;
  return {
    dependencies: new Set(lists.flatMap((list) => Object.keys(list))),
    testScript: typeof script === 'string' ? script : '',
    isolated: pnpm !== undefined || yarn !== undefined,
  };
}
