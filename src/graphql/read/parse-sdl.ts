import type {
  ConstDirectiveNode,
  ConstValueNode,
  DefinitionNode,
  GraphQLError,
  NamedTypeNode,
  SelectionSetNode,
  Token,
  TokenKind as Punctuator,
  TypeNode,
  ValueNode,
} from 'graphql';
import { dedentBlockStringLines } from 'graphql/language/blockString.js';
import { Kind } from 'graphql/language/kinds.js';
import { Parser } from 'graphql/language/parser.js';
import { Source } from 'graphql/language/source.js';
import { TokenKind } from 'graphql/language/tokenKind.js';
import { GateError, messageOf } from '../../errors/gate-error.ts';
import { printable } from '../../text/printable.ts';
import { MAX_LINES, MAX_NESTING, MAX_TOKENS } from '../limits.ts';
import type { PlacedName } from './placed-name.ts';
import { SdlLexer } from './sdl-lexer.ts';

/** What the files of one schema have used up so far. */
export interface Spent {
  tokens: number;
}

const NOTHING: never[] = [];
const LONGEST_MESSAGE = 200;
const KEYWORDS = /^(?:type|interface|union|enum|input|scalar|schema|directive|extend)$/;

/** The definitions of one file. An empty file has none. */
export function parseSdl(file: string, text: string, spent: Spent): DefinitionNode[] {
  if (text.length > MAX_LINES && hasTooManyLines(text)) {
    const limit = `the limit of ${MAX_LINES / 1e6} million lines`;
    throw new GateError(`the file has more than ${limit}. Split it into several files.`, { file });
  }
  try {
    return new SdlParser(file, text, spent).parseDefinitions();
  } catch (error) {
    const line = (error as Partial<GraphQLError>).locations?.[0]?.line;
    if (line === undefined) throw error;
    const cause = messageOf(error).replace(/^Syntax Error: /, '');
    const shown = cause.length > LONGEST_MESSAGE ? `${cause.slice(0, LONGEST_MESSAGE)}…` : cause;
    throw new GateError(`GraphQL syntax error: ${printable(shown)} Mend the SDL there.`, {
      file,
      line,
    });
  }
}

function hasTooManyLines(text: string): boolean {
  const lineEnd = /\r\n?|\n/g;
  let lines = 0;
  while (lines <= MAX_LINES && lineEnd.test(text)) lines++;
  return lines > MAX_LINES;
}

/**
 * The parser of graphql-js with limits, and with two older forms that servers still print: empty
 * braces, and `implements A, B`. It keeps a line on each name in place of the list of all tokens,
 * which is most of the time and memory that locations cost.
 */
class SdlParser extends Parser {
  readonly #file: string;
  readonly #spent: Spent;
  #depth = 0;

  constructor(file: string, text: string, spent: Spent) {
    super(text, { noLocation: true, lexer: new SdlLexer(new Source(text)) });
    this.#file = file;
    this.#spent = spent;
  }

  parseDefinitions(): DefinitionNode[] {
    const definitions: DefinitionNode[] = [];
    this.expectToken(TokenKind.SOF);
    while (!this.peek(TokenKind.EOF)) definitions.push(this.parseDefinition());
    return definitions;
  }

  override advanceLexer(): void {
    const token: { prev: Token | null } = this._lexer.advance();
    token.prev = null;
    if (++this.#spent.tokens <= MAX_TOKENS) return;
    throw this.#refusal(
      `the schema has more than the limit of ${MAX_TOKENS / 1e6} million tokens. Gate its parts as separate specs.`,
    );
  }

  override parseName(): PlacedName {
    const { value, line } = this.expectToken(TokenKind.NAME);
    return { kind: Kind.NAME, value, file: this.#file, at: line };
  }

  override parseImplementsInterfaces(): NamedTypeNode[] {
    const interfaces = super.parseImplementsInterfaces();
    const isAnother = (): boolean =>
      this.peek(TokenKind.NAME) &&
      this._lexer.token.line === this._lexer.lastToken.line &&
      !KEYWORDS.test(this._lexer.token.value);
    while (interfaces.length > 0 && isAnother()) interfaces.push(this.parseNamedType());
    return interfaces;
  }

  override optionalMany<T>(open: Punctuator, parseOne: () => T, close: Punctuator): T[] {
    return this.peek(open) ? this.any(open, parseOne, close) : NOTHING;
  }

  override parseConstDirectives(): ConstDirectiveNode[] {
    return this.peek(TokenKind.AT) ? super.parseConstDirectives() : NOTHING;
  }

  override parseTypeReference(): TypeNode {
    this.#enter();
    return this.#leave(super.parseTypeReference());
  }

  override parseValueLiteral(isConst: true): ConstValueNode;
  override parseValueLiteral(isConst: boolean): ValueNode;
  override parseValueLiteral(isConst: boolean): ValueNode {
    this.#enter();
    const { kind, start, end } = this._lexer.token;
    const value = this.#leave(super.parseValueLiteral(isConst));
    if (kind !== TokenKind.BLOCK_STRING) return value;
    // A description may stay as the lexer cut it, but a value must be exact.
    const written = this._lexer.source.body.slice(start + 3, end - 3).replaceAll('\\"""', '"""');
    const lines = dedentBlockStringLines(written.split(/\r\n?|\n/));
    return { kind: Kind.STRING, value: lines.join('\n') };
  }

  override parseSelectionSet(): SelectionSetNode {
    this.#enter();
    return this.#leave(super.parseSelectionSet());
  }

  #enter(): void {
    if (this.#depth++ <= MAX_NESTING) return;
    throw this.#refusal(`nesting is deeper than the limit of ${MAX_NESTING} levels. Flatten it.`);
  }

  #leave<T>(node: T): T {
    this.#depth--;
    return node;
  }

  #refusal(message: string): GateError {
    return new GateError(message, { file: this.#file, line: this._lexer.token.line });
  }
}

/** A value as introspection prints a default; undefined where the text is not one. */
export function parseLiteral(text: string, spent: Spent): ConstValueNode | undefined {
  try {
    const parser = new SdlParser('', text, spent);
    parser.expectToken(TokenKind.SOF);
    const value = parser.parseConstValueLiteral();
    return parser.peek(TokenKind.EOF) ? value : undefined;
  } catch {
    return undefined;
  }
}
