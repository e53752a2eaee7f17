/** A fault in a text, before it is known which file and line that is. */
export class Flaw extends Error {
  readonly offset: number | undefined;

  constructor(causeAndCure: string, offset?: number) {
    super(causeAndCure);
    this.offset = offset;
  }
}

/** The text breaks its format's grammar, so another parser may still read it. */
export class SyntaxFlaw extends Flaw {}
