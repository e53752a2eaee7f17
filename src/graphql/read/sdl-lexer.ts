import { Token } from 'graphql/language/ast.js';
import { Lexer } from 'graphql/language/lexer.js';
import { TokenKind } from 'graphql/language/tokenKind.js';

/** White space and a block string, with line feeds as the only line ends and no escape in it. */
const PLAIN_BLOCK = /[ \n]*"""[^\\\r]*?"""/y;

/**
 * Most of a documented schema is descriptions, which graphql-js reads character by character and
 * then dedents. This lexer cuts a plain block string out in one step, and leaves it indented.
 */
export class SdlLexer extends Lexer {
  override lookahead(): Token {
    const { token, source } = this;
    PLAIN_BLOCK.lastIndex = token.end;
    if (token.next || token.kind === TokenKind.EOF || !PLAIN_BLOCK.test(source.body)) {
      return super.lookahead();
    }
    const end = PLAIN_BLOCK.lastIndex;
    const passed = source.body.slice(token.end, end);
    for (let at = passed.indexOf('\n'); at !== -1; at = passed.indexOf('\n', at + 1)) this.line++;
    const text = passed.slice(passed.indexOf('"') + 3, -3);
    const next = new Token(TokenKind.BLOCK_STRING, end - text.length - 6, end, this.line, 1, text);
    (token as { next: Token | null }).next = next;
    return next;
  }
}
