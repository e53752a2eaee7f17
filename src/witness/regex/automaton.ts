import { perBudget } from '../../contract/budget.ts';
import { alphabetOf, type Letter } from './alphabet.ts';
import { ANY_TEXT, type Element, type Options, type Pattern } from './parse-pattern.ts';
import { ALL, NONE, Terms, type Term } from './terms.ts';

export interface State {
  readonly term: Term;
  readonly isFirst: boolean;
  readonly accepts: boolean;
  moves?: readonly Move[];
}

export interface Move {
  readonly text: string;
  readonly to: State;
}

/** In steps, not in time, so that it ends alike on every machine. */
const MOST_STEPS = 1_000_000;
const DEEPEST = 600;
/** Steps beyond the usual come out of one allowance a spec, so that many runaway patterns end in seconds. */
const USUAL_STEPS = 20_000;
const allowanceOf = perBudget(() => ({ steps: 10 * MOST_STEPS }));

export class TooManyStates extends Error {}

/**
 * The strings that match some patterns and not others. A state is what is left to match after a
 * prefix (its Brzozowski derivative), and is made only when a search comes to it.
 */
export class Automaton {
  readonly start: State;
  readonly #terms = new Terms();
  readonly #letters: readonly Letter[];
  readonly #states = new Map<Term, State>();
  /** The repeats that are being entered with no character read, which a second time adds nothing. */
  readonly #entered = new Set<Term>();
  /** How often that was so. What is derived meanwhile is not the whole answer. */
  #cuts = 0;
  readonly #known = new Map<number, Term>();
  readonly #allowance = allowanceOf();
  #steps = 0;
  #depth = 0;

  constructor(matching: readonly Pattern[], avoiding: readonly Pattern[]) {
    const terms = this.#terms;
    const sources = [...matching, ...avoiding].flatMap(({ characters }) => [...characters]);
    this.#letters = alphabetOf([...new Set(sources)]);
    // A pattern matches anywhere in a string.
    const termOf = ({ options }: Pattern): Term => {
      const group: Element = { kind: 'group', options };
      return terms.sequence(isAnchored(options) ? [group] : [ANY_TEXT, group], ALL);
    };
    const avoided = avoiding.map((pattern) => terms.not(termOf(pattern)));
    this.start = this.#stateOf(terms.join('and', [...matching.map(termOf), ...avoided]), true);
  }

  /** Each next state with its most readable character, the most readable first. */
  movesFrom(state: State): readonly Move[] {
    if (state.moves) return state.moves;
    const moves = new Map<Term, Move>();
    for (const letter of this.#letters) {
      const term = this.#after(state.term, letter, state.isFirst);
      if (term === NONE || moves.has(term)) continue;
      let to = this.#states.get(term);
      if (!to) this.#states.set(term, (to = this.#stateOf(term, false)));
      moves.set(term, { text: letter.text, to });
    }
    return (state.moves = [...moves.values()]);
  }

  #stateOf(term: Term, isFirst: boolean): State {
    return { term, isFirst, accepts: this.#after(term, undefined, isFirst) === ALL };
  }

  /** What is left of a term after a letter. After the end of the string, that is ALL or NONE. */
  #after(term: Term, letter: Letter | undefined, isFirst: boolean): Term {
    const letters = this.#letters.length + 1;
    const key = 2 * (term.id * letters + (letter ? letter.index + 1 : 0)) + Number(isFirst);
    const left = this.#known.get(key) ?? this.#derive(key, term, letter, isFirst);
    const steps = 'parts' in left ? left.parts.length : 1;
    this.#steps += steps;
    if (
      this.#steps > USUAL_STEPS &&
      (this.#steps > MOST_STEPS || (this.#allowance.steps -= steps) < 0)
    )
      throw new TooManyStates();
    return left;
  }

  #derive(key: number, term: Term, letter: Letter | undefined, isFirst: boolean): Term {
    if (++this.#depth > DEEPEST) throw new TooManyStates();
    const cuts = this.#cuts;
    let left = term;
    if (term.kind === 'then') left = this.#afterElement(term, letter, isFirst);
    else if ('parts' in term) {
      const parts = term.parts.map((part) => this.#after(part, letter, isFirst));
      left =
        term.kind === 'not' ? this.#terms.not(parts[0] ?? ALL) : this.#terms.join(term.kind, parts);
    }
    this.#depth--;
    if (cuts === this.#cuts) this.#known.set(key, left);
    return left;
  }

  #afterElement(term: Term & { kind: 'then' }, letter: Letter | undefined, isFirst: boolean): Term {
    const { element, rest, done } = term;
    if (element.kind === 'character') return letter?.matchedBy.has(element.source) ? rest : NONE;
    const terms = this.#terms;
    const after = (next: Term): Term => this.#after(next, letter, isFirst);
    const anyOf = (options: Options, next: Term): Term =>
      terms.join(
        'or',
        options.map((option) => after(terms.sequence(option, next))),
      );
    switch (element.kind) {
      case 'start':
        return isFirst ? after(rest) : NONE;
      case 'end':
        return letter ? NONE : after(rest);
      case 'group':
        return anyOf(element.options, rest);
      case 'ahead':
        return terms.join('and', [anyOf(element.options, ALL), after(rest)]);
      case 'not-ahead':
        return terms.join('and', [terms.not(anyOf(element.options, ALL)), after(rest)]);
      case 'repeat': {
        const { each, min, max } = element;
        if (this.#entered.has(term)) {
          this.#cuts++;
          return NONE;
        }
        if (done >= max) return after(rest);
        const count = max === Infinity ? Math.min(done + 1, min) : done + 1;
        this.#entered.add(term);
        const again = after(terms.before(each, terms.before(element, rest, count)));
        this.#entered.delete(term);
        return done < min ? again : terms.join('or', [again, after(rest)]);
      }
    }
  }
}

function isAnchored(options: Options): boolean {
  return options.every(
    ([first]) => first?.kind === 'start' || (first?.kind === 'group' && isAnchored(first.options)),
  );
}
