import type { Concatenation, DFA, Element, NFA, NoParent } from 'refa';
import { portablePattern } from '../contract/pattern.ts';
import { refa } from './load-refa.ts';

/** The strings that a pattern matches, as a finite automaton. */
export interface Automaton {
  readonly dfa: DFA;
  /** False where an assertion had to be ignored, so that `dfa` accepts too much. */
  readonly exact: boolean;
}

type Elements = readonly NoParent<Element>[];

const MOST_NODES = 3_000;
const OPTIONS = { maxCharacter: 0x10ffff };
const known = new Map<string, Automaton | undefined>();

const nodeLimit = (): DFA.LimitedNodeFactory => new (refa().DFA.LimitedNodeFactory)(MOST_NODES);
export const everyString = (): DFA => refa().DFA.all(OPTIONS);

/** Undefined for a pattern that is unreadable, has a backreference or needs too many states. */
export function automatonOf(pattern: string): Automaton | undefined {
  if (!known.has(pattern)) known.set(pattern, tryToBuild(pattern));
  return known.get(pattern);
}

export function complementOf(dfa: DFA): DFA {
  const complement = dfa.copy();
  complement.complement();
  return complement;
}

export function intersectionOf(a: DFA, b: DFA): DFA {
  return refa().DFA.fromIntersection(a, b, nodeLimit());
}

function tryToBuild(pattern: string): Automaton | undefined {
  const source = portablePattern(pattern);
  if (source === undefined) return undefined;
  try {
    const parser = refa().JS.Parser.fromLiteral({ source, flags: 'u' });
    const { expression } = parser.parse({ backreferences: 'throw', maxNodes: MOST_NODES });
    const builder = new Builder();
    return { dfa: builder.alternatives(expression.alternatives, false), exact: builder.exact };
  } catch {
    return undefined;
  }
}

/** A pattern matches anywhere in a string, so each end that is not anchored gets `.*`. */
class Builder {
  exact = true;

  alternatives(alternatives: readonly NoParent<Concatenation>[], anchored: boolean): DFA {
    const union = refa().NFA.empty(OPTIONS);
    for (const { elements } of alternatives) union.union(this.sequence(elements, anchored));
    return minimal(union);
  }

  private sequence(elements: Elements, anchored: boolean): DFA {
    const [first, ...rest] = elements;
    if (first && isAnchor(first, 'behind')) return this.sequence(rest, true);
    if (first?.type === 'Assertion' && first.kind === 'ahead' && anchored && rest.length > 0) {
      const ahead = this.lookahead(first.alternatives, first.negate);
      return intersectionOf(ahead, this.sequence(rest, true));
    }
    for (const index of new Set([0, elements.length - 1])) {
      const edge = elements[index];
      if (edge?.type !== 'Alternation' || !hasAssertion(edge)) continue;
      const spread = edge.alternatives.map((choice) => ({
        type: 'Concatenation' as const,
        elements: elements.toSpliced(index, 1, ...choice.elements),
      }));
      return this.alternatives(spread, anchored);
    }
    return this.plain(elements, anchored);
  }

  private lookahead(alternatives: readonly NoParent<Concatenation>[], negate: boolean): DFA {
    const inner = new Builder();
    const dfa = inner.alternatives(alternatives, true);
    if (inner.exact) return negate ? complementOf(dfa) : dfa;
    this.exact = false;
    return everyString();
  }

  private plain(elements: Elements, anchored: boolean): DFA {
    const last = elements.at(-1);
    const closed = last !== undefined && isAnchor(last, 'ahead');
    const body = closed ? elements.slice(0, -1) : [...elements];
    if (body.some(hasAssertion)) this.exact = false;
    const { NFA } = refa();
    const nfa = NFA.fromRegex(
      { type: 'Concatenation', elements: body },
      OPTIONS,
      { assertions: 'ignore' },
      new NFA.LimitedNodeFactory(MOST_NODES),
    );
    if (!anchored) nfa.prepend(NFA.all(OPTIONS));
    if (!closed) nfa.append(NFA.all(OPTIONS));
    return minimal(nfa);
  }
}

function minimal(nfa: NFA): DFA {
  const dfa = refa().DFA.fromFA(nfa, nodeLimit());
  dfa.minimize();
  return dfa;
}

/** The parser spells `^` as "no character behind" and `$` as "no character ahead". */
function isAnchor(element: NoParent<Element>, side: 'behind' | 'ahead'): boolean {
  if (element.type !== 'Assertion' || element.kind !== side || !element.negate) return false;
  const [only, ...others] = element.alternatives.flatMap(({ elements }) => elements);
  const all = refa().CharSet.all(OPTIONS.maxCharacter);
  return others.length === 0 && only?.type === 'CharacterClass' && only.characters.equals(all);
}

function hasAssertion(element: NoParent<Element>): boolean {
  if (element.type === 'Assertion') return true;
  if (element.type !== 'Alternation' && element.type !== 'Quantifier') return false;
  return element.alternatives.some(({ elements }) => elements.some(hasAssertion));
}
