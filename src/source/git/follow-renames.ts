import { lstat } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { GateError } from '../../errors/gate-error.ts';
import { decodeText } from '../decode-text.ts';
import type { FileTree } from '../file-tree.ts';
import type { Repository, Revision } from './repository.ts';

interface Likeness {
  readonly path: string;
  readonly title: string | undefined;
  /** The names that its author chose, which survive a change of format or version. */
  readonly words: ReadonlySet<string>;
}

const OPENAPI = /\.(?:ya?ml|json)$/i;
const GRAPHQL = /\.(?:graphqls?|gql|sdl)$/i;
const ROOT_OF_SPEC = /(?:^|[{,])[ \t]*["']?(?:(?:openapi|swagger)["']?\s*:\s*["']?\d|__schema")/m;
const TYPE_DEFINITION =
  /^[ \t]*(?:extend\s+)?(?:type|interface|input|enum|union|scalar|schema|directive)\s/m;
const TITLE = /\binfo["']?\s*:[^]{0,5000}?\btitle["']?\s*:\s*["']?([^"'\r\n,}]+)/;
const VOCABULARY = new Set(
  `openapi swagger info title version paths get put post patch delete operationid summary description
  tags parameters name query path header required requestbody responses content application json schema
  schemas components definitions ref type object array string integer number boolean items properties
  format enum example examples default nullable true false null servers url https http allof oneof anyof
  security api the and for not found int float input mutation interface union scalar extend`.split(
    /\s+/,
  ),
);
const ENOUGH = 0.5;

/**
 * For each of `files` that the revision lacks, its earlier path: that of the most similar spec
 * which is gone from the work tree. Git's own detection would need both commits in one clone, and
 * loses a spec that moved from YAML to JSON or grew much.
 */
export async function followRenames(
  repository: Repository,
  { tree }: Revision,
  files: readonly string[],
): Promise<Map<string, string>> {
  const atRevision = await Promise.all(files.map((file) => tree.read(file)));
  const added = files.filter((_, index) => !atRevision[index]);
  const renames = new Map<string, string>();
  if (added.length === 0) return renames;

  const { workTree } = repository;
  const gone: string[] = [];
  for (const path of await tree.list('.')) {
    const isCandidate = OPENAPI.test(path) || GRAPHQL.test(path);
    if (isCandidate && (await isGone(repository, path))) gone.push(path);
  }
  const [before, after] = await Promise.all([specsAmong(gone, tree), specsAmong(added, workTree)]);
  const pairs = after
    .flatMap((current) =>
      before.map((old) => ({ old: old.path, current: current.path, score: score(old, current) })),
    )
    .filter((pair) => pair.score >= ENOUGH)
    .sort((a, b) => b.score - a.score);
  const taken = new Set<string>();
  for (const { old, current } of pairs) {
    if (renames.has(current) || taken.has(old)) continue;
    renames.set(current, old);
    taken.add(old);
  }
  return renames;
}

/** A symlink at the old place counts as gone: that is how a moved file stays reachable. */
async function isGone({ top, workTree }: Repository, path: string): Promise<boolean> {
  const stats = await lstat(join(top, path)).catch(() => undefined);
  if (stats) return !stats.isFile();
  return (await workTree.read(path).catch(() => undefined)) === undefined;
}

async function specsAmong(paths: readonly string[], tree: FileTree): Promise<Likeness[]> {
  const specs = paths.map(async (path) => {
    const text = await textOf(path, tree);
    if (!(GRAPHQL.test(path) ? TYPE_DEFINITION : ROOT_OF_SPEC).test(text)) return [];
    const words = new Set(text.toLowerCase().match(/[a-z]\w{2,}/g));
    for (const word of VOCABULARY) words.delete(word);
    return { path, title: TITLE.exec(text)?.[1]?.trim(), words };
  });
  return (await Promise.all(specs)).flat();
}

/** A file that is refused (too large, binary, outside) is no spec, but a failed fetch is an error. */
async function textOf(path: string, tree: FileTree): Promise<string> {
  try {
    return decodeText(path, (await tree.read(path)) ?? new Uint8Array()).text;
  } catch (error) {
    if (error instanceof GateError && error.place) return '';
    throw error;
  }
}

/** Enough: the same title, the same name in another format, or half of the smaller one's words. */
function score(old: Likeness, current: Likeness): number {
  if (GRAPHQL.test(old.path) !== GRAPHQL.test(current.path)) return 0;
  const shared = [...old.words].filter((word) => current.words.has(word)).length;
  const sizes = [old.words.size, current.words.size];
  const overlap =
    (0.9 * shared) / (Math.min(...sizes) || 1) + (0.1 * shared) / (Math.max(...sizes) || 1);
  const [from, to] = [posix.parse(old.path), posix.parse(current.path)];
  const sameTitle = old.title !== undefined && old.title === current.title;
  const sameName = from.name === to.name ? (from.dir === to.dir ? ENOUGH : 0.1) : 0;
  return overlap + sameName + (sameTitle ? ENOUGH : 0);
}
