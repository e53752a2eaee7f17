import { Buffer } from 'node:buffer';
import { own, setOwn } from '../../text/json.ts';
import { exactNumber } from '../exact-number.ts';
import { Flaw } from '../flaw.ts';
import { MAX_DUPLICATE_KEYS } from '../limits.ts';
import { lineIndex } from '../line-index.ts';
import { Outline } from '../outline.ts';
import type { DuplicateKey, Parsed } from '../parsed.ts';
import { endOfString } from './json-string.ts';
import { jsonSyntaxFlaw } from './json-syntax-flaw.ts';
import { JsonScan, type Span } from './scan-json.ts';
import { visitEntries } from './visit-entries.ts';

const COLON = /\s*:/y;
const NOT_AS_WRITTEN = /[\\\x80-\xff]/;

/**
 * Parses UTF-8. `raw` is the same bytes as Latin-1, a character each. One character beyond that
 * would double a string's size and slow JSON.parse by half, so a few are put in afterwards.
 */
export function parseJson(bytes: Buffer, raw = bytes.toString('latin1')): Parsed {
  const outline: Outline = new Outline(
    (entry) => keyAt(raw, outline.offsetOf(entry)),
    (offset) => lineOf(offset),
  );
  const scan = scanOf(bytes, outline);
  const lineOf = lineIndex(raw, scan.breaks);
  const duplicates = duplicatesOf(scan.suspects, raw, outline);
  const wide = duplicates.length === 0 ? scan.wide : undefined;
  const holder: Record<string, unknown> = {};
  try {
    holder[0] = JSON.parse(wide ? raw : bytes.toString());
  } catch {
    throw jsonSyntaxFlaw(bytes.toString());
  }
  mend(holder, [...scan.numbers, ...(wide ?? [])], raw, outline);
  return { format: 'json', value: holder[0], outline, duplicates };
}

function scanOf(bytes: Buffer, outline: Outline): JsonScan {
  try {
    return new JsonScan(bytes, outline);
  } catch (error) {
    if (!(error instanceof Flaw) || error.offset === undefined) throw error;
    throw new Flaw(error.message, bytes.toString('utf8', 0, error.offset).length);
  }
}

function decode(raw: string): unknown {
  return JSON.parse(Buffer.from(raw, 'latin1').toString());
}

function keyAt(raw: string, offset: number): string | undefined {
  if (raw[offset] !== '"') return undefined;
  const end = endOfString(raw, offset);
  COLON.lastIndex = end + 1;
  if (raw[end + 1] !== ':' && !COLON.test(raw)) return undefined;
  const key = raw.slice(offset + 1, end);
  if (!NOT_AS_WRITTEN.test(key)) return key;
  try {
    return decode(`"${key}"`) as string;
  } catch {
    return key;
  }
}

/** Puts in the scalars that JSON.parse did not read as they are meant. */
function mend(holder: Record<string, unknown>, spans: Span[], raw: string, outline: Outline): void {
  const byEntry = new Map(spans.map((span) => [span.entry, span]));
  visitEntries(outline, byEntry.keys(), (entry, keys, tokens) => {
    const span = byEntry.get(entry);
    const written = raw.slice(span?.start, span?.end);
    const token = tokens.at(-1) ?? '';
    let owner = holder;
    for (const outer of tokens.slice(0, -1)) owner = Object(own(owner, outer)) as typeof holder;
    if (written[0] === '"') setOwn(owner, token, decode(written));
    // Otherwise a later duplicate key has taken its place.
    else if (own(owner, token) === Number(written))
      setOwn(owner, token, exactNumber(written, keys));
  });
}

function duplicatesOf(suspects: readonly number[], raw: string, outline: Outline): DuplicateKey[] {
  const found: DuplicateKey[] = [];
  visitEntries(outline, suspects, (object, _, tokens) => {
    const entries = new Map<string, number>();
    for (const entry of outline.childrenOf(object)) {
      if (found.length > MAX_DUPLICATE_KEYS) return;
      const key = outline.keyOf(entry) ?? '';
      const earlier = entries.get(key);
      entries.set(key, entry);
      if (earlier === undefined) continue;
      const valueOf = (member: number): unknown => valueAt(raw, outline.offsetOf(member));
      found.push({
        path: [...tokens.slice(1), key],
        entry,
        earlier: () => earlier,
        values: () => [valueOf(earlier), valueOf(entry)],
      });
    }
  });
  return found.sort((a, b) => a.entry - b.entry);
}

function valueAt(raw: string, keyOffset: number): unknown {
  const start = raw.indexOf(':', endOfString(raw, keyOffset)) + 1;
  let end = start;
  for (let depth = 0; depth > 0 || !',}'.includes(raw.charAt(end)); end++) {
    const char = raw.charAt(end);
    if (char === '"') end = endOfString(raw, end);
    else if ('{['.includes(char)) depth++;
    else if ('}]'.includes(char)) depth--;
  }
  return decode(raw.slice(start, end));
}
