import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Settings } from '../../config/settings.ts';
import { GateError } from '../../errors/gate-error.ts';
import type { FileTree } from '../../source/file-tree.ts';
import type { Repository, Revision } from '../../source/git/repository.ts';
import { workTree } from '../../source/work-tree.ts';
import type { GateEnvironment } from '../environment.ts';
import { findSpecs } from '../specs/find-specs.ts';
import type { Checkout } from './run-spec-command.ts';

/** Runs `spec-command`, if there is one, in the work tree. */
export async function exportCurrent(
  repository: Repository,
  settings: Settings,
  environment: GateEnvironment,
): Promise<void> {
  await exportIn({ top: repository.top }, repository.workTree, settings, environment);
}

/** The revision with the files that `spec-command` makes in it, if there is such a command. */
export async function withExports(
  repository: Repository,
  revision: Revision,
  settings: Settings,
  environment: GateEnvironment,
): Promise<Revision> {
  if (settings.specCommand === undefined) return revision;
  const top = await repository.scratchCheckout(revision, async (folder) => {
    // A service that is newer than the revision has no spec there.
    if (!existsSync(join(folder, settings.directory))) return;
    await exportIn({ top: folder, name: revision.name }, workTree(folder), settings, environment);
  });
  const exported = workTree(top);
  const read: FileTree['read'] = async (path) =>
    (await exported.read(path)) ?? revision.tree.read(path);
  return { ...revision, tree: { ...exported, read } };
}

/** A command that succeeds and writes nothing would leave nothing to compare with, and so pass. */
async function exportIn(
  checkout: Checkout,
  tree: FileTree,
  settings: Settings,
  environment: GateEnvironment,
): Promise<void> {
  if (settings.specCommand === undefined) return;
  const { runSpecCommand } = await import('./run-spec-command.ts');
  const printed = await runSpecCommand(settings.specCommand, checkout, settings, environment);
  const { sources, errors } = await findSpecs(tree, settings);
  if (sources.length > 0 || errors.length > 0) return;
  const where = checkout.name === undefined ? 'the work tree' : `a checkout of ${checkout.name}`;
  const file = settings.spec.find((entry) => !entry.startsWith('!')) ?? 'openapi.json';
  const cure = /\b(?:openapi|swagger)\b|\btype Query\b/.test(printed)
    ? `It must write a file: end it with \`> ${file}\`.`
    : `Have it write ${file} by a relative path, or set \`spec\` to the file that it writes.`;
  throw new GateError(`spec-command left no spec in ${where}. ${cure}`);
}
