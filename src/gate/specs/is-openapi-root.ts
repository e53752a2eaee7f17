import { asciiOf } from '../../graphql/detect/sniff.ts';

const VERSION_KEY = /(?:^|[{,]|\xbf|\xfe|\xff)[ \t]*["']?(?:openapi|swagger)["']?\s*:\s*["']?\d/m;
const LFS_POINTER = /^version https:\/\/git-lfs\./;

/**
 * Whether a file says that it is OpenAPI, even if it would not parse. A Git LFS pointer may stand
 * for one, so it counts, and loading it gives the cure.
 */
export function isOpenApiRoot(bytes: Uint8Array): boolean {
  const opening = asciiOf(bytes.subarray(0, 4096));
  return VERSION_KEY.test(opening) || LFS_POINTER.test(opening) || VERSION_KEY.test(asciiOf(bytes));
}
