import { type ErrorPlace, GateError } from '../errors/gate-error.ts';
import type { Document } from '../source/document.ts';
import { isRecord, own } from '../text/json.ts';
import { escapeToken } from '../text/pointer.ts';

/** A value in a parsed file that knows its place, for errors that name the line. */
export class Entry {
  readonly value: unknown;
  readonly #document: Document;
  readonly #pointer: string;

  constructor(document: Document, value: unknown = document.value, pointer = '') {
    this.#document = document;
    this.#pointer = pointer;
    this.value = value;
  }

  /** The first of these keys that is present and not null. */
  get(...keys: string[]): Entry | undefined {
    const record = this.value;
    if (!isRecord(record)) return undefined;
    const key = keys.find((candidate) => (own(record, candidate) ?? null) !== null);
    return key === undefined ? undefined : this.#child(key, record[key]);
  }

  /** The items of a list; any other value counts as a list of one. */
  items(): Entry[] {
    if (!Array.isArray(this.value)) return [this];
    return this.value.map((item, index) => this.#child(String(index), item));
  }

  members(): [key: string, entry: Entry][] {
    if (!isRecord(this.value)) return [];
    return Object.entries(this.value).map(([key, value]) => [key, this.#child(key, value)]);
  }

  /** `what` completes "... must be text". */
  text(what: string): string {
    const text = typeof this.value === 'number' ? String(this.value) : this.value;
    if (typeof text === 'string' && text.trim() !== '') return text.trim();
    throw this.error(`${what} must be text, but is ${this.kind()}.`);
  }

  kind(): string {
    const { value } = this;
    if (typeof value === 'string') return value.trim() === '' ? 'empty' : 'text';
    if (Array.isArray(value)) return 'a list';
    return isRecord(value) ? 'an object' : String(value ?? null);
  }

  place(): ErrorPlace {
    const line = this.#document.lines([this.#pointer]).get(this.#pointer);
    return { file: this.#document.file, line };
  }

  error(causeAndCure: string): GateError {
    return new GateError(causeAndCure, this.place());
  }

  #child(key: string, value: unknown): Entry {
    return new Entry(this.#document, value ?? null, `${this.#pointer}/${escapeToken(key)}`);
  }
}
