import type { Prose } from '../text/code.ts';

const CODE_SPAN = /(?<!`)(`+)(?!`)(.*?[^`])\1(?!`)/g;

/** Prose without the backticks of its code spans, for where Markdown is not read. */
export function plain(prose: Prose): string {
  return prose.replace(CODE_SPAN, (_span, _fence, text: string) => {
    if (text.trim() === '') return `"${text === '  ' ? '' : text}"`;
    return /^ (`.*|.*`) $/.test(text) ? text.slice(1, -1) : text;
  });
}
