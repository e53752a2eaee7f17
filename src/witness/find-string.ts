import { perBudget } from '../contract/budget.ts';
import { matches, portablePattern } from '../contract/pattern.ts';
import { append } from '../text/append.ts';
import { Automaton, TooManyStates, type State } from './regex/automaton.ts';
import { parsePattern, type Pattern } from './regex/parse-pattern.ts';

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
const LONGEST_GUESS = 1_000;
const answersOf = perBudget(() => new Map<string, StringAnswer>());
const understoodOf = perBudget(() => new Map<string, boolean>());

/** Searches for a string that matches some patterns and not others. */
export function findString(query: StringQuery): StringAnswer {
  const key = JSON.stringify(query);
  const answers = answersOf();
  let answer = answers.get(key);
  if (!answer) answers.set(key, (answer = guess(query) ?? bounded(() => search(query), UNKNOWN)));
  return answer;
}

/** Whether a search can tell just what the pattern matches. */
export function isUnderstood(pattern: string): boolean {
  const understood = understoodOf();
  let known = understood.get(pattern);
  if (known === undefined) {
    const parsed = parsePattern(pattern);
    known = !!parsed?.exact && bounded(() => !!liveStates(new Automaton([parsed], [])), false);
    understood.set(pattern, known);
  }
  return known;
}

/** One repeated character answers most queries, and needs no automaton. */
function guess(query: StringQuery): StringAnswer | undefined {
  const { matching, avoiding = [], minLength = 0, maxLength = Infinity } = query;
  if (minLength > Math.min(maxLength, LONGEST_GUESS)) return undefined;
  if ([...matching, ...avoiding].some((one) => portablePattern(one) === undefined))
    return undefined;
  const text = ['a', '1', 'A']
    .map((char) => char.repeat(minLength))
    .find(
      (guessed) =>
        matching.every((pattern) => matches(pattern, guessed) === true) &&
        avoiding.every((pattern) => matches(pattern, guessed) === false),
    );
  return text === undefined ? undefined : { text, exact: true };
}

function bounded<T>(work: () => T, otherwise: T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof TooManyStates) return otherwise;
    throw error;
  }
}

function search(query: StringQuery): StringAnswer {
  const { matching, avoiding = [], minLength = 0, maxLength = Infinity } = query;
  const [wanted, avoided] = [matching.map(parsePattern), avoiding.map(parsePattern)];
  const isExact = (pattern: Pattern | undefined): pattern is Pattern => pattern?.exact === true;
  const automaton = new Automaton(
    wanted.filter((pattern) => pattern !== undefined),
    avoided.filter(isExact),
  );
  const found = shortest(automaton, minLength, maxLength);
  // What was left out only let more strings in, so finding none is proof either way.
  if (found.text === undefined) return found;
  return { text: found.text, exact: [...wanted, ...avoided].every(isExact) };
}

function shortest(automaton: Automaton, minLength: number, maxLength: number): StringAnswer {
  // Going round in states that lead nowhere would use up the steps before a great length is reached.
  const live = minLength > LONGEST_GUESS ? liveStates(automaton) : undefined;
  const seen = new Set<State>();
  let level = new Map([[automaton.start, '']]);
  let steps = 0;
  for (let length = 0; length <= maxLength && level.size > 0; length++) {
    const next = new Map<State, string>();
    for (const [state, text] of level) {
      if (length >= minLength) {
        if (state.accepts) return { text, exact: true };
        if (seen.has(state)) continue;
        seen.add(state);
      }
      if (++steps > MOST_STEPS) return UNKNOWN;
      for (const move of automaton.movesFrom(state)) {
        if (!next.has(move.to) && live?.has(move.to) !== false) next.set(move.to, text + move.text);
      }
    }
    level = next;
  }
  return { text: undefined, exact: true };
}

/** The states from which some string is accepted. */
function liveStates(automaton: Automaton): Set<State> {
  const states = new Set([automaton.start]);
  const sources = new Map<State, State[]>();
  for (const state of states) {
    for (const { to } of automaton.movesFrom(state)) {
      states.add(to);
      append(sources, to, state);
    }
  }
  const live = new Set([...states].filter(({ accepts }) => accepts));
  for (const state of live) for (const source of sources.get(state) ?? []) live.add(source);
  return live;
}
