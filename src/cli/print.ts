import { printable } from '../text/printable.ts';

/**
 * Writes to stdout, and returns once the last byte is with the system. A reader that has left, as
 * `head` does, is no error.
 */
export function printResult(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (error && !READER_LEFT.has(error.code ?? '')) reject(error);
      else resolve();
    });
  });
}

const READER_LEFT = new Set(['EPIPE', 'ECONNRESET', 'EOF', 'ERR_STREAM_DESTROYED']);

export function printNote(text: string): void {
  process.stderr.write(`${inert(text)}\n`);
}

export function printWarning(text: string): void {
  printNote(`warning: ${text}`);
}

export function printError(text: string): void {
  printNote(`error: ${text}`);
}

/** Steers neither a terminal nor a CI runner, which obeys a leading `::` and any `##[`. */
function inert(text: string): string {
  const line = (part: string): string =>
    printable(part)
      .replace(/^(\s*)::/, '$1:\\:')
      .replace(/##(?=(?:vso|teamcity)?\[)/gi, '#\\#');
  return text.split('\n').map(line).join('\n');
}
