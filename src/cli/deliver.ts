import { problemOf } from '../gate/problem-of.ts';
import { VERSION } from '../gate/version.ts';
import type { Format } from '../report/formats.ts';
import { headline } from '../report/headline.ts';
import { renderJson } from '../report/json.ts';
import { failedResult } from '../result/result-of.ts';
import type { Result } from '../result/result.ts';
import { printError, printNote, printOutput, printWarning } from './print.ts';

export interface OutputFlags {
  readonly format: Format;
  readonly output?: string | undefined;
}

/** Sends a result to stdout or `--output`, and its warnings and errors to stderr. */
export async function deliver(result: Result, { format, output }: OutputFlags): Promise<void> {
  const toFile = output !== undefined && output !== '-';
  for (const warning of result.warnings ?? []) printWarning(warning);
  // On a terminal the text would only say each error a second time.
  const isOnlyErrors = format === 'text' && !toFile && result.specs.length === 0;
  if (format === 'json') await printOutput(renderJson(result), output);
  else if (!isOnlyErrors) {
    const { render } = await import('../report/render.ts');
    const color = !toFile && wantsColor();
    await printOutput(render(result, format, { color, toolVersion: VERSION }), output);
  }
  for (const { message } of result.errors ?? []) printError(message);
  if (toFile && result.verdict !== null) printNote(headline(result));
}

/** A script that reads the result finds the error in it, and no file of an earlier run. */
export async function deliverError(error: unknown, flags: OutputFlags): Promise<number> {
  const problem = problemOf(error, process.env);
  await deliver(failedResult([problem]), flags).catch(() => printError(problem.message));
  return 2;
}

function wantsColor(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (FORCE_COLOR) return !['0', 'false'].includes(FORCE_COLOR);
  return !NO_COLOR && TERM !== 'dumb' && Boolean(process.stdout.isTTY);
}
