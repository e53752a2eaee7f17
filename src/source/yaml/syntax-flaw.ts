import type { YAMLException } from 'js-yaml';
import { printable } from '../../text/printable.ts';
import { SyntaxFlaw } from '../flaw.ts';

/** What text picks up on its way through a chat or a web page, and a parser's words do not name. */
const PASTED: readonly (readonly [RegExp, string])[] = [
  [/^```/m, 'the file holds a Markdown code fence (```). Remove it.'],
  [
    /^ *(?:- )?(?:[^\s:]+:)?\u00a0/m,
    'a no-break space (U+00A0) stands where a space must. Replace it.',
  ],
];

/** Words the refusal of js-yaml. */
export function syntaxFlaw(text: string, { reason, mark }: YAMLException): SyntaxFlaw {
  const offset = Math.min(mark.position, text.trimEnd().length);
  const nearby = startOfLine(text, startOfLine(text, offset) - 1);
  for (const [pattern, causeAndCure] of PASTED) {
    const at = text.slice(nearby, offset + 80).search(pattern);
    if (at !== -1) return new SyntaxFlaw(`not valid YAML: ${causeAndCure}`, nearby + at);
  }
  const cure = /\btab/i.test(reason)
    ? 'Indent with spaces.'
    : 'Check the indentation, brackets and quotes here; a value with ": " in it must be quoted.';
  return new SyntaxFlaw(`not valid YAML: ${printable(reason.slice(0, 200))}. ${cure}`, offset);
}

function startOfLine(text: string, offset: number): number {
  return offset <= 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}
