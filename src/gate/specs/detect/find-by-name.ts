import { posix } from 'node:path';
import type { FileTree } from '../../../source/file-tree.ts';
import { isOpenApiRoot } from '../is-openapi-root.ts';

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

/** The first spec in a usual place; failing that, one for each folder that tracks such a name. */
export async function findByName(
  tree: FileTree,
  directory: string,
  tracked: readonly string[],
  isLeftOut: (path: string) => boolean = () => false,
): Promise<string[]> {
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
  const [first] = await specsAmong(usual, isSpecInUsualPlace);
  if (first !== undefined) return [first];
  const elsewhere = await specsAmong(
    named.filter((path) => !isAside(path)),
    isOpenApiRoot,
  );
  const isFirstInFolder = (path: string): boolean =>
    path === elsewhere.find((other) => posix.dirname(other) === posix.dirname(path));
  return elsewhere.filter(isFirstInFolder).sort();
}

type IsSpec = (bytes: Uint8Array, path: string) => boolean;

/** A damaged openapi.yaml must stop the run, but docs/api.json may be another tool's file. */
function isSpecInUsualPlace(bytes: Uint8Array, path: string): boolean {
  return !posix.basename(path).startsWith('api.') || isOpenApiRoot(bytes);
}
