import { giveUp } from './uncommon.ts';

const HEADER = /[|>]([1-9]?)([-+]?)(?: +#.*| *)\n(?=\n*( *)([^]?))/y;
/** A line of text, and the empty ones after it, where the next is not indented either. */
const FOLD = /^([^ \t\n].*)\n(\n*)(?=[^ \t\n])/gm;

const patterns: { lines: RegExp; margin: RegExp }[] = [];

/** The `|` or `>` scalar whose header is at `start`, and the offset of its last line break. */
export function blockText(
  text: string,
  start: number,
  outerIndent: number,
): { value: string; end: number } {
  HEADER.lastIndex = start;
  const header = HEADER.exec(text) ?? giveUp();
  const [digit, chomping, spaces] = [header[1], header[2], header[3]?.length ?? 0];
  const indent = digit ? outerIndent + Number(digit) : spaces;
  if (indent <= outerIndent || spaces < indent || indent > 1000 || !header[4]?.trim()) giveUp();
  const { lines, margin } = (patterns[indent] ??= {
    lines: new RegExp(`(?: {${indent}}.*\\n| *\\n)*`, 'y'),
    margin: new RegExp(`\\n {1,${indent}}`, 'g'),
  });
  lines.lastIndex = HEADER.lastIndex;
  lines.test(text);
  const body = text.slice(HEADER.lastIndex - 1, lines.lastIndex).replace(margin, '\n');

  let last = body.length;
  while (body[last - 1] === '\n') last--;
  let value = body.slice(1, chomping === '+' ? undefined : chomping === '-' ? last : last + 1);
  if (text[start] === '>')
    value = value.replace(FOLD, (_, line: string, empty: string) => line + (empty || ' '));
  return { value, end: lines.lastIndex - 1 };
}
