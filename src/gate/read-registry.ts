import { posix } from 'node:path';
import type { Consumer } from '../consumers/consumer.ts';
import { type ConsumerSources, DEFAULT_REGISTRY } from '../consumers/sources.ts';
import { GateError } from '../errors/gate-error.ts';
import type { FileTree } from '../source/file-tree.ts';
import { parseDocument } from '../source/parse-document.ts';

export interface Registry {
  readonly file: string;
  readonly consumers: Consumer[];
  readonly warnings: readonly string[];
}

/** The configured consumers.json, or else the one at the default place in `directory` or the top. */
export async function readRegistry(
  tree: FileTree,
  { registry }: ConsumerSources,
  directory = '.',
): Promise<Registry | undefined> {
  const places = registry
    ? [registry]
    : [posix.join(directory, DEFAULT_REGISTRY), DEFAULT_REGISTRY];
  for (const file of places) {
    const bytes = await tree.read(file);
    if (!bytes) continue;
    const { parseRegistry } = await import('../consumers/registry.ts');
    const document = await parseDocument(file, bytes);
    return { file, consumers: parseRegistry(document), warnings: document.warnings };
  }
  if (!registry) return undefined;
  throw new GateError('there is no such registry of consumers. Create it, or correct the path.', {
    file: registry,
  });
}
