import { own, setOwn } from '../../text/json.ts';
import { MAX_DUPLICATE_KEYS } from '../limits.ts';
import type { Outline } from '../outline.ts';
import type { DuplicateKey, Parsed } from '../parsed.ts';
import { jsonSyntaxFlaw } from './json-syntax-flaw.ts';
import { endOfString, type JsonScan, type Place, scanJson } from './scan-json.ts';

const COLON = /\s*:/y;

export function parseJson(text: string): Parsed {
  const { outline, suspects, exact } = scanJson(text, (offset) => keyAt(text, offset));
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw jsonSyntaxFlaw(text);
  }
  replaceNumbers(value, exact, outline);
  const duplicates: DuplicateKey[] = [];
  for (const object of suspects) collectDuplicates(duplicates, object, text, outline);
  duplicates.sort((a, b) => a.offset - b.offset);
  return { format: 'json', value, outline, duplicates };
}

function keyAt(text: string, offset: number): string | undefined {
  if (text[offset] !== '"') return undefined;
  const end = endOfString(text, offset) + 1;
  COLON.lastIndex = end;
  if (!COLON.test(text)) return undefined;
  const key = text.slice(offset + 1, end - 1);
  if (!key.includes('\\')) return key;
  try {
    return JSON.parse(`"${key}"`) as string;
  } catch {
    return key;
  }
}

function tokenOf({ entry, index }: Place, outline: Outline): string {
  return outline.keyOf(entry) ?? String(index);
}

function pathOf(place: Place, outline: Outline): string[] {
  return place.outer?.outer ? [...pathOf(place.outer, outline), tokenOf(place, outline)] : [];
}

/** Leaves a number alone where a later duplicate key has taken its place. */
function replaceNumbers(root: unknown, numbers: JsonScan['exact'], outline: Outline): void {
  const holders = new Map<Place, Record<string, unknown>>();
  const holderOf = ({ outer }: Place): Record<string, unknown> => {
    if (!outer?.outer) return { 0: root };
    const holder =
      holders.get(outer) ??
      (Object(own(holderOf(outer), tokenOf(outer, outline))) as Record<string, unknown>);
    holders.set(outer, holder);
    return holder;
  };
  for (const number of numbers) {
    const [holder, token] = [holderOf(number), tokenOf(number, outline)];
    if (own(holder, token) === Number(number.value)) setOwn(holder, token, number.value);
  }
}

function collectDuplicates(
  found: DuplicateKey[],
  object: Place,
  text: string,
  outline: Outline,
): void {
  const offsets = new Map<string, number>();
  for (const child of outline.childrenOf(object.entry)) {
    if (found.length > MAX_DUPLICATE_KEYS) return;
    const [key = '', offset] = [outline.keyOf(child), outline.offsetOf(child)];
    const earlier = offsets.get(key);
    offsets.set(key, offset);
    if (earlier === undefined) continue;
    found.push({
      path: [...pathOf(object, outline), key],
      offset,
      earlierOffset: () => earlier,
      values: () => [valueAt(text, earlier), valueAt(text, offset)],
    });
  }
}

function valueAt(text: string, keyOffset: number): unknown {
  const start = text.indexOf(':', endOfString(text, keyOffset)) + 1;
  let end = start;
  for (let depth = 0; depth > 0 || !',}'.includes(text.charAt(end)); end++) {
    const char = text.charAt(end);
    if (char === '"') end = endOfString(text, end);
    else if ('{['.includes(char)) depth++;
    else if ('}]'.includes(char)) depth--;
  }
  return JSON.parse(text.slice(start, end));
}
