/** Maps an offset in the text to its line, from 1. LF, CRLF and a lone CR each end a line. */
export function lineIndex(text: string): (offset: number) => number {
  const plain = text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text;
  const breaks: number[] = [];
  for (let at = plain.indexOf('\n'); at !== -1; at = plain.indexOf('\n', at + 1)) breaks.push(at);
  return (offset) => {
    let [low, high] = [0, breaks.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((breaks[middle] ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}

/** The line of one offset, in constant memory. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = 0; at < offset; at++) {
    const char = text.charCodeAt(at);
    if (char === 10 || (char === 13 && text.charCodeAt(at + 1) !== 10)) line++;
  }
  return line;
}
