import { own, setOwn } from '../../text/json.ts';
import type { KeyPath } from '../exact-number.ts';
import type { Outline } from '../outline.ts';

/** An entry of an outline, with the way to its value. */
export class Place {
  readonly parent: Place | undefined;
  readonly entry: number;
  readonly #index: number;
  readonly #outline: Outline;
  #value: unknown;

  /** `index` counts where the parent is a list. */
  constructor(outline: Outline, parent: Place | undefined, entry: number, index: number) {
    this.#outline = outline;
    this.parent = parent;
    this.entry = entry;
    this.#index = index;
  }

  get keys(): KeyPath {
    return [...(this.parent?.keys ?? []), this.#outline.keyOf(this.entry)];
  }

  /** As in a JSON Pointer, unescaped. */
  get tokens(): string[] {
    return this.parent ? [...this.parent.tokens, this.#token] : [];
  }

  /** Known once the root's has been set. */
  get value(): unknown {
    return (this.#value ??= own(this.#owner, this.#token));
  }

  set value(value: unknown) {
    this.#value = value;
    if (this.parent) setOwn(this.#owner, this.#token, value);
  }

  get #token(): string {
    return this.#outline.keyOf(this.entry) ?? String(this.#index);
  }

  /** A later duplicate key may have put a scalar where the parent was. */
  get #owner(): Record<string, unknown> {
    return Object(this.parent?.value) as Record<string, unknown>;
  }
}
