import { GateError } from '../../../errors/gate-error.ts';
import { asciiOf } from '../../../graphql/detect/sniff.ts';
import type { FileTree } from '../../../source/file-tree.ts';
import { isLfsPointer, isOpenApiRoot } from '../is-openapi-root.ts';
import { hasSpecName } from './path-signs.ts';

export interface Found {
  /** The files that say that they are OpenAPI. */
  readonly files: Map<string, Uint8Array>;
  /** The files that may be specs, and whose bytes could not be had. */
  readonly unreadable: Map<string, GateError>;
}

const DATA_FILE = /\.(?:ya?ml|json)$/i;
const NEVER_A_SPEC = /(?:^|\/)(?:package|package-lock|composer|pnpm-lock|npm-shrinkwrap)\.\w+$/;
/** Few enough to hold in memory, and enough to keep git busy. */
const BATCH_SIZE = 200;

/** Looks into YAML and JSON files for an `openapi` or `swagger` key, without parsing them. */
export async function findByContent(tree: FileTree, paths: readonly string[]): Promise<Found> {
  const found: Found = { files: new Map(), unreadable: new Map() };
  const wanted = paths.filter((path) => DATA_FILE.test(path) && !NEVER_A_SPEC.test(path));
  for (let start = 0; start < wanted.length; start += BATCH_SIZE) {
    const batch = wanted.slice(start, start + BATCH_SIZE);
    const results = await Promise.allSettled(batch.map((path) => tree.read(path)));
    for (const [index, result] of results.entries()) {
      const path = batch[index] ?? '';
      if (result.status === 'rejected') {
        if (!(result.reason instanceof GateError)) throw result.reason;
        if (hasSpecName(path)) found.unreadable.set(path, result.reason);
      } else if (result.value && isOpenApiRoot(result.value)) {
        if (!isLfsPointer(result.value) || hasSpecName(path)) found.files.set(path, result.value);
      }
    }
  }
  return found;
}

/** For a file that does not parse: a Kubernetes manifest may hold a spec without being one. */
export function hasTopLevelKey(bytes: Uint8Array): boolean {
  return /^\W{0,4}\{|^\W{0,4}(?<![ \t])(?:openapi|swagger)["']?\s*:|^version https:/m.test(
    asciiOf(bytes).replace(/^\{\{.*/gm, ''),
  );
}
