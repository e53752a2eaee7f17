/** Below this, reading a member again costs less than keeping track of it. */
export const LEAST_KEPT_LENGTH = 200;

/** A member of a map as it is written, from its key to the content of the line after it. */
export interface Member {
  readonly start: number;
  readonly end: number;
  readonly column: number;
  /** The indentation of the line after it. */
  readonly indent: number;
  readonly value: unknown;
}

/** The larger members of a text's maps. Most of a spec stands in its baseline too. */
export class Members {
  /** The value of the whole text. */
  root: unknown;
  readonly #text: string;
  readonly #byMap = new Map<unknown, Map<string, Member>>();

  constructor(text: string) {
    this.#text = text;
  }

  add(map: object, key: string, member: Member): void {
    const members = this.#byMap.get(map);
    if (members) members.set(key, member);
    else this.#byMap.set(map, new Map([[key, member]]));
  }

  of(map: unknown): ReadonlyMap<string, Member> | undefined {
    return this.#byMap.get(map);
  }

  /** Whether another text has the member at `start`, and it ends there as it does here. */
  standsIn(text: string, start: number, column: number, member: Member): boolean {
    // Whether a dash starts an item, and so goes on with the member, shows in the character after it.
    const [from, to] = [member.start, member.end + 2];
    return (
      column === member.column &&
      text.slice(start, start + to - from) === this.#text.slice(from, to)
    );
  }
}
