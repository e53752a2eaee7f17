import type { CharSet, DFA } from 'refa';
import { matches, portablePattern } from '../contract/pattern.ts';
import { runBounded } from '../contract/run-bounded.ts';
import { automatonOf, complementOf, everyString, intersectionOf } from './automaton.ts';
import { refa } from './load-refa.ts';

export interface StringQuery {
  matching: readonly string[];
  avoiding?: readonly string[];
  minLength?: number;
  maxLength?: number;
}

export interface StringAnswer {
  /** A shortest such string, as readable as the patterns allow. Check it unless `exact`. */
  text: string | undefined;
  /** With no `text`, whether it is proven that there is none. */
  exact: boolean;
}

const UNKNOWN: StringAnswer = { text: undefined, exact: false };
const MOST_STEPS = 500_000;
const READABLE = [...'abcdefxyz1023456789ABCDEFXYZ-_.:/+@ '].map((char) => char.charCodeAt(0));
const LONGEST_GUESS = 1_000;
const answers = new Map<string, StringAnswer>();

/** Searches for a string that matches some patterns and not others. */
export function findString(query: StringQuery): StringAnswer {
  const key = JSON.stringify(query);
  let answer = answers.get(key);
  if (!answer) answers.set(key, (answer = guess(query) ?? boundedSearch(query)));
  return answer;
}

/** One repeated character, but for the last, answers most queries, and needs no automaton. */
function guess(query: StringQuery): StringAnswer | undefined {
  const { matching, avoiding = [], minLength = 0, maxLength = Infinity } = query;
  if (minLength > Math.min(maxLength, LONGEST_GUESS)) return undefined;
  if ([...matching, ...avoiding].some((one) => portablePattern(one) === undefined))
    return undefined;
  const repeated = ['a', '1', 'A'].map((char) => char.repeat(minLength));
  const text = [...repeated, 'x'.padStart(minLength, 'a').slice(0, minLength)].find(
      (guessed) =>
        matching.every((pattern) => matches(pattern, guessed) === true) &&
        avoiding.every((pattern) => matches(pattern, guessed) === false),
    );
  return text === undefined ? undefined : { text, exact: true };
}

function boundedSearch(query: StringQuery): StringAnswer {
  // Loading is no part of the search's time, and must not be cut short.
  refa();
  return runBounded(() => search(query)) ?? UNKNOWN;
}

function search({ matching, avoiding = [], ...lengths }: StringQuery): StringAnswer {
  let dfa = everyString();
  let exact = true;
  for (const [index, pattern] of [...matching, ...avoiding].entries()) {
    const automaton = automatonOf(pattern);
    const wanted = index < matching.length;
    exact &&= automaton?.exact === true;
    if (!automaton || (!wanted && !automaton.exact)) continue;
    const operand = wanted ? automaton.dfa : complementOf(automaton.dfa);
    dfa = intersectionOf(dfa, operand);
  }
  dfa.removeUnreachable();
  const found = shortest(dfa, lengths.minLength ?? 0, lengths.maxLength ?? Infinity);
  // What was left out only let more strings in, so finding none is proof either way.
  return found.text === undefined ? found : { text: found.text, exact };
}

function shortest(dfa: DFA, minLength: number, maxLength: number): StringAnswer {
  const seen = new Set<DFA.Node>();
  let level = new Map([[dfa.initial, '']]);
  let steps = 0;
  for (let length = 0; length <= maxLength && level.size > 0; length++) {
    const next = new Map<DFA.Node, string>();
    for (const [node, text] of level) {
      if (length >= minLength) {
        if (dfa.finals.has(node)) return { text, exact: true };
        if (seen.has(node)) continue;
        seen.add(node);
      }
      if (++steps > MOST_STEPS) return UNKNOWN;
      for (const [to, char] of movesFrom(node)) if (!next.has(to)) next.set(to, text + char);
    }
    level = next;
  }
  return { text: undefined, exact: true };
}

const moves = new WeakMap<DFA.Node, [DFA.Node, string][]>();

/** Each next state with its most readable character, the most readable first. */
function movesFrom(node: DFA.Node): [DFA.Node, string][] {
  let found = moves.get(node);
  if (!found) {
    const rank = (char: number): number =>
      READABLE.includes(char) ? READABLE.indexOf(char) : READABLE.length;
    found = [...node.out.invert(0x10ffff)]
      .map(([to, chars]) => [to, pick(chars)] as const)
      .sort((a, b) => rank(a[1]) - rank(b[1]))
      .map(([to, char]) => [to, String.fromCodePoint(char)]);
    moves.set(node, found);
  }
  return found;
}

function pick(chars: CharSet): number {
  const visible = chars.ranges.find(({ max }) => max > 0x20);
  const fallback = visible ? Math.max(visible.min, 0x21) : (chars.ranges[0]?.min ?? 0);
  return READABLE.find((char) => chars.has(char)) ?? fallback;
}
