export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const LOOKAHEAD = 500;

/** Applies edits by their offsets in the original. One inside an earlier one is dropped. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let [result, done] = ['', 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (edit.end <= done) continue;
    result += text.slice(done, Math.max(done, edit.start)) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

/**
 * Removes a span. One that has its lines to itself takes them along, with the comment on its last
 * line, the comments right above it, and the blank line that set it apart.
 */
export function removal(text: string, start: number, end: number): TextEdit {
  const last = start + text.slice(start, end).trimEnd().length;
  const rest = /[ \t,]*(?:#[^\r\n]*)?(?:\r?\n|$)/y;
  rest.lastIndex = last;
  let from = lineStart(text, start);
  const indent = text.slice(from, start);
  if (/\S/.test(indent) || !rest.test(text)) return { start, end: last, text: '' };

  const lineAbove = (): string => (from > 0 ? text.slice(lineStart(text, from - 1), from) : 'top');
  while (lineAbove().startsWith(`${indent}#`)) from -= lineAbove().length;
  const [above, to] = [lineAbove(), rest.lastIndex];
  const [, blank = '', below = ''] =
    /^([ \t]*\r?\n)?(.*)/.exec(text.slice(to, to + LOOKAHEAD)) ?? [];
  const isSibling = (line: string): boolean => line.search(/\S/) >= indent.length;
  if (isSibling(below)) {
    return { start: from, end: isSibling(above) ? to : to + blank.length, text: '' };
  }
  return { start: above.trim() === '' ? from - above.length : from, end: to, text: '' };
}

function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}
