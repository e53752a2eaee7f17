import { unquote, unwrap } from './quoted-text.ts';
import { giveUp } from './uncommon.ts';

/** To the end of the line, a comment, or the colon after a key. */
const PLAIN =
  /(?:[^\s\-?:,[\]{}#&*!|>'"%@`]|-(?!\s))[^\n\t:#]*(?:(?::(?![ \n\t])|(?<! )#)[^\n\t:#]*)*/y;
const NEXT_PLAIN_LINE = /[^\s\-?:#][^\n\t:#]*(?:(?::(?![ \n\t])|(?<! )#)[^\n\t:#]*)*|-[^\n\t:#]*/y;
const PLAIN_IN_BRACKETS =
  /(?:[^\s\-?:,[\]{}#&*!|>'"%@`]|-(?=[\w.]))(?:[^\n\t:#,[\]{}]|:(?=[\w/])|(?<! )#)*/y;
const DOUBLE_QUOTED = /"[^"\\\t]*(?:\\[^][^"\\\t]*)*"/y;
const SINGLE_QUOTED = /'[^'\t]*(?:''[^'\t]*)*'(?!')/y;
/** The rest of a line, any that are empty or comments, and the indentation of the next. */
const LINE_END = /(?: *(?<= )#.*| *)\n(?: *(?:#.*)?\n)* */y;
const EMPTY_LINES = /[ \n]*/y;
const shallowLines: RegExp[] = [];

const [LINE_FEED, SPACE, HASH] = [0x0a, 0x20, 0x23];

/** Moves through a text that ends in a line break, a scalar or a gap at a time. */
export class Cursor {
  readonly text: string;
  at = 0;
  /** The indentation of the line that `nextLine` came to; -1 at the end. */
  indent = 0;

  constructor(text: string) {
    this.text = text;
  }

  skipSpaces(): number {
    let char = this.text.charCodeAt(this.at);
    while (char === SPACE) char = this.text.charCodeAt(++this.at);
    return char;
  }

  /** Whether nothing but a comment is left on the line. */
  isAtLineEnd(): boolean {
    const char = this.skipSpaces();
    return char === LINE_FEED || char === HASH;
  }

  nextLine(): void {
    const { text, at } = this;
    const end = (this.at = this.#endOf(LINE_END));
    const isNext = text.charCodeAt(at) === LINE_FEED && text.indexOf('\n', at + 1) > end;
    const lineFeed = isNext ? at : text.lastIndexOf('\n', end - 1);
    this.indent = end === text.length ? -1 : end - lineFeed - 1;
  }

  /** An unquoted scalar, as far as it goes on this line. */
  plain(inBrackets: boolean): string {
    return this.#trimmed(this.at, this.#endOf(inBrackets ? PLAIN_IN_BRACKETS : PLAIN));
  }

  /** The unquoted scalar at `start`, of which the first line was read, with its further lines. */
  plainLines(start: number, outerIndent: number): string {
    const { text } = this;
    let end = this.at;
    while (this.skipSpaces() === LINE_FEED) {
      const next = this.#endOf(EMPTY_LINES);
      const indent = next - text.lastIndexOf('\n', next - 1) - 1;
      if (indent <= outerIndent || text[next] === '#') break;
      this.at = next;
      end = this.at = this.#endOf(NEXT_PLAIN_LINE);
    }
    return unwrap(this.#trimmed(start, end));
  }

  quoted(outerIndent: number): string {
    const { text, at } = this;
    const quote = text[at] === '"' ? '"' : "'";
    this.at = this.#endOf(quote === '"' ? DOUBLE_QUOTED : SINGLE_QUOTED);
    const written = text.slice(at + 1, this.at - 1);
    if (written.includes('\n')) {
      const shallow = (shallowLines[outerIndent] ??= new RegExp(
        `\\n {0,${outerIndent}}(?![ \\n])`,
      ));
      if (shallow.test(written)) giveUp();
    }
    return unquote(written, quote);
  }

  #endOf(pattern: RegExp): number {
    pattern.lastIndex = this.at;
    return pattern.test(this.text) ? pattern.lastIndex : giveUp();
  }

  #trimmed(start: number, end: number): string {
    while (this.text.charCodeAt(end - 1) === SPACE) end--;
    this.at = end;
    return this.text.slice(start, end);
  }
}
