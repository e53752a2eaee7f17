import { posix } from 'node:path';
import type { JudgedSpec } from '../consumers/judged-spec.ts';
import {
  type BrokerAccess,
  type ConsumerSources,
  DEFAULT_PACT_FOLDERS,
} from '../consumers/sources.ts';
import { withOwnBudget } from '../contract/budget.ts';
import type { FileTree } from '../source/file-tree.ts';
import { readRegistry } from './read-registry.ts';

export interface ConsumerContext {
  /** The work tree. */
  readonly tree: FileTree;
  /** The working directory in it. */
  readonly directory?: string | undefined;
  readonly sources: ConsumerSources;
  readonly broker?: BrokerAccess | undefined;
  readonly fetch?: typeof fetch | undefined;
  /** Whether to look in the default places for what is not configured. */
  readonly discover: boolean;
}

/** Sets `consumers` on each MAJOR finding, where there is a source of them. Returns warnings. */
export async function addConsumerImpact(
  specs: readonly JudgedSpec[],
  { tree, directory = '.', sources, broker, fetch, discover }: ConsumerContext,
): Promise<string[]> {
  const broken = specs.filter(({ result }) => result.counts.major > 0);
  const registry =
    discover || sources.registry ? await readRegistry(tree, sources, directory) : undefined;
  const foundPacts =
    discover && broken.length > 0 && !sources.pacts ? await defaultPacts(tree, directory) : [];
  const searchIn =
    discover && broken.some(({ current }) => current.format === 'graphql') ? directory : undefined;
  const isConfigured = registry ?? sources.pacts ?? sources.documents;
  if (!isConfigured && !(broken.length > 0 && (broker ?? searchIn ?? foundPacts[0]))) return [];

  const { assessImpact } = await import('../consumers/assess-impact.ts');
  const warnings = await withOwnBudget(() =>
    assessImpact(specs, {
      tree,
      sources,
      consumers: registry?.consumers,
      foundPacts,
      searchIn,
      broker: broker && { access: broker, fetch },
    }),
  );
  return [...(registry?.warnings ?? []), ...warnings];
}

async function defaultPacts(tree: FileTree, directory: string): Promise<string[]> {
  const folders = DEFAULT_PACT_FOLDERS.flatMap((folder) => [posix.join(directory, folder), folder]);
  // Nobody asked for these folders, so one that cannot be listed must not stop the run.
  const lists = [...new Set(folders)].map((folder) => tree.list(folder).catch(() => []));
  return (await Promise.all(lists)).flat().filter((file) => /\.json$/i.test(file));
}
