import type { ConfigNote } from '../policy/policy.ts';
import { parseDocument } from '../source/parse-document.ts';
import { isRecord } from '../text/json.ts';

/**
 * The `migrations` of a config as it was released. Such a file cannot be mended, so the rest of it
 * is not validated. A note's `spec` is dropped, since the spec may have moved since.
 */
export async function releasedNotes(file: string, bytes: Uint8Array): Promise<ConfigNote[]> {
  const { value } = await parseDocument(file, bytes, { baseline: true });
  const entries: unknown[] =
    isRecord(value) && Array.isArray(value.migrations) ? value.migrations : [];
  return entries
    .filter(isRecord)
    .map(({ target, note }) => ({ target: String(target), note: String(note ?? '') }));
}
