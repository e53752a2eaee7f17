import { type Outline, outlineOver } from '../../outline.ts';
import type { Parsed } from '../../parsed.ts';
import { plainValue } from '../plain-scalar.ts';
import { blockText } from './block-text.ts';
import { Cursor } from './cursor.ts';
import { LEAST_KEPT_LENGTH, Members } from './members.ts';
import { giveUp, Uncommon } from './uncommon.ts';

/** Control characters, a lone CR, and line ends of other kinds. */
const UNCOMMON_CHARACTER = /[^\t\n -~\xa0-\u2027\u202a-\ufefe\uff00-\ufffd]/;
const DOCUMENT_MARKER = /^(?:---|\.\.\.)/;
const START = /^(?: *(?:#.*)?\n)*(?:--- *\n(?: *(?:#.*)?\n)*)?(?![\s#.-])/;
const DEEPEST = 100;
const LONGEST_KEY = 1000;
const LARGE = 50_000;

const [LINE_FEED, SPACE, DOUBLE_QUOTE, QUOTE, COMMA] = [0x0a, 0x20, 0x22, 0x27, 0x2c];
const [DASH, COLON, FOLDED, QUESTION_MARK, LITERAL] = [0x2d, 0x3a, 0x3e, 0x3f, 0x7c];
const [OPEN_LIST, CLOSE_LIST, OPEN_MAP, CLOSE_MAP] = [0x5b, 0x5d, 0x7b, 0x7d];

/** Those of the last large text, for as long as a Document holds it. */
let latest: WeakRef<Members> | undefined;
const held = new WeakMap<Parsed, Members>();

/**
 * Reads the YAML that nearly all specs are written in, in one pass and several times faster than a
 * full parser. Undefined for all else: anchors, tags, tabs, duplicate keys, and any fault. What a large
 * text has in the same place as the last one is not read again, and shares its value.
 */
export function readCommonYaml(written: string): Parsed | undefined {
  let text = written.includes('\r') ? written.replaceAll('\r\n', '\n') : written;
  if (!text.endsWith('\n')) text += '\n';
  try {
    const start = START.exec(text)?.[0].length ?? giveUp();
    if (UNCOMMON_CHARACTER.test(text) || !text.isWellFormed()) giveUp();
    const keys: (string | undefined)[] = [];
    const outline = outlineOver(keys, text);
    const members = text.length >= LARGE ? new Members(text) : undefined;
    const reader = new Reader(text, outline, keys, members);
    const value = reader.document(start, members && latest?.deref());
    const parsed: Parsed = { format: 'yaml', value, outline, duplicates: [] };
    if (members) latest = new WeakRef(members);
    if (members) held.set(parsed, members);
    return parsed;
  } catch (error) {
    // A regex runs out of stack on millions of lines.
    if (error instanceof Uncommon || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Outside brackets, each method leaves the cursor at the start of the next line's content. */
class Reader extends Cursor {
  readonly #outline: Outline;
  readonly #keys: (string | undefined)[];
  /** The key of each open entry, the root's first. */
  readonly #path: (string | undefined)[] = [];

  readonly #members: Members | undefined;
  #earlier: Members | undefined;
  /** What the earlier text has in the place that is being read. */
  #counterpart: unknown;

  constructor(text: string, outline: Outline, keys: (string | undefined)[], members?: Members) {
    super(text);
    this.#outline = outline;
    this.#keys = keys;
    this.#members = members;
  }

  document(start: number, earlier: Members | undefined): unknown {
    this.at = start;
    this.#earlier = earlier;
    this.#counterpart = earlier?.root;
    const root = this.#open(undefined, start);
    const value = this.#map(0);
    this.#close(root);
    this.#earlier = undefined;
    if (this.#members) this.#members.root = value;
    return this.indent === -1 ? value : giveUp();
  }

  /** A value that starts at the cursor. Where it starts a line or an item, it has a `column`. */
  #value(outerIndent: number, column: number): unknown {
    const { text, at: start } = this;
    const char = text.charCodeAt(start);
    let value: unknown;
    if (char === LITERAL || char === FOLDED) {
      ({ value, end: this.at } = blockText(text, start, outerIndent));
    } else if (char === OPEN_LIST || char === OPEN_MAP) value = this.#brackets(outerIndent, true);
    else if (column !== -1 && char === DASH && this.#isAtItem()) return this.#list(column);
    else if (column !== -1 && char === QUESTION_MARK) return this.#map(column);
    else {
      const scalar = this.#scalar(outerIndent);
      const end = this.at;
      if (text.charCodeAt(end) === COLON)
        return column === -1 ? giveUp() : this.#map(column, start, scalar);
      this.nextLine();
      if (char === QUOTE || char === DOUBLE_QUOTE) return scalar;
      if (this.indent <= outerIndent) return plainValue(scalar, this.#path);
      this.at = end;
      value = plainValue(this.plainLines(start, outerIndent), this.#path);
    }
    this.nextLine();
    return value;
  }

  /** With `key`, the first key has been read from `start`. */
  #map(column: number, start = this.at, key?: string): Record<string, unknown> {
    const map: Record<string, unknown> = {};
    const counterparts = this.#earlier?.of(this.#counterpart);
    for (; ; start = this.at, key = undefined) {
      const isExplicit = this.text.charCodeAt(start) === QUESTION_MARK;
      key ??= isExplicit ? this.#explicitKey(column) : this.#scalar(column);
      if (!isExplicit) this.#checkKey(key, start);
      if (column === 0 && DOCUMENT_MARKER.test(key)) giveUp();
      const entry = this.#openMember(map, key, start);
      const known = counterparts?.get(key);
      let value = (this.#counterpart = known?.value);
      if (known && this.#earlier?.standsIn(this.text, start, column, known)) {
        this.#defer(entry, start, column, isExplicit);
        this.at = start + known.end - known.start;
        this.indent = known.indent;
      } else value = this.#memberValue(column, isExplicit);
      map[key] = value;
      if (this.at - start >= LEAST_KEPT_LENGTH)
        this.#members?.add(map, key, { start, end: this.at, column, indent: this.indent, value });
      this.#close(entry);
      if (this.indent !== column) return this.indent < column ? map : giveUp();
    }
  }

  /** From just after the colon. */
  #memberValue(column: number, isExplicit: boolean): unknown {
    const colon = this.at - 1;
    const next = this.text.charCodeAt(this.at);
    if (next !== SPACE && next !== LINE_FEED) giveUp();
    if (!this.isAtLineEnd()) return this.#value(column, isExplicit ? column + this.at - colon : -1);
    this.nextLine();
    if (this.indent > column) return this.#value(column, this.indent);
    return this.indent === column && this.#isAtItem() ? this.#list(column) : null;
  }

  /** Leaves the outline of a member's value until a line inside it is asked for. */
  #defer(entry: number, start: number, column: number, isExplicit: boolean): void {
    const { at } = this;
    this.#outline.defer(entry, () => {
      const reader = new Reader(this.text, this.#outline, this.#keys);
      const anew = reader.#open(undefined, start);
      reader.at = at;
      reader.#memberValue(column, isExplicit);
      reader.#close(anew);
    });
  }

  /** PyYAML writes a long key after `?`, and its colon on the next line. */
  #explicitKey(column: number): string {
    if (this.text[this.at + 1] !== ' ') giveUp();
    this.at += 2;
    const key = this.#scalar(column);
    this.nextLine();
    return this.indent === column ? key : giveUp();
  }

  #list(column: number): unknown[] {
    const list: unknown[] = [];
    this.#counterpart = undefined;
    do {
      const dash = this.at++;
      const isBelow = this.isAtLineEnd();
      if (isBelow) this.nextLine();
      const inner = isBelow ? this.indent : column + this.at - dash;
      if (inner <= column) giveUp();
      const entry = this.#open(undefined, this.at);
      list.push(this.#value(column, inner));
      this.#close(entry);
    } while (this.indent === column && this.#isAtItem());
    return this.indent > column ? giveUp() : list;
  }

  /** The outermost may close under its key, as in JSON, although YAML wants it deeper. */
  #brackets(outerIndent: number, isOutermost = false): unknown {
    const isList = this.text.charCodeAt(this.at++) === OPEN_LIST;
    const closing = isList ? CLOSE_LIST : CLOSE_MAP;
    const list: unknown[] = [];
    const map: Record<string, unknown> = {};
    while (this.#nextInBrackets(outerIndent, isOutermost) !== closing) {
      const start = this.at;
      const key = isList ? undefined : this.#scalar(outerIndent, true);
      if (key !== undefined) this.#checkKey(key, start);
      const entry = key === undefined ? this.#open(key, start) : this.#openMember(map, key, start);
      const value = this.#valueInBrackets(outerIndent);
      if (key === undefined) list.push(value);
      else map[key] = value;
      this.#close(entry);
      const next = this.#nextInBrackets(outerIndent, isOutermost);
      if (next === COMMA) this.at++;
      else if (next !== closing) giveUp();
    }
    this.at++;
    return isList ? list : map;
  }

  #valueInBrackets(outerIndent: number): unknown {
    const char = this.#nextInBrackets(outerIndent);
    if (char === OPEN_LIST || char === OPEN_MAP) return this.#brackets(outerIndent);
    if (char === QUOTE || char === DOUBLE_QUOTE) return this.quoted(outerIndent);
    return plainValue(this.plain(true), this.#path);
  }

  #nextInBrackets(outerIndent: number, mayClose = false): number {
    if (!this.isAtLineEnd()) return this.text.charCodeAt(this.at);
    this.nextLine();
    const char = this.text.charCodeAt(this.at);
    const closes = mayClose && (char === CLOSE_LIST || char === CLOSE_MAP);
    return this.indent > outerIndent || (closes && this.indent === outerIndent) ? char : giveUp();
  }

  #scalar(outerIndent: number, inBrackets = false): string {
    const char = this.text.charCodeAt(this.at);
    const isQuoted = char === QUOTE || char === DOUBLE_QUOTE;
    return isQuoted ? this.quoted(outerIndent) : this.plain(inBrackets);
  }

  #isAtItem(): boolean {
    const { text, at } = this;
    return text.charCodeAt(at) === DASH && (text[at + 1] === ' ' || text[at + 1] === '\n');
  }

  /** Any other key than an explicit one is short and on one line. Unquoted, it has a space after its colon. */
  #checkKey(key: string, start: number): void {
    const length = this.at - start;
    if (length > LONGEST_KEY) giveUp();
    if (length > key.length) {
      if (this.text.slice(start, this.at).includes('\n')) giveUp();
    } else if (this.text.charCodeAt(this.at + 1) > SPACE) giveUp();
  }

  /** Passes the colon after a key. */
  #openMember(map: Record<string, unknown>, key: string, start: number): number {
    if (this.text.charCodeAt(this.at++) !== COLON) giveUp();
    if (key === '<<' || key === '__proto__' || Object.hasOwn(map, key)) giveUp();
    return this.#open(key, start);
  }

  #open(key: string | undefined, offset: number): number {
    if (this.#path.push(key) > DEEPEST) giveUp();
    this.#keys.push(key);
    return this.#outline.add(offset);
  }

  #close(entry: number): void {
    this.#path.pop();
    this.#outline.close(entry);
  }
}
