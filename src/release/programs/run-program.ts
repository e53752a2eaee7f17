import type { ChildProcess } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import spawn from 'cross-spawn';
import { GateError } from '../../errors/gate-error.ts';
import type { Variables } from './program-environment.ts';

export interface Command {
  /** Absolute. */
  readonly program: string;
  readonly args: readonly string[];
  readonly cwd: string;
  readonly env: Variables;
  readonly input?: string | Uint8Array | undefined;
  readonly timeoutMinutes: number;
  /** Whatever it started ends with it, as a server in the background must. */
  readonly endsChildren?: boolean;
}

export interface Finished {
  /** Undefined after exit code 0; otherwise such as `exit code 1`. */
  readonly failure: string | undefined;
  readonly stdout: string;
  readonly stderr: string;
}

const MAX_OUTPUT = 50_000_000;
const INTERRUPTS = ['SIGINT', 'SIGTERM'] as const;

/** Runs a program, with no shell, to its end. */
export function runProgram(command: Command): Promise<Finished> {
  const { program, args, cwd, env, input, timeoutMinutes } = command;
  return new Promise((resolve, reject) => {
    const detached = command.endsChildren === true && process.platform !== 'win32';
    const child = spawn(program, args, { cwd, env, stdio: 'pipe', detached });
    if (detached) endGroupWith(child);
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'] as const) {
      child[name]?.setEncoding('utf8').on('data', (text: string) => {
        if (output[name].length < MAX_OUTPUT) output[name] += text;
      });
    }
    const timer = setTimeout(() => {
      child.kill('SIGKILL');
      // The program behind a wrapper script may still hold the pipes.
      child.stdout?.destroy();
      child.stderr?.destroy();
      resolve({ ...output, failure: `stopped after ${timeoutMinutes} minutes` });
    }, timeoutMinutes * 60_000);
    child.on('error', ({ message }) => {
      clearTimeout(timer);
      const cure = 'Check that it runs by itself, or install it again.';
      reject(new GateError(`${program} could not be started (${message}). ${cure}`));
    });
    child.on('close', (code, signal) => {
      clearTimeout(timer);
      const ending = signal ? `killed by ${signal}` : `exit code ${code}`;
      resolve({ ...output, failure: code === 0 ? undefined : ending });
    });
    // A program may end without reading its input; its exit code tells the rest.
    child.stdin?.on('error', () => {}).end(input);
  });
}

/** A process group of its own gets no Ctrl-C from the terminal, so that is passed on too. */
function endGroupWith(child: ChildProcess): void {
  const end = (): void => {
    for (const signal of INTERRUPTS) process.off(signal, interrupt);
    try {
      if (child.pid !== undefined) process.kill(-child.pid, 'SIGKILL');
    } catch {
      // Nothing of the group is left.
    }
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    end();
    process.kill(process.pid, signal);
  };
  for (const signal of INTERRUPTS) process.on(signal, interrupt);
  child.on('exit', end).on('error', end);
}

const FIRST_LINES = 8;
const LAST_LINES = 8;
const LONGEST_LINE = 300;

/** A program's output, short and indented, to follow a message of ours. */
export function excerpt(output: string): string {
  const lines = stripVTControlCharacters(output)
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '' && !/^\s+at \S/.test(line))
    .map((line) => line.trimEnd().slice(0, LONGEST_LINE));
  const omitted = lines.length - FIRST_LINES - LAST_LINES;
  if (omitted > 1) lines.splice(FIRST_LINES, omitted, `(${omitted} more lines)`);
  return lines.map((line) => `\n  | ${line}`).join('');
}
