import { posix } from 'node:path';
import { GateError } from '../../../errors/gate-error.ts';
import { detectSchemas } from '../../../graphql/detect/detect-schemas.ts';
import type { SkippedSpec } from '../../../result/result.ts';
import type { FileTree } from '../../../source/file-tree.ts';
import type { SpecSource } from '../spec-source.ts';
import { archivedVersions } from './archived-versions.ts';
import type { Candidate } from './candidate.ts';
import { findCopies } from './copies.ts';
import { findByContent, hasTopLevelKey } from './find-by-content.ts';
import { findByName, USUAL_PLACES } from './find-by-name.ts';
import { hasSpecName, isBesideProduct, isDerived, signsOf } from './path-signs.ts';
import { secondNames } from './second-names.ts';
import { summarizeGraphql, summarizeOpenApi } from './summarize.ts';

export interface Scope {
  readonly directory: string;
  /** The files below it that may be specs. */
  readonly paths: readonly string[];
  readonly isLeftOut: (path: string) => boolean;
  /** The settings are made for the specs that their names show, as one `file:` baseline is. */
  readonly prefersNames?: boolean;
}

export interface Detection {
  readonly sources: SpecSource[];
  readonly skipped: SkippedSpec[];
  /** Why each unreadable candidate is so. */
  readonly errors: GateError[];
}

/** Each API of a tree, once. */
export async function detectSpecs(tree: FileTree, scope: Scope): Promise<Detection> {
  const { directory } = scope;
  const openApi = await openApiCandidates(tree, scope);
  const graphql = await graphqlCandidates(tree, scope);
  const all = [...openApi.candidates, ...graphql];
  // A link among the files of a larger schema is a part of it, so only whole schemas count here.
  const links = await secondNames(
    tree,
    graphql.map(({ source }) => source.spec),
  );
  const skipped = [...openApi.skipped, ...links];
  const remaining = (): Candidate[] =>
    all.filter(({ source }) => !skipped.some(({ spec }) => spec === source.spec));
  const skipIfOthers = (reason: SkippedSpec['reason'], test: (it: Candidate) => boolean): void => {
    const matching = remaining().filter((it) => !it.isConventional && test(it));
    if (matching.length === remaining().length) return;
    skipped.push(...matching.map(({ source }) => ({ spec: source.spec, reason })));
  };
  if (scope.prefersNames) skipIfOthers('one-spec-only', () => true);
  skipIfOthers('no-operations', ({ routes }) => routes?.size === 0);
  skipped.push(...findCopies(remaining(), directory));
  skipIfOthers('not-product', ({ source }) => isDerived(posix.relative(directory, source.spec)));

  const sources = remaining().map(({ source, isConventional }) =>
    isConventional ? source : { ...source, isOptional: true },
  );
  return { sources, skipped, errors: openApi.errors };
}

async function openApiCandidates(
  tree: FileTree,
  { directory, paths, isLeftOut }: Scope,
): Promise<Omit<Detection, 'sources'> & { candidates: Candidate[] }> {
  const named = new Set(await findByName(tree, directory, paths, isLeftOut));
  const local = (path: string): string => posix.relative(directory, path);
  const isAside = (path: string): boolean =>
    !named.has(path) && isBesideProduct(directory === '.' ? path : local(path));
  const usual = USUAL_PLACES.map((place) => posix.join(directory, place));
  const { files, unreadable } = await findByContent(
    tree,
    [...new Set([...named, ...paths])].filter((path) => !isAside(path) || hasSpecName(path)),
  );

  const skipped: SkippedSpec[] = [...files.keys()]
    .filter(isAside)
    .map((spec) => ({ spec, reason: 'not-product' }));
  const remaining = (): string[] =>
    [...new Set([...named, ...files.keys()])].filter(
      (path) => !skipped.some(({ spec }) => spec === path),
    );
  for (const link of await secondNames(tree, remaining(), usual)) {
    skipped.push(link);
    if (named.has(link.spec) && link.instead) named.add(link.instead);
  }
  skipped.push(...archivedVersions(remaining()));

  const candidates: Candidate[] = [];
  const isAlone = remaining().length === 1;
  for (const spec of remaining().sort()) {
    const [bytes, isConventional] = [files.get(spec), named.has(spec)];
    const unread = {
      source: { spec },
      format: 'openapi',
      isConventional,
      routes: undefined,
    } as const;
    // Loading such a spec stops the run with the right error, where a copy only gets a warning.
    const isRequired =
      isConventional && (isAlone || usual.includes(spec) || signsOf(local(spec)).length === 0);
    try {
      const summary = bytes && !(isAlone && isRequired) && (await summarizeOpenApi(spec, bytes));
      if (summary || isRequired) candidates.push({ ...unread, ...summary });
    } catch (error) {
      if (!(error instanceof GateError)) throw error;
      if (isRequired) candidates.push(unread);
      else if (bytes && hasTopLevelKey(bytes)) unreadable.set(spec, error);
    }
  }
  const failed = [...unreadable].filter(([spec]) => !isAside(spec));
  skipped.push(...failed.map(([spec]) => ({ spec, reason: 'unreadable' as const })));
  return { candidates, skipped, errors: failed.map(([, error]) => error) };
}

async function graphqlCandidates(tree: FileTree, { paths }: Scope): Promise<Candidate[]> {
  const schemas = await detectSchemas(tree, paths);
  const candidates = schemas.map(async ({ spec, files }): Promise<Candidate> => {
    const summary =
      schemas.length > 1 ? await summarizeGraphql(tree, files) : { routes: undefined };
    return {
      ...summary,
      source: { spec, schemaFiles: files },
      format: 'graphql',
      isConventional: true,
    };
  });
  return Promise.all(candidates);
}
