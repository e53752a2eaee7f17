const BLOCK_BITS = 9;

/** Maps an offset in the text to its line, from 1. LF, CRLF and a lone CR each end a line. */
export function lineIndex(text: string): (offset: number) => number {
  /** The line at the start of each block, as far as has been needed. */
  const lines = [1];
  return (offset) => {
    const block = offset >> BLOCK_BITS;
    for (let known = lines.length - 1; known < block; known++) {
      const count = breaksIn(text, known << BLOCK_BITS, (known + 1) << BLOCK_BITS);
      lines.push((lines[known] ?? 1) + count);
    }
    return (lines[block] ?? 1) + breaksIn(text, block << BLOCK_BITS, offset);
  };
}

export function lineAt(text: string, offset: number): number {
  return 1 + breaksIn(text, 0, offset);
}

function breaksIn(text: string, start: number, end: number): number {
  const part = text.slice(start, end);
  let breaks = 0;
  for (let at = part.indexOf('\n'); at !== -1; at = part.indexOf('\n', at + 1)) breaks++;
  for (let at = part.indexOf('\r'); at !== -1; at = part.indexOf('\r', at + 1)) {
    if (text[start + at + 1] !== '\n') breaks++;
  }
  return breaks;
}
