const BLOCK = 512;

/** Maps an offset in the text to its line, from 1. LF, CRLF and a lone CR each end a line. */
export function lineIndex(text: string): (offset: number) => number {
  const count = text.includes('\r') && /\r(?!\n)/.test(text) ? breaksIn : lineFeedsIn;
  /** The line at the start of each block, as far as has been needed. */
  const lines = [1];
  return (offset) => {
    const block = Math.floor(offset / BLOCK);
    for (let known = lines.length - 1; known < block; known++) {
      lines.push((lines[known] ?? 1) + count(text, known * BLOCK, (known + 1) * BLOCK));
    }
    return (lines[block] ?? 1) + count(text, block * BLOCK, offset);
  };
}

export function lineAt(text: string, offset: number): number {
  return 1 + breaksIn(text, 0, offset);
}

function breaksIn(text: string, start: number, end: number): number {
  let breaks = 0;
  for (let at = start; at < end; at++) {
    const char = text.charCodeAt(at);
    if (char === 10 || (char === 13 && text.charCodeAt(at + 1) !== 10)) breaks++;
  }
  return breaks;
}

/** The same for a text with no lone CR, and several times faster. */
function lineFeedsIn(text: string, start: number, end: number): number {
  const part = text.slice(start, end);
  let feeds = 0;
  for (let at = part.indexOf('\n'); at !== -1; at = part.indexOf('\n', at + 1)) feeds++;
  return feeds;
}
