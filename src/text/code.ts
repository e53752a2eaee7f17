import { printable } from './printable.ts';

/**
 * Prose: one line of our own words, in which all text from a spec, a repository or a server stands
 * in a code span made by `code`. It is safe as it is in Markdown (outside table cells and HTML
 * tags) and reads well as plain text.
 */
export type Prose = string;

const DEFAULT_LIMIT = 200;

/** Untrusted text as a Markdown code span on one line, cut to `limit` characters. */
export function code(text: string, limit: number = DEFAULT_LIMIT): Prose {
  const shown = printable(text.length > limit ? `${text.slice(0, limit)}…` : text);
  const longestRun = (shown.match(/`+/g) ?? []).reduce((n, run) => Math.max(n, run.length), 0);
  const fence = '`'.repeat(longestRun + 1);
  const pad = shown === '' || shown.startsWith('`') || shown.endsWith('`') ? ' ' : '';
  return `${fence}${pad}${shown}${pad}${fence}`;
}
