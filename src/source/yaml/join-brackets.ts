/** A line that ends in an opening bracket, deeper lines, and a closing one back at its own depth. */
const CLOSED_BELOW_KEY = /^( *)\S.*[[{] *\r?\n(?:\1 .*\r?\n){0,100}\1 (.*)(\r?\n\1)(?=[\]}])/gm;
/** It cannot end in a comment or inside quotes. */
const WHOLE_LINE = /^(?:[^"'#]|"(?:[^"\\]|\\.)*"|'[^']*')*$/;
const LONGEST_LINE = 1_000;

/**
 * The text with each closing bracket that stands under its key, as in JSON, joined to the line
 * above. YAML wants it deeper, and js-yaml insists. Only line breaks become spaces, so what a
 * parser finds in this text stands at the same offsets in the original, and is read from there.
 */
export function joinBrackets(text: string): string {
  return text.replace(CLOSED_BELOW_KEY, (block, _: string, last: string, lineBreak: string) =>
    last.length <= LONGEST_LINE && WHOLE_LINE.test(last)
      ? block.slice(0, -lineBreak.length).padEnd(block.length)
      : block,
  );
}
