import type { Prose } from '../text/code.ts';
import { printable } from '../text/printable.ts';

/** Untrusted lines in a code block that they cannot close. */
export function fenced(text: string, language: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((n, run) => Math.max(n, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return [fence + language, ...text.split('\n').map(printable), fence].join('\n');
}

/** `summary` is HTML, so it must hold our own words alone. */
export function folded(summary: string, blocks: readonly string[]): string {
  return [`<details>\n<summary>${summary}</summary>`, ...blocks, '</details>'].join('\n\n');
}

export function bullets(items: readonly Prose[]): string {
  return items.map((item) => `- ${item}`).join('\n');
}

export function table(header: readonly string[], rows: readonly (readonly Prose[])[]): string {
  // Parsers differ on an escaped pipe that follows a backslash, so it is spelled out.
  const row = (cells: readonly Prose[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\u007c')).join(' | ')} |`;
  return [row(header), row(header.map(() => '---')), ...rows.map(row)].join('\n');
}
