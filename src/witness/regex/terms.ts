import type { Element } from './parse-pattern.ts';

/** A set of strings: what is left to match. Terms that are written alike are one object. */
export type Term = { readonly id: number } & (
  | { readonly kind: 'all' | 'none' }
  /** `done` counts the times that a `repeat` has matched. */
  | { readonly kind: 'then'; readonly element: Element; readonly done: number; readonly rest: Term }
  | { readonly kind: 'or' | 'and' | 'not'; readonly parts: readonly Term[] }
);

export const NONE: Term = { id: 0, kind: 'none' };
export const ALL: Term = { id: 1, kind: 'all' };

/** Makes terms. Sorting and merging their parts is what keeps the states of a pattern finite. */
export class Terms {
  readonly #known = new Map<string, Term>();
  readonly #elements = new Map<Element, number>();

  sequence(elements: readonly Element[], rest: Term): Term {
    return elements.reduceRight((after, element) => this.before(element, after), rest);
  }

  before(element: Element, rest: Term, done = 0): Term {
    if (!this.#elements.has(element)) this.#elements.set(element, this.#elements.size);
    const key = `${this.#elements.get(element)} ${done} ${rest.id}`;
    return (
      this.#known.get(key) ??
      this.#add(key, { id: this.#nextId, kind: 'then', element, done, rest })
    );
  }

  not(term: Term): Term {
    if (term === ALL || term === NONE) return term === ALL ? NONE : ALL;
    return this.#combined('not', [term]);
  }

  join(kind: 'or' | 'and', terms: readonly Term[]): Term {
    const neutral = kind === 'or' ? NONE : ALL;
    const decisive = kind === 'or' ? ALL : NONE;
    if (terms.includes(decisive)) return decisive;
    const others = terms.filter((term) => term !== neutral);
    if (others.length <= 1) return others[0] ?? neutral;
    const flat = others.flatMap((term) => (term.kind === kind ? term.parts : term));
    const parts = [...new Set(flat)].sort((a, b) => a.id - b.id);
    return parts.length === 1 ? (parts[0] ?? neutral) : this.#combined(kind, parts);
  }

  #combined(kind: 'or' | 'and' | 'not', parts: readonly Term[]): Term {
    const key = kind + parts.map(({ id }) => id).join();
    return this.#known.get(key) ?? this.#add(key, { id: this.#nextId, kind, parts });
  }

  get #nextId(): number {
    return ALL.id + 1 + this.#known.size;
  }

  #add(key: string, term: Term): Term {
    this.#known.set(key, term);
    return term;
  }
}
