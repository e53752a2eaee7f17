import type { Result } from '../result/result.ts';
import { inert } from './inert.ts';
import { sectionsOf } from './markdown-sections.ts';
import { errorBlocks, summaryBlocks, titleOf } from './markdown-summary.ts';

/** contract-report.md, whole. */
export function renderMarkdown(result: Result): string {
  return documentOf([
    titleOf(result),
    ...errorBlocks(result, Infinity),
    ...summaryBlocks(result, Infinity),
    ...sectionsOf(result).inOrder.flatMap((section) => section.blocks(section.size, section.size)),
  ]);
}

export function documentOf(blocks: readonly string[]): string {
  return inert(`${blocks.join('\n\n')}\n`);
}
