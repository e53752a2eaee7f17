import type { TargetedNote } from '../../contract/contract.ts';
import type { ConfigNote } from '../policy.ts';
import { normalised, type Note, noteOf } from './note.ts';
import { targetKey } from './targets.ts';

interface Listed {
  readonly written: ConfigNote;
  readonly isNew: boolean;
  matched: boolean;
}

/** The notes in the list form, from the spec and the config. */
export class ListedNotes {
  readonly #byTarget = new Map<string, Listed[]>();

  constructor(old: readonly TargetedNote[], current: readonly ConfigNote[]) {
    const keyOf = ({ target, note }: TargetedNote): string =>
      `${targetKey(target)}\0${normalised(note)}`;
    const stale = new Set(old.map(keyOf));
    for (const written of current) {
      const target = targetKey(written.target);
      const notes = this.#byTarget.get(target) ?? [];
      notes.push({ written, isNew: !stale.has(keyOf(written)), matched: false });
      this.#byTarget.set(target, notes);
    }
  }

  get isEmpty(): boolean {
    return this.#byTarget.size === 0;
  }

  /** The notes with any of these targets, which now count as matched. */
  match(targets: readonly string[], { evenIfStale = false } = {}): Note[] {
    return targets
      .flatMap((target) => this.#byTarget.get(targetKey(target)) ?? [])
      .map((listed) => {
        listed.matched = true;
        return noteOf(listed.written.note, !listed.isNew && !evenIfStale);
      });
  }

  unmatched(): ConfigNote[] {
    const notes = [...this.#byTarget.values()].flat();
    return notes.filter(({ isNew, matched }) => isNew && !matched).map(({ written }) => written);
  }
}
