import { posix } from 'node:path';
import type { FileTree } from '../../source/file-tree.ts';
import { groupBy } from '../../text/group-by.ts';
import { isClientSide } from './client-side.ts';
import { commonFolder, groupFiles, type SdlFile } from './group-files.ts';
import { outlineOf } from './outline.ts';
import { asciiOf, hasGraphqlExtension, sniffGraphql } from './sniff.ts';

export interface DetectedSchema {
  /** What reports call it: its one file, or the folder of its files. */
  readonly spec: string;
  readonly files: readonly string[];
}

const NOT_THE_PRODUCT =
  /(?:^|\/)(?:node_modules|vendor|third_party|dist|build|target|__generated__|__mocks__|__tests__|__fixtures__|__snapshots__|tests?|testdata|fixtures?|examples?)\//i;
const MANIFEST =
  /(?:^|\/)(?:package\.json|go\.mod|pom\.xml|build\.gradle(?:\.kts)?|Cargo\.toml|composer\.json|pyproject\.toml|Gemfile|mix\.exs|[^/]+\.csproj)$/;
const INTROSPECTION = /(?:^|[/._-])(?:schema|introspection|graphql)(?:[._-]result)?\.json$/i;

/** The schemas among a repository's files. Introspection results count only where no SDL does. */
export async function detectSchemas(
  tree: FileTree,
  paths: readonly string[],
): Promise<DetectedSchema[]> {
  const own = withoutSideFolders(paths);
  const groups = await sdlGroups(tree, own);
  if (groups.length > 0) return named(groups);
  const candidates = own.filter((path) => INTROSPECTION.test(path));
  const results = await readAll(tree, candidates);
  return results
    .filter(({ path, bytes }) => sniffGraphql(path, bytes) === 'introspection')
    .map(({ path }) => ({ spec: path, files: [path] }));
}

/**
 * The files of a detected schema at another revision, where it may have had more, fewer or other
 * files: those of the schemas there that share a file with it, or else lie in its folder alone.
 */
export async function sameSchemaIn(tree: FileTree, { files }: DetectedSchema): Promise<string[]> {
  const [first] = files;
  if (first === undefined) return [];
  if (!hasGraphqlExtension(first)) return (await tree.read(first)) ? [first] : [];
  const folder = commonFolder(files);
  const isOwn = (path: string): boolean =>
    !NOT_THE_PRODUCT.test(path.startsWith(`${folder}/`) ? path.slice(folder.length) : path);
  const groups = await sdlGroups(tree, (await tree.list('.')).filter(isOwn));
  const ours = new Set(files);
  const entries = new Set(
    (await outlines(tree, files)).flatMap(({ path, outline }) => (outline.isEntry ? [path] : [])),
  );
  const sharing = groups.filter((group) => group.some((path) => entries.has(path)));
  if (sharing.length > 0) return [...new Set(sharing.flat())].sort();
  const isNear = (path: string): boolean => ours.has(path) || posix.dirname(path) === folder;
  const near = groups.filter((group) => group.some(isNear));
  return near.length === 1 ? near.flat() : [];
}

/** The working directory may itself lie in a folder such as examples/. */
function withoutSideFolders(paths: readonly string[]): string[] {
  const top = commonFolder(paths);
  return paths.filter((path) => !NOT_THE_PRODUCT.test(top === '.' ? path : path.slice(top.length)));
}

async function sdlGroups(tree: FileTree, paths: readonly string[]): Promise<string[][]> {
  const projects = new Set(paths.filter((path) => MANIFEST.test(path)).map(posix.dirname));
  const projectOf = (path: string): string => {
    const folder = posix.dirname(path);
    return folder === path || projects.has(folder) ? folder : projectOf(folder);
  };
  const files = await outlines(tree, paths.filter(hasGraphqlExtension));
  const placed = files.map((file) => ({ ...file, project: projectOf(file.path) }));
  // A client's own types never join the server's schema, even where they extend it.
  return [...groupBy(placed, isClientSide).values()].flatMap(groupFiles);
}

async function outlines(
  tree: FileTree,
  paths: readonly string[],
): Promise<Omit<SdlFile, 'project'>[]> {
  return (await readAll(tree, paths))
    .filter(({ path, bytes }) => sniffGraphql(path, bytes) === 'sdl')
    .map(({ path, bytes }) => ({ path, outline: outlineOf(asciiOf(bytes)) }))
    .filter(({ outline }) => !outline.hasOperations);
}

async function readAll(
  tree: FileTree,
  paths: readonly string[],
): Promise<{ path: string; bytes: Uint8Array }[]> {
  const files = await Promise.all(
    paths.map(async (path) => ({ path, bytes: await tree.read(path) })),
  );
  return files.flatMap(({ path, bytes }) => (bytes ? [{ path, bytes }] : []));
}

/** Schemas that share a folder are each called after the first file that is theirs alone. */
function named(groups: readonly string[][]): DetectedSchema[] {
  const all = groups.flat();
  const schemas = groups.map((files) => {
    const own = files.filter((path) => all.indexOf(path) === all.lastIndexOf(path));
    const folder = commonFolder(own);
    const isInside = (path: string): boolean => folder === '.' || path.startsWith(`${folder}/`);
    const isAlone = all.every((path) => !isInside(path) || files.includes(path));
    return { spec: own.length > 1 && isAlone ? folder : (own[0] ?? files.join()), files };
  });
  return schemas.sort((a, b) => (a.spec < b.spec ? -1 : 1));
}
