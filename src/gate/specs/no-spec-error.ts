import { posix } from 'node:path';
import type { Settings } from '../../config/settings.ts';
import { GateError } from '../../errors/gate-error.ts';
import type { FileTree } from '../../source/file-tree.ts';
import { didYouMean } from '../../text/suggest.ts';
import { baselineFileOf } from '../baseline/baseline-file-of.ts';
import { exportRecipe } from '../spec-command/export-recipes.ts';
import { USUAL_PLACES } from './detect/find-by-name.ts';
import type { FoundSpecs } from './find-specs.ts';
import { isOpenApiRoot } from './is-openapi-root.ts';

const MAX_TRIED = 300;

/** Why there is no spec to check, or none for one entry of `spec`, and what to do about it. */
export async function noSpecError(
  tree: FileTree,
  settings: Settings,
  found: FoundSpecs,
): Promise<GateError> {
  const [file] = found.unmatched;
  const exportHint = await exportRecipe(tree, settings.directory, file);
  if (file === undefined) {
    const where = settings.directory === '.' ? '' : ` in ${settings.directory}`;
    const looked = `Looked at ${USUAL_PLACES.join(', ')}, and into all tracked YAML, JSON and GraphQL files.`;
    const other = await likelySpec(tree, settings.directory);
    const skipped = other === undefined ? '' : ` ${other} is a spec, but counts only when named.`;
    const cure =
      exportHint ??
      'If it was deleted, restore it; if it is elsewhere, name it as `spec`; if it is exported from code, set `spec-command`.';
    return new GateError(`no API spec was found${where}. ${looked}${skipped} ${cure}`);
  }
  if (file === baselineFileOf(settings)) {
    return new GateError('a spec cannot be its own baseline. Name a copy of it.', { file });
  }
  if (await tree.read(file)) {
    return new GateError('`spec` both names this file and leaves it out. Remove one.', { file });
  }
  if (/[*?{]/.test(file) || (await tree.list(file)).length > 0) {
    const cure = exportHint ?? 'Correct it, or restore the spec if it was deleted.';
    return new GateError(`this matches no OpenAPI or GraphQL spec. ${cure}`, { file });
  }
  const cure = exportHint ?? 'Correct the path, or restore the spec if it was deleted.';
  const near = await tree.list(posix.dirname(file)).catch(() => []);
  const guess = exportHint === undefined ? didYouMean(file, near) : '';
  return new GateError(`there is no such file. ${cure}${guess}`, { file });
}

/** A spec that git does not track, or one among the tests and examples. The shallowest files are tried. */
async function likelySpec(tree: FileTree, directory: string): Promise<string | undefined> {
  const depth = (path: string): number => path.split('/').length;
  const paths = (await tree.list(directory).catch(() => []))
    .filter((path) => /\.(?:ya?ml|json)$/i.test(path))
    .sort((a, b) => depth(a) - depth(b));
  for (const path of paths.slice(0, MAX_TRIED)) {
    const bytes = await tree.read(path).catch(() => undefined);
    if (bytes && isOpenApiRoot(bytes)) return path;
  }
  return undefined;
}
