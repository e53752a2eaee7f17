import type { Settings } from '../../config/settings.ts';
import { sameSchemaIn } from '../../graphql/detect/detect-schemas.ts';
import { hasGraphqlExtension } from '../../graphql/detect/sniff.ts';
import type { FileTree } from '../../source/file-tree.ts';
import { followRenames } from '../../source/git/follow-renames.ts';
import type { Repository, Revision } from '../../source/git/repository.ts';
import { exclusionOf } from './find-specs.ts';
import { matchPattern } from './match-pattern.ts';
import { rootFiles, type SpecSource } from './spec-source.ts';

/** For each spec of the work tree, where it is at a revision, under whatever name it had there. */
export async function counterparts(
  repository: Repository,
  revision: Revision,
  sources: readonly SpecSource[],
  settings: Settings,
): Promise<(SpecSource | undefined)[]> {
  const { tree } = revision;
  const inPlace = await Promise.all(sources.map((source) => samePlace(tree, source, settings)));
  const absent = sources.filter((_, index) => !inPlace[index]);
  if (absent.length === 0) return inPlace;

  const renames = await followRenames(repository, revision, absent.flatMap(rootFiles));
  const moved = async (source: SpecSource): Promise<SpecSource | undefined> => {
    const files = rootFiles(source).flatMap((file) => renames.get(file) ?? []);
    const [spec] = files;
    if (spec === undefined || !hasGraphqlExtension(spec)) return spec ? { spec } : undefined;
    const schemaFiles = await sameSchemaIn(tree, { spec, files });
    return { spec, schemaFiles: schemaFiles.length > 0 ? schemaFiles : files };
  };
  return Promise.all(sources.map(async (source, index) => inPlace[index] ?? moved(source)));
}

async function samePlace(
  tree: FileTree,
  source: SpecSource,
  settings: Settings,
): Promise<SpecSource | undefined> {
  const { spec, schemaFiles: files } = source;
  if (!files) return (await tree.read(spec)) && source;
  const isLeftOut = await exclusionOf(settings);
  if (settings.spec.includes(spec)) {
    const { sources } = await matchPattern(tree, spec, { ...settings, isLeftOut });
    return sources.find((found) => found.schemaFiles);
  }
  const schemaFiles = (await sameSchemaIn(tree, { spec, files })).filter((f) => !isLeftOut(f));
  return schemaFiles.length > 0 ? { spec, schemaFiles } : undefined;
}
