import { posix } from 'node:path';
import { GateError } from '../../errors/gate-error.ts';
import type { FileTree } from '../../source/file-tree.ts';
import { isOpenApiRoot } from './is-openapi-root.ts';

/** In the order in which they are looked at, from the working directory. */
export const USUAL_PLACES = [
  'api/openapi.yaml',
  'api/openapi.json',
  'openapi.yaml',
  'openapi.yml',
  'openapi.json',
  'docs/api.yaml',
  'docs/api.json',
  'swagger.yaml',
  'swagger.json',
  '.vibeflow/artifacts/api-spec.yaml',
];

const NAMES = ['openapi', 'swagger', 'api', 'api-spec'].flatMap((stem) =>
  ['yaml', 'yml', 'json'].map((extension) => `${stem}.${extension}`),
);
const NOT_THE_PRODUCT =
  /(?:^|\/)(?:node_modules|vendor|third_party|dist|build|target|sdks?|\.github|__\w+__|tests?|testdata|fixtures?|examples?)\//i;

export interface DetectedOpenApi {
  readonly chosen: string[];
  /** Specs among the product's own files that were not chosen. */
  readonly others: string[];
}

/** The first spec in a usual place; failing that, one for each folder that tracks such a name. */
export async function detectOpenApi(
  tree: FileTree,
  directory: string,
  tracked: readonly string[],
  isLeftOut: (path: string) => boolean = () => false,
): Promise<DetectedOpenApi> {
  const usual = USUAL_PLACES.map((place) => posix.join(directory, place));
  const rank = (path: string): number => NAMES.indexOf(posix.basename(path).toLowerCase());
  const named = tracked
    .filter((path) => rank(path) !== -1 && !usual.includes(path))
    .sort((a, b) => rank(a) - rank(b));
  const isAside = (path: string): boolean => NOT_THE_PRODUCT.test(posix.relative(directory, path));

  const specsAmong = async (paths: string[], isSpec: IsSpec): Promise<string[]> => {
    const wanted = paths.filter((path) => !isLeftOut(path));
    const contents = await Promise.all(wanted.map((path) => tree.read(path)));
    return wanted.filter((path, index) => contents[index] && isSpec(contents[index], path));
  };
  const inUsual = await specsAmong(usual, isSpecInUsualPlace);
  const elsewhere = await specsAmong(
    named.filter((path) => !isAside(path)),
    isOpenApiRoot,
  ).catch((error: unknown) => {
    // With a spec in a usual place, these are only looked at to be mentioned.
    if (inUsual.length > 0 && error instanceof GateError && error.place) return [];
    throw error;
  });
  const isFirstInFolder = (path: string): boolean =>
    path === elsewhere.find((other) => posix.dirname(other) === posix.dirname(path));
  const chosen = inUsual.length > 0 ? inUsual.slice(0, 1) : elsewhere.filter(isFirstInFolder);
  return {
    chosen: chosen.sort(),
    others: [...inUsual, ...elsewhere].filter((path) => !chosen.includes(path)),
  };
}

type IsSpec = (bytes: Uint8Array, path: string) => boolean;

/** A damaged openapi.yaml must stop the run, but docs/api.json may be another tool's file. */
function isSpecInUsualPlace(bytes: Uint8Array, path: string): boolean {
  return !posix.basename(path).startsWith('api.') || isOpenApiRoot(bytes);
}
