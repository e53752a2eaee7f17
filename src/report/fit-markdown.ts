import type { Result } from '../result/result.ts';
import type { Prose } from '../text/code.ts';
import { documentOf, renderMarkdown } from './markdown.ts';
import { type Section, sectionsOf } from './markdown-sections.ts';
import { errorBlocks, summaryBlocks, titleOf } from './markdown-summary.ts';

const MOST_SPECS = 30;
const MOST_ERRORS = 5;

export interface Room {
  /** In UTF-8 bytes, which are never fewer than the characters. */
  readonly limit: number;
  /** A sentence on where the whole report is. */
  readonly wholeReport: Prose;
}

/**
 * The report within a size limit. Every MAJOR finding is named before any is told in full, the
 * first apart, and all are told in full before anything else gets room. Items are left out whole,
 * so no code span or fold is ever cut open.
 */
export function fitMarkdown(result: Result, { limit, wholeReport }: Room): string {
  const fits = (text: string): boolean => Buffer.byteLength(text) <= limit;
  const whole = renderMarkdown(result);
  if (fits(whole)) return whole;

  const { major, inOrder, byPriority } = sectionsOf(result);
  const opening = [titleOf(result), `This report is shortened to fit. ${wholeReport}`];
  const headOf = (specs: number): string[] => [
    ...opening,
    ...errorBlocks(result, Math.min(specs, MOST_ERRORS)),
    ...summaryBlocks(result, specs),
  ];
  const draft = (head: string[], items: number, detailed: number): string => {
    const shares = share(items, byPriority);
    const body = inOrder.flatMap((section) => section.blocks(shares.get(section) ?? 0, detailed));
    return documentOf([...head, ...body]);
  };

  const head = headOf(
    Math.max(
      1,
      most(MOST_SPECS, (specs) => fits(draft(headOf(specs), 1, 1))),
    ),
  );
  const detailed = Math.max(
    1,
    most(major.size, (count) => fits(draft(head, major.size, count))),
  );
  const total = byPriority.reduce((sum, section) => sum + section.size, 0);
  const wanted = detailed < major.size ? major.size : total;
  const items = most(wanted, (count) => fits(draft(head, count, detailed)));
  return [draft(head, items, detailed), documentOf(opening)].find(fits) ?? '';
}

function share(items: number, sections: readonly Section[]): Map<Section, number> {
  let left = items;
  return new Map(
    sections.map((section) => {
      const taken = Math.min(left, section.size);
      left -= taken;
      return [section, taken];
    }),
  );
}

/** The highest count up to `highest` that passes, or 0. */
function most(highest: number, passes: (count: number) => boolean): number {
  let [low, high] = [0, highest];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
