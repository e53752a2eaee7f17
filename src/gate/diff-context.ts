import type { Settings } from '../config/settings.ts';
import type { JudgedSpec } from '../consumers/judged-spec.ts';
import { workTree } from '../source/work-tree.ts';
import { addConsumerImpact } from './consumer-impact.ts';
import type { GateEnvironment } from './environment.ts';
import { treeWithNamedFiles } from './tree-with-named-files.ts';

/** Adds who is affected to a diff, and with `history` since when each mark stands. Returns warnings. */
export async function addDiffContext(
  judged: JudgedSpec,
  settings: Settings,
  environment: GateEnvironment,
  history: boolean,
): Promise<string[]> {
  const warnings = await addConsumerImpact([judged], {
    tree: treeWithNamedFiles(workTree(settings.root), settings),
    directory: settings.directory,
    sources: settings.consumers,
    broker: settings.pactBroker,
    fetch: environment.fetch,
    discover: false,
  });
  const { old, result } = judged;
  if (!history || !old) return warnings;

  const { withRepository } = await import('./with-repository.ts');
  const { addDeprecatedSince } = await import('./deprecated-since.ts');
  const schemaFiles = old.format === 'graphql' ? old.files : undefined;
  const specs = [{ source: { spec: old.file, schemaFiles }, result }];
  const since = await withRepository(settings, environment, (repository) =>
    addDeprecatedSince(repository, specs, settings, environment),
  );
  return [...warnings, ...since];
}
