import { existsSync, statSync } from 'node:fs';
import { isAbsolute, posix, resolve } from 'node:path';
import type { Settings } from '../../config/settings.ts';
import { GateError } from '../../errors/gate-error.ts';
import { hasGraphqlExtension, sniffGraphql } from '../../graphql/detect/sniff.ts';
import type { FileTree } from '../../source/file-tree.ts';
import { treeAround } from '../../source/tree-around.ts';
import { code } from '../../text/code.ts';
import type { CurrentSpec } from '../current-specs.ts';
import { loadContract } from '../load-contract.ts';
import { deletedError } from '../specs/deleted-error.ts';
import { isOpenApiRoot } from '../specs/is-openapi-root.ts';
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
      const options = { baseline: true, bytes, current: spec.contract };
      const contract = await loadContract(tree, { spec: file }, options);
      pairs.push({ ...spec, old: { name: `file:${file}`, tree, contract }, notices: [] });
    } else if (settings.updateBaseline) {
      pairs.push({ ...spec, notices: [`There was no ${code(file)} to compare with.`] });
    } else {
      const cure = 'Correct the path, or create it with `contract-gate check --update-baseline`.';
      throw new GateError(`there is no such baseline file. ${cure}`, { file });
    }
  }
  if (isFolder(settings.root, path)) await refuseDeleted(tree, workTree, pairs, settings, path);
  const warnings = pairs.flatMap(({ old }) => old?.contract.warnings ?? []);
  return { pairs, warnings };
}

/** The path itself for a lone spec. A folder holds each spec at its own path. */
export function copyOf(
  { source }: CurrentSpec,
  specs: readonly CurrentSpec[],
  { root, directory }: Settings,
  path: string,
): string {
  if (!isFolder(root, path)) {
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

function isFolder(root: string, path: string): boolean {
  const absolute = resolve(root, path);
  return existsSync(absolute) ? statSync(absolute).isDirectory() : posix.extname(path) === '';
}

/** A copy that no spec is compared with, and whose original is gone. */
async function refuseDeleted(
  tree: FileTree,
  workTree: FileTree,
  pairs: readonly Pair[],
  { directory }: Settings,
  folder: string,
): Promise<void> {
  const used = new Set(pairs.flatMap(({ old }) => old?.contract.files ?? []));
  for (const copy of await tree.list(folder)) {
    const bytes = used.has(copy) ? undefined : await tree.read(copy);
    if (!bytes || !(isOpenApiRoot(bytes) || sniffGraphql(copy, bytes))) continue;
    const spec = posix.join(directory, posix.relative(folder, copy));
    const siblings = hasGraphqlExtension(copy) ? await workTree.list(posix.dirname(spec)) : [];
    if ((await workTree.read(spec)) || siblings.some(hasGraphqlExtension)) continue;
    throw deletedError(spec, folder, `delete ${copy}`);
  }
}
