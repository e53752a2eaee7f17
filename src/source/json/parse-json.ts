import { isRecord, own, setOwn } from '../../text/json.ts';
import type { Outline } from '../outline.ts';
import type { DuplicateKey, Parsed } from '../parsed.ts';
import { jsonSyntaxFlaw } from './json-syntax-flaw.ts';
import { endOfString, scanJson } from './scan-json.ts';

const COLON = /\s*:/y;

export function parseJson(text: string): Parsed {
  const { outline, suspects, exact } = scanJson(text, (offset) => keyAt(text, offset));
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw jsonSyntaxFlaw(text);
  }
  for (const number of exact) replaceNumber(value, number.path, number.value);
  const duplicates = suspects
    .flatMap(({ entry, path }) => duplicatesIn(text, outline, entry, path))
    .sort((a, b) => a.offset - b.offset);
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

/** Leaves the value alone where a later duplicate key has taken the number's place. */
function replaceNumber(root: unknown, path: readonly string[], exact: unknown): void {
  const member = (parent: unknown, key: string): unknown =>
    isRecord(parent) || Array.isArray(parent) ? own(parent as Record<string, unknown>, key) : null;
  const [parent, key = ''] = [path.slice(0, -1).reduce(member, root), path.at(-1)];
  if (member(parent, key) === Number(exact)) setOwn(parent as Record<string, unknown>, key, exact);
}

function duplicatesIn(
  text: string,
  outline: Outline,
  entry: number,
  path: string[],
): DuplicateKey[] {
  const offsets = new Map<string, number>();
  return outline.childrenOf(entry).flatMap((child) => {
    const [key = '', offset] = [outline.keyOf(child), outline.offsetOf(child)];
    const earlierOffset = offsets.get(key);
    offsets.set(key, offset);
    if (earlierOffset === undefined) return [];
    const values = (): [unknown, unknown] => [valueAt(text, earlierOffset), valueAt(text, offset)];
    return [{ path: [...path, key], offset, earlierOffset, values }];
  });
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
