import { statSync } from 'node:fs';
import { isAbsolute, posix, resolve } from 'node:path';
import type { Settings } from '../../config/settings.ts';
import { GateError } from '../../errors/gate-error.ts';
import type { FileTree } from '../../source/file-tree.ts';
import { treeAround } from '../../source/tree-around.ts';
import { code } from '../../text/code.ts';
import type { CurrentSpec } from '../current-specs.ts';
import { loadContract } from '../load-contract.ts';
import type { Pair, Pairing } from './pairing.ts';

/** Pairs each spec with its copy in a `file:` baseline. */
export async function pairWithFile(
  workTree: FileTree,
  specs: readonly CurrentSpec[],
  settings: Settings,
  path: string,
): Promise<Pairing> {
  const tree = isAbsolute(path) ? treeAround(path, settings.root).tree : workTree;
  const pairs: Pair[] = [];
  for (const spec of specs) {
    const file = copyOf(spec, specs, settings, path);
    const bytes = await tree.read(file);
    if (bytes) {
      const contract = await loadContract(tree, { spec: file }, { baseline: true, bytes });
      pairs.push({ ...spec, old: { name: `file:${file}`, tree, contract }, notices: [] });
    } else if (settings.updateBaseline) {
      pairs.push({ ...spec, notices: [`There was no ${code(file)} to compare with.`] });
    } else {
      const cure = 'Correct the path, or create it with `contract-gate check --update-baseline`.';
      throw new GateError(`there is no such baseline file. ${cure}`, { file });
    }
  }
  const warnings = pairs.flatMap(({ old }) => old?.contract.warnings ?? []);
  return { pairs, notes: [], warnings };
}

/** The path itself for a lone spec. A folder holds each spec at its own path. */
export function copyOf(
  { source }: CurrentSpec,
  specs: readonly CurrentSpec[],
  { root, directory }: Settings,
  path: string,
): string {
  const stats = statSync(resolve(root, path), { throwIfNoEntry: false });
  const isFolder = stats ? stats.isDirectory() : posix.extname(path) === '';
  if (!isFolder) {
    if (specs.length === 1) return path;
    const cure = 'Name one spec, or a folder as the baseline.';
    throw new GateError(`one file cannot be the baseline of ${specs.length} specs. ${cure}`, {
      file: path,
    });
  }
  const isOneFile = !source.schemaFiles || source.schemaFiles.includes(source.spec);
  const name = isOneFile
    ? source.spec
    : posix.join(source.spec.replace(/[^/]*[*?{].*/s, ''), 'schema.graphql');
  const below = name.startsWith(`${directory}/`) ? name.slice(directory.length + 1) : name;
  return posix.join(path, below);
}
