import { posix } from 'node:path';
import { sdlAmong } from '../../graphql/detect/schema-files.ts';
import { hasGraphqlExtension, sniffGraphql } from '../../graphql/detect/sniff.ts';
import type { FileTree } from '../../source/file-tree.ts';
import { detectSpecs } from './detect/detect-specs.ts';
import { findByName } from './detect/find-by-name.ts';
import { isOpenApiRoot } from './is-openapi-root.ts';
import type { SpecSource } from './spec-source.ts';

export interface Match {
  readonly sources: SpecSource[];
  /** YAML and JSON files that a glob matched, and that are not the root of a spec. */
  readonly passedOver: string[];
}

export interface MatchOptions {
  /** Taken as it is written, even if its name holds `[` or `*`. */
  readonly directory?: string;
  readonly isLeftOut?: (path: string) => boolean;
}

/**
 * The specs that a path, a folder or a glob names. The SDL files of a folder or a glob are one
 * GraphQL schema; each OpenAPI root is a spec of its own.
 */
export async function matchPattern(
  tree: FileTree,
  pattern: string,
  { directory = '.', isLeftOut = () => false }: MatchOptions = {},
): Promise<Match> {
  if (await tree.read(pattern)) {
    return { sources: isLeftOut(pattern) ? [] : [{ spec: pattern }], passedOver: [] };
  }
  const inFolder = (await tree.list(pattern)).filter((path) => !isLeftOut(path));
  if (inFolder.length > 0)
    return { sources: await inside(tree, pattern, inFolder), passedOver: [] };

  const { base, matches } = await globOf(pattern, directory);
  const paths = base === undefined ? [] : await tree.list(base);
  return among(
    tree,
    pattern,
    paths.filter((path) => matches(path) && !isLeftOut(path)),
  );
}

export interface Glob {
  /** The folder that holds every match; undefined for a plain path. */
  readonly base: string | undefined;
  matches(path: string): boolean;
}

export async function globOf(pattern: string, directory: string): Promise<Glob> {
  const { default: picomatch } = await import('picomatch');
  const prefix = pattern.startsWith(`${directory}/`) ? `${directory}/` : '';
  const rest = pattern.slice(prefix.length);
  const { isGlob, base } = picomatch.scan(rest);
  const isMatch = picomatch(rest, { dot: true });
  return {
    base: isGlob ? posix.join(prefix, base, '.') : undefined,
    matches: (path) => path.startsWith(prefix) && isMatch(path.slice(prefix.length)),
  };
}

async function inside(tree: FileTree, folder: string, paths: string[]): Promise<SpecSource[]> {
  const schemaFiles = await sdlAmong(tree, paths.filter(hasGraphqlExtension));
  const named = (await findByName(tree, folder, paths)).filter((path) => paths.includes(path));
  const sources = [
    ...named.map((spec) => ({ spec })),
    ...(schemaFiles.length > 0 ? [{ spec: folder, schemaFiles }] : []),
  ];
  if (sources.length > 0) return sources;
  const isLeftOut = (path: string): boolean => !paths.includes(path);
  return (await detectSpecs(tree, { directory: folder, paths, isLeftOut })).sources;
}

async function among(tree: FileTree, pattern: string, paths: string[]): Promise<Match> {
  const match: Match = { sources: [], passedOver: [] };
  const schemaFiles: string[] = [];
  const contents = await Promise.all(paths.map((path) => tree.read(path)));
  for (const [index, path] of paths.entries()) {
    const bytes = contents[index];
    if (!bytes) continue;
    const graphql = sniffGraphql(path, bytes);
    if (graphql === 'sdl') schemaFiles.push(path);
    else if (graphql === 'introspection') match.sources.push({ spec: path });
    else if (/\.(?:ya?ml|json)$/i.test(path)) {
      if (isOpenApiRoot(bytes)) match.sources.push({ spec: path });
      else match.passedOver.push(path);
    }
  }
  if (schemaFiles.length > 0) match.sources.push({ spec: pattern, schemaFiles });
  return match;
}
