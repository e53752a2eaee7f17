import { inert } from '../report/inert.ts';
import { fileSystemError } from '../source/path-errors.ts';
import { printable } from '../text/printable.ts';

const READER_LEFT = new Set(['EPIPE', 'ECONNRESET', 'EOF', 'ERR_STREAM_DESTROYED']);

/**
 * Writes to stdout, and returns once the last byte is with the system. A reader that has left, as
 * `head` does, is no error.
 */
export function printResult(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (!error || READER_LEFT.has(error.code ?? '')) resolve();
      else reject(fileSystemError('write', 'stdout', error));
    });
  });
}

/** To the file that `--output` names, or else to stdout. */
export async function printOutput(text: string, output: string | undefined): Promise<void> {
  if (output === undefined || output === '-') return printResult(text);
  const { writeFileAtomically } = await import('../source/write-file.ts');
  return writeFileAtomically(output, text);
}

/** To stderr, in a form that steers neither a terminal nor a CI runner. */
export function printNote(text: string): void {
  process.stderr.write(`${inert(text.split('\n').map(printable).join('\n'))}\n`);
}

export function printWarning(text: string): void {
  printNote(`warning: ${text}`);
}

export function printError(text: string): void {
  printNote(`error: ${text}`);
}
