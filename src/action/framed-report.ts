import type { GateOutcome } from '../gate/outcome.ts';
import { fitMarkdown } from '../report/fit-markdown.ts';
import { code, type Prose } from '../text/code.ts';

export interface Frame {
  /** In UTF-8 bytes, for the report and its frame together. */
  readonly limit: number;
  /** Where a shortened report sends its reader. */
  readonly wholeReport: Prose;
  readonly firstLine?: string;
  readonly notes: readonly Prose[];
}

const MOST_FAILURES = 5;
const LONGEST_FAILURE = 600;

/** The Markdown report, then what the action has to add to it. */
export function framedReport({ result, failures }: GateOutcome, frame: Frame): string {
  // A BLOCKED report explains its own failure; any other would read as a pass.
  const reasons = (result.verdict === 'BLOCKED' ? [] : failures.slice(0, MOST_FAILURES)).map(
    (failure) => `**The check fails:** ${code(failure, LONGEST_FAILURE)}`,
  );
  const notes = [...reasons, ...frame.notes];
  const head = frame.firstLine === undefined ? '' : `${frame.firstLine}\n`;
  const foot = notes.length === 0 ? '' : `\n---\n\n${notes.join('\n\n')}\n`;
  const limit = frame.limit - Buffer.byteLength(head + foot);
  return head + fitMarkdown(result, { limit, wholeReport: frame.wholeReport }) + foot;
}
