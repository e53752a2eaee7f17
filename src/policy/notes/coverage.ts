import type { Site } from '../../compare/change.ts';
import type { Cause } from '../causes.ts';
import { type LabelSet, NO_LABELS } from '../label-sets.ts';
import { memoised } from '../memoised.ts';
import type { Operations } from '../operations.ts';
import type { Ruling } from '../ruling.ts';
import type { Stability } from '../stability.ts';
import type { Ways } from '../ways.ts';
import type { ListedNotes } from './listed-notes.ts';
import type { Note } from './note.ts';
import { changeTargets, operationTargets, removedTargets } from './targets.ts';
import type { TextNotes } from './text-notes.ts';

export interface Cover {
  /** The notes that cover at least a part. */
  readonly texts: readonly string[];
  /** The operations that no note covers. */
  readonly open: LabelSet;
  readonly isWhole: boolean;
  /** A note that would count, but for its flaw. */
  readonly ignored: Note | undefined;
}

/** Tells which migration notes cover a finding, and for which of its operations. */
export class Coverage {
  readonly #operations: Operations;
  readonly #ways: Ways;
  readonly #text: TextNotes;
  readonly #listed: ListedNotes;
  /** The sites with a note that counts. Their labels follow those of the operations. */
  readonly #noted = new Map<Site, number>();
  readonly #noteOfLabel = new Map<number, Note>();

  constructor(operations: Operations, ways: Ways, text: TextNotes, listed: ListedNotes) {
    this.#operations = operations;
    this.#ways = ways;
    this.#text = text;
    this.#listed = listed;
    for (const site of text.isEmpty ? [] : ways.sites) {
      const note = text.at(site.new).find(counts);
      if (!note) continue;
      const label = operations.entries.length + this.#noted.size;
      this.#noted.set(site, label);
      this.#noteOfLabel.set(label, note);
    }
  }

  of(cause: Cause): Cover {
    const { rulings } = cause;
    if (
      this.#listed.isEmpty &&
      this.#text.isEmpty &&
      rulings.every(({ change }) => !change.removed)
    ) {
      const { sets, included } = this.#operations;
      return coverOf([], sets.union(rulings.map(({ operations }) => included(operations))));
    }
    const targeted = this.#listed.isEmpty ? [] : this.#targeted(cause);
    const covers = rulings.map((ruling) => {
      const { change } = ruling;
      const inPlace = [...this.#text.at([change.new]), ...this.#text.onRemoved(change)];
      const onWays = this.#coverOfWays(this.#labelsOf(ruling));
      const notes = [...targeted, ...inPlace];
      if (notes.some(counts)) return coverOf(notes, NO_LABELS);
      const ignored = [...notes, ...this.#text.at(change.site.new)].find((note) => note.flaw);
      return { ...onWays, ignored: ignored ?? onWays.ignored };
    });
    return {
      texts: [...new Set(covers.flatMap((cover) => cover.texts))],
      open: this.#operations.sets.union(covers.map((cover) => cover.open)),
      isWhole: covers.every((cover) => cover.isWhole),
      ignored: covers.find((cover) => !cover.isWhole && cover.ignored)?.ignored,
    };
  }

  #targeted({ id, rulings }: Cause): Note[] {
    const changes = rulings.map((ruling) => ruling.change);
    // A subject such as `GET /orders` names an operation, and a note there is for that one alone.
    const names = changes.flatMap(changeTargets).filter((name) => !this.#isOperation(name));
    return [
      ...this.#listed.match(changes.flatMap(removedTargets), { evenIfStale: true }),
      ...this.#listed.match([id, ...names]),
    ];
  }

  #operationNames: ReadonlySet<string> | undefined;

  #isOperation(name: string): boolean {
    this.#operationNames ??= new Set(
      this.#operations.entries
        .flatMap(({ pair }) => [pair.old, pair.new])
        .flatMap((operation) => (operation ? `${operation.verb} ${operation.path}` : [])),
    );
    return this.#operationNames.has(name);
  }

  #labelsOf({ change, floor, operations }: Ruling): LabelSet {
    return this.#noted.size === 0 ? operations : this.#walk(floor)(change.site);
  }

  readonly #walk = memoised((floor: Stability) => this.#ways.walk(floor, this.#noted));

  readonly #coverOfWays = memoised((labels: LabelSet): Cover => {
    const notes = labels.flatMap((label) => this.#noteOfLabel.get(label) ?? []);
    const operations = this.#operations.included(labels);
    const open = operations.filter((label) => !this.#onOperation(label).some(counts));
    return coverOf(
      [...notes, ...operations.flatMap(this.#onOperation)],
      this.#operations.sets.of(open),
    );
  });

  readonly #onOperation = memoised((label: number): Note[] => {
    const pair = this.#operations.entries[label]?.pair ?? {};
    const inPlace = this.#text.at(pair.new ? [pair.new.origin] : []);
    return this.#listed.isEmpty
      ? inPlace
      : [...this.#listed.match(operationTargets(pair)), ...inPlace];
  });
}

function counts(note: Note): boolean {
  return note.flaw === undefined;
}

function coverOf(notes: readonly Note[], open: LabelSet): Cover {
  const texts = [...new Set(notes.filter(counts).map((note) => note.text))];
  const isWhole = open.length === 0 && texts.length > 0;
  return { texts, open, isWhole, ignored: notes.find((note) => note.flaw) };
}
