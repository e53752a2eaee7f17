import { createHash } from 'node:crypto';

/** The id that git gives these bytes, in the repository to which the object id `like` belongs. */
export function blobId(content: Uint8Array | string, like: string): string {
  return createHash(like.length === 64 ? 'sha256' : 'sha1')
    .update(`blob ${Buffer.byteLength(content)}\0`)
    .update(content)
    .digest('hex');
}
