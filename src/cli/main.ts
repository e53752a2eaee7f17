import { problemOf } from '../gate/problem-of.ts';
import { printError } from './print.ts';
import { runProgram } from './program.ts';
import { tuneV8 } from './tune-v8.ts';

const COULD_NOT_RUN = 2;

function fail(error: unknown): number {
  printError(problemOf(error, process.env).message);
  return COULD_NOT_RUN;
}

// Node's own exit code for a crash is 1, which here means BLOCKED.
process.exitCode = COULD_NOT_RUN;
process.on('uncaughtException', (error) => process.exit(fail(error)));
// A failed write to stdout is reported to its own callback, and one to stderr has nowhere to go.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

const args = process.argv.slice(2);
if (args[0] === 'diff' || args[0] === 'check') tuneV8();
process.exitCode = await runProgram(args).catch(fail);

// Letting V8 free its heap and finish compiling takes up to a tenth of a run. On Windows, an exit
// soon after a `fetch` can trip an assertion in libuv.
if (process.platform !== 'win32') process.stderr.write('', () => process.exit());
