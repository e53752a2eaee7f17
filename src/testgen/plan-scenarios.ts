import { posix } from 'node:path';
import { GateError } from '../errors/gate-error.ts';
import { decodeText } from '../source/decode-text.ts';
import type { FileTree } from '../source/file-tree.ts';

const NAME = 'scenario-set.md';

/** The text of the configured scenario set, or of the first that is found for a spec. */
export async function planScenarios(
  tree: FileTree,
  spec: string,
  { configured, directory }: { configured: string | undefined; directory: string },
): Promise<string | undefined> {
  const folders = [directory, '.'].flatMap((top) => [`${top}/.vibeflow/artifacts`, top]);
  const usual = [posix.dirname(spec), ...folders].map((folder) => posix.join(folder, NAME));
  for (const file of configured === undefined ? new Set(usual) : [configured]) {
    const bytes = await tree.read(file);
    if (bytes) return decodeText(file, bytes).text;
  }
  if (configured === undefined) return undefined;
  throw new GateError('There is no such scenario set. Correct `scenario-set`, or remove it.', {
    file: configured,
  });
}
