import type { Parsed } from './parsed.ts';

/** Texts that some live Document holds. Most files of a split spec are equal on both sides. */
export class ParsedTexts {
  readonly #known = new Map<string, WeakRef<Parsed>>();
  readonly #collected = new FinalizationRegistry<string>((text) => {
    if (!this.get(text)) this.#known.delete(text);
  });

  get(text: string): Parsed | undefined {
    return this.#known.get(text)?.deref();
  }

  set(text: string, parsed: Parsed): Parsed {
    this.#known.set(text, new WeakRef(parsed));
    this.#collected.register(parsed, text);
    return parsed;
  }
}
