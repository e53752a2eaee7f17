import { posix } from 'node:path';
import type { Change, Site } from '../../compare/change.ts';
import type { Contract } from '../../contract/contract.ts';
import type { Origin } from '../../contract/origin.ts';
import { placesWith } from '../places-with.ts';
import { normalised, type Note, noteOf } from './note.ts';

/** A note on all paths or all components would waive the gate, as one on the root would. */
const WHOLE_SECTION =
  /^\/((x-ms-)?paths|(x-)?webhooks|definitions|parameters|responses|components(\/\w+)?)$/;

/** The notes in the text form, each known to be new or to have stood in the baseline. */
export class TextNotes {
  readonly #current: Contract;
  readonly #stale = new Set<string>();
  readonly #paths: ReadonlySet<string>;

  constructor(old: Contract, current: Contract, sites: Iterable<Site>, changes: readonly Change[]) {
    this.#current = current;
    this.#paths = new Set(current.operations.map((operation) => operation.path));
    if (this.isEmpty) return;
    for (const origin of old.textNotes) this.#stale.add(keyOf(origin, old));
    const pair = (before: readonly Origin[], after: readonly Origin[]): void => {
      const notes = placesWith('note', before);
      if (notes.length === 0) return;
      for (const origin of notes) this.#stale.add(keyOf(origin, old));
      const texts = new Set(notes.map(textOf));
      for (const origin of placesWith('note', after)) {
        if (texts.has(textOf(origin))) this.#stale.add(keyOf(origin, current));
      }
    };
    for (const site of sites) pair(site.old, site.new);
    for (const change of changes) pair([change.old], [change.new]);
  }

  /** Of the new spec. */
  get isEmpty(): boolean {
    return this.#current.textNotes.length === 0;
  }

  /** The notes on these places of the new spec, and on what they are written inside. */
  at(origins: readonly Origin[]): Note[] {
    if (this.isEmpty) return [];
    const { file } = this.#current;
    return placesWith('note', origins)
      .filter((origin) => origin.file !== file || !WHOLE_SECTION.test(origin.pointer))
      .map((origin) =>
        noteOf(origin.marks.note ?? '', this.#stale.has(keyOf(origin, this.#current))),
      );
  }

  /** The baseline's notes on the very element that a change removes. */
  onRemoved({ removed = [], member, site }: Change): Note[] {
    // The schema that a property refers to is another element, with other users.
    const places = member?.to === 'property' ? removed.slice(0, 1) : [...removed];
    const operation = site.operation?.new ? undefined : site.operation?.old;
    const pathItem = operation?.origin.parent;
    if (pathItem && this.#current.format === 'openapi' && !this.#paths.has(operation.path)) {
      places.push(pathItem);
    }
    return places.flatMap(({ marks }) =>
      marks.note === undefined ? [] : noteOf(marks.note, false),
    );
  }
}

function textOf(origin: Origin): string {
  return normalised(origin.marks.note ?? '');
}

/** Equal for the same text at the same place of two specs, wherever each of them lies. */
function keyOf(origin: Origin, contract: Contract): string {
  const isElsewhere = contract.format === 'openapi' && origin.file !== contract.file;
  const file = isElsewhere ? posix.relative(posix.dirname(contract.file), origin.file) : '';
  return `${file}\0${origin.pointer}\0${textOf(origin)}`;
}
