import { portablePattern } from '../../contract/pattern.ts';

export type Element =
  /** One character. `source` is a regex for it, such as `a`, `\d` or `[^/]`. */
  | { readonly kind: 'character'; readonly source: string }
  | { readonly kind: 'start' | 'end' }
  | { readonly kind: 'group' | 'ahead' | 'not-ahead'; readonly options: Options }
  | { readonly kind: 'repeat'; readonly each: Element; readonly min: number; readonly max: number };

export type Options = readonly (readonly Element[])[];

export interface Pattern {
  readonly options: Options;
  /** The sources of its characters. */
  readonly characters: ReadonlySet<string>;
  /** False where something had to be left out, so that `options` match too much. */
  readonly exact: boolean;
}

export const ANY_CHARACTER = '[^]';
export const ANY_TEXT: Element = {
  kind: 'repeat',
  each: { kind: 'character', source: ANY_CHARACTER },
  min: 0,
  max: Infinity,
};

const NOTHING: Element = { kind: 'group', options: [[]] };
const MOST_TOKENS = 3_000;
const DEEPEST = 100;
/** With the `u` flag the grammar is strict, and a pattern that compiles splits in one way only. */
const TOKEN =
  /\[(?:\\.|[^\]\\])*\]|\\(?:[pPu]\{[^}]*\}|u[dD][89abAB]..\\u[dD][c-fC-F]..|u....|x..|c.|k<[^>]*>|[1-9]\d*|.)|\((?:\?(?:<?[=!]|<[^>]*>|[^:]*:))?|(?:[*+?]|\{[\d,]+\})\??|./gsu;
const FLAGGED_GROUP = /^\(\?[-a-z]/;

const known = new Map<string, Pattern | undefined>();

/** Undefined for a pattern that JavaScript cannot read, that sets flags, or that is huge. */
export function parsePattern(pattern: string): Pattern | undefined {
  if (!known.has(pattern)) known.set(pattern, parse(pattern));
  return known.get(pattern);
}

function parse(pattern: string): Pattern | undefined {
  const source = portablePattern(pattern);
  const tokens = source === '' ? [] : source?.match(TOKEN);
  if (!tokens || tokens.length > MOST_TOKENS || tokens.some((one) => FLAGGED_GROUP.test(one)))
    return undefined;
  const parser = new Parser(tokens);
  const options = parser.options(0);
  const { characters, omissions, isTooDeep } = parser;
  return isTooDeep ? undefined : { options, characters, exact: omissions === 0 };
}

class Parser {
  readonly characters = new Set([ANY_CHARACTER]);
  omissions = 0;
  isTooDeep = false;
  readonly #tokens: string[];

  constructor(tokens: readonly string[]) {
    this.#tokens = tokens.toReversed();
  }

  /** Up to the closing parenthesis, or the end. */
  options(depth: number): Options {
    let elements: Element[] = [];
    const options = [elements];
    this.isTooDeep ||= depth > DEEPEST;
    for (let token; !this.isTooDeep && (token = this.#tokens.pop()) && token !== ')';) {
      if (token === '|') options.push((elements = []));
      else if (/^[*+?{]/.test(token)) elements.push(repeat(elements.pop() ?? NOTHING, token));
      else elements.push(token.startsWith('(') ? this.#group(token, depth) : this.#single(token));
    }
    return options;
  }

  #group(opening: string, depth: number): Element {
    const before = this.omissions;
    const options = this.options(depth + 1);
    if (!/^\(\?<?[=!]$/.test(opening)) return { kind: 'group', options };
    if (opening.includes('<') || this.omissions > before) return this.#omit(NOTHING);
    return { kind: opening.endsWith('=') ? 'ahead' : 'not-ahead', options };
  }

  #single(token: string): Element {
    if (token === '^' || token === '$') return { kind: token === '^' ? 'start' : 'end' };
    if (/^\\[bB]/.test(token)) return this.#omit(NOTHING);
    if (/^\\[1-9k]/.test(token)) return this.#omit(ANY_TEXT);
    this.characters.add(token);
    return { kind: 'character', source: token };
  }

  #omit(standIn: Element): Element {
    this.omissions++;
    return standIn;
  }
}

/** Whether a quantifier is lazy changes the match, but not whether there is one. */
function repeat(each: Element, quantifier: string): Element {
  const bounds = { '*': '0,', '+': '1,', '?': '0,1' }[quantifier.charAt(0)] ?? quantifier;
  const [min = '', max = min] = bounds.replace(/[{}?]/g, '').split(',');
  return { kind: 'repeat', each, min: Number(min), max: max === '' ? Infinity : Number(max) };
}
