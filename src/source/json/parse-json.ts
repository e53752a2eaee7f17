import { Buffer } from 'node:buffer';
import { exactNumber } from '../exact-number.ts';
import { Flaw } from '../flaw.ts';
import { MAX_DUPLICATE_KEYS } from '../limits.ts';
import { Outline } from '../outline.ts';
import type { DuplicateKey, Parsed } from '../parsed.ts';
import { keyAt, parseSpan, valueAt } from './json-bytes.ts';
import { jsonSyntaxFlaw } from './json-syntax-flaw.ts';
import type { Place } from './place.ts';
import { Repeats } from './repeats.ts';
import { JsonScan, type Repeat } from './scan-json.ts';

const PLACEHOLDER = Buffer.from('null');

/** Those of the last large text, for as long as a Document holds it. */
let latest: WeakRef<Repeats> | undefined;
const held = new WeakMap<Parsed, Repeats>();

export function parseJson(bytes: Buffer): Parsed {
  const { scan, outline, duplicates } = scanOf(bytes);
  return { format: 'json', value: valueOf(bytes, scan, duplicates), outline, duplicates };
}

/**
 * As parseJson, but a part that stands earlier in the text, or in the last one that was parsed so,
 * is not read again and shares its value. Undefined where a key is duplicate.
 */
export function parseLargeJson(bytes: Buffer): Parsed | undefined {
  const repeats = new Repeats(bytes, latest?.deref());
  const { scan, outline, duplicates } = scanOf(bytes, repeats);
  repeats.earlier = undefined;
  if (duplicates.length > 0) return undefined;
  const parsed: Parsed = { format: 'json', value: valueOf(bytes, scan, []), outline, duplicates };
  for (const { place, start, end, line } of scan.repeated) {
    outline.defer(place.entry, () => void new JsonScan(bytes, outline).read(start, end, line));
  }
  held.set(parsed, repeats);
  latest = new WeakRef(repeats);
  return parsed;
}

function scanOf(
  bytes: Buffer,
  repeats?: Repeats,
): { scan: JsonScan; outline: Outline; duplicates: DuplicateKey[] } {
  const outline: Outline = new Outline((entry) => keyAt(bytes, outline.offsetOf(entry)));
  try {
    const scan = new JsonScan(bytes, outline, repeats).read(0, bytes.length, 1);
    return { scan, outline, duplicates: duplicatesOf(scan.suspects, bytes, outline) };
  } catch (error) {
    if (!(error instanceof Flaw) || error.offset === undefined) throw error;
    throw new Flaw(error.message, bytes.toString('utf8', 0, error.offset).length);
  }
}

/**
 * One character beyond Latin-1 would double a string's size and slow JSON.parse by half. Where they
 * are few, the bytes are parsed as Latin-1, and those strings are put in afterwards.
 */
function valueOf(bytes: Buffer, scan: JsonScan, duplicates: readonly DuplicateKey[]): unknown {
  const wide = duplicates.length === 0 ? scan.wide : undefined;
  const { root, numbers, repeated } = scan;
  try {
    root.value = JSON.parse(without(repeated, bytes).toString(wide ? 'latin1' : 'utf8'));
  } catch {
    throw jsonSyntaxFlaw(bytes.toString());
  }
  for (const { place, start, end } of wide ?? []) place.value = parseSpan(bytes, start, end);
  for (const { place, start, end } of numbers) {
    const written = bytes.toString('latin1', start, end);
    // Otherwise a later duplicate key has taken its place.
    if (place.value === Number(written)) place.value = exactNumber(written, place.keys);
  }
  for (const { place, original } of repeated) place.value = original.value;
  return root.value;
}

function without(repeated: readonly Repeat[], bytes: Buffer): Buffer {
  if (repeated.length === 0) return bytes;
  const pieces: Buffer[] = [];
  let at = 0;
  for (const { start, end } of repeated) {
    pieces.push(bytes.subarray(at, start), PLACEHOLDER);
    at = end;
  }
  return Buffer.concat([...pieces, bytes.subarray(at)]);
}

function duplicatesOf(suspects: Iterable<Place>, bytes: Buffer, outline: Outline): DuplicateKey[] {
  const found: DuplicateKey[] = [];
  for (const object of suspects) {
    const entries = new Map<string, number>();
    for (const entry of outline.childrenOf(object.entry)) {
      if (found.length > MAX_DUPLICATE_KEYS) break;
      const key = outline.keyOf(entry) ?? '';
      const earlier = entries.get(key);
      entries.set(key, entry);
      if (earlier === undefined) continue;
      const written = (member: number): unknown => valueAt(bytes, outline.offsetOf(member));
      found.push({
        path: [...object.tokens, key],
        entry,
        earlier: () => earlier,
        values: () => [written(earlier), written(entry)],
      });
    }
  }
  return found.sort((a, b) => a.entry - b.entry);
}
