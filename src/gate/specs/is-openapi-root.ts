import { asciiOf } from '../../graphql/detect/sniff.ts';

const VERSION_KEY = /(?:^|[{,]|\xbf|\xfe|\xff)[ \t]*["']?(?:openapi|swagger)["']?\s*:\s*["']?\d/m;

/**
 * Whether a file says that it is OpenAPI, even if it would not parse. A Git LFS pointer may stand
 * for one, so it counts, and loading it gives the cure.
 */
export function isOpenApiRoot(bytes: Uint8Array): boolean {
  if (VERSION_KEY.test(asciiOf(bytes.subarray(0, 4096))) || isLfsPointer(bytes)) return true;
  const text = asciiOf(bytes);
  return (text.includes('openapi') || text.includes('swagger')) && VERSION_KEY.test(text);
}

export function isLfsPointer(bytes: Uint8Array): boolean {
  return asciiOf(bytes.subarray(0, 100)).startsWith('version https://git-lfs.');
}
