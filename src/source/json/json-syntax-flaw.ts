import { printable } from '../../text/printable.ts';
import { SyntaxFlaw } from '../flaw.ts';

const BLANK = /[ \t\r\n]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const ESCAPE_OR_CONTROL = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})?|[^ -\uffff]/g;

type Expected = 'a value' | 'a key in double quotes' | '":"' | 'a separator';

/** The first fault in a text that JSON.parse refused. V8 gives no position for most faults. */
export function jsonSyntaxFlaw(text: string): SyntaxFlaw {
  const closers: string[] = [];
  let expected: Expected = 'a value';
  let previous = 0;
  for (let at = skip(BLANK, text, 0); ; at = skip(BLANK, text, at)) {
    const [char, closer] = [text.charAt(at), closers.at(-1)];
    const start = at++;
    if (char === closer && text[previous] === ',') {
      return flaw('a trailing comma is not allowed. Remove it.', previous);
    }
    if (char === closer && (expected === 'a separator' || '{['.includes(text.charAt(previous)))) {
      closers.pop();
      expected = 'a separator';
    } else if (char === ',' && closer && expected === 'a separator') {
      expected = closer === '}' ? 'a key in double quotes' : 'a value';
    } else if (char === ':' && expected === '":"') expected = 'a value';
    else if (char === '"' && (expected === 'a value' || expected === 'a key in double quotes')) {
      at = endOfString(text, start) + 1;
      const inString = stringFlaw(text, start, at);
      if (inString) return inString;
      expected = expected === 'a value' ? 'a separator' : '":"';
    } else if ((char === '{' || char === '[') && expected === 'a value') {
      closers.push(char === '{' ? '}' : ']');
      if (char === '{') expected = 'a key in double quotes';
    } else if (expected === 'a value' && skip(LITERAL, text, start) > start) {
      at = LITERAL.lastIndex;
      expected = 'a separator';
    } else {
      const separator = closer ? `"," or "${closer}"` : 'the end of the file';
      return unexpected(text, start, expected === 'a separator' ? separator : expected, previous);
    }
    previous = start;
  }
}

function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** The offset of the quote that closes the string opened at `start`. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end !== -1; end = text.indexOf('"', end + 1)) {
    let before = end - 1;
    while (text[before] === '\\') before--;
    if ((end - before) % 2 === 1) return end;
  }
  return text.length;
}

function stringFlaw(text: string, start: number, end: number): SyntaxFlaw | undefined {
  for (const [found] of text.slice(start, end).matchAll(ESCAPE_OR_CONTROL)) {
    if (found === '\\') return flaw('a string has an unknown escape. Write \\\\ for \\.', start);
    if (found.length === 1) {
      const cure = `Close the string, or write ${printable(found)}.`;
      return flaw(`a string holds a raw line break or control character. ${cure}`, start);
    }
  }
  return end > text.length ? flaw('a string is never closed. Add the quote.', start) : undefined;
}

function unexpected(text: string, at: number, expected: string, previous: number): SyntaxFlaw {
  if (at >= text.length) {
    return flaw(
      `the file ends where ${expected} should follow. Restore what is missing.`,
      previous,
    );
  }
  const found = /^[\w$.+-]+|^./su.exec(text.slice(at, at + 20))?.[0] ?? '';
  if (/^(?:\/[/*]|#)/.test(text.slice(at, at + 2))) {
    return flaw('comments are not allowed. Remove this one, or use YAML.', at);
  }
  const isSecond = expected === 'the end of the file' && '{['.includes(found);
  if (isSecond) return flaw('the file holds several documents. Keep one a file.', at);
  const shown = /^[!-~]+$/.test(found) ? JSON.stringify(found) : codePoint(found);
  return flaw(`expected ${expected}, but found ${shown}. Correct the syntax.`, at);
}

function codePoint(char: string): string {
  const hex = (char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return `"${printable(char)}" (U+${hex})`;
}

function flaw(causeAndCure: string, offset: number): SyntaxFlaw {
  return new SyntaxFlaw(`not valid JSON: ${causeAndCure}`, offset);
}
