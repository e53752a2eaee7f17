import type { Change } from '../../compare/change.ts';
import type { Element, Field } from '../type-system.ts';
import type { Probe } from '../witness/probe.ts';
import type { Pairing } from './pairing.ts';
import type { Sites } from './sites.ts';

/** A change while the comparison may still fold others into it. */
export interface Fact extends Omit<Change, 'old' | 'new' | 'witness'> {
  readonly old: Element;
  readonly new: Element;
  /** The baseline's coordinates that it stands for. */
  readonly coordinates: string[];
  /** The types that lose a user through it, and those that gain one. */
  readonly drops?: readonly string[];
  readonly brings?: readonly string[];
  /** What a query must do to show it. */
  readonly probe?: Probe;
}

type Draft = Pick<Fact, 'kind' | 'topic' | 'old' | 'new'> & Partial<Fact>;

/** What the parts of one comparison share. */
export class Facts {
  list: Fact[] = [];
  readonly pairing: Pairing;
  readonly sites: Sites;

  constructor(pairing: Pairing, sites: Sites) {
    this.pairing = pairing;
    this.sites = sites;
  }

  /** Unless it says otherwise, a fact is about the element at `old`. */
  add(draft: Draft): Fact {
    const fact = {
      subject: draft.old.pointer,
      details: {},
      coordinates: [draft.old.pointer],
      site: draft.site ?? this.sites.of(draft.old),
      ...draft,
    };
    this.list.push(fact);
    return fact;
  }

  /** A field or an argument is gone from `holder`. */
  removed(field: Field, holder: Element, draft: Pick<Fact, 'kind'> & Partial<Fact>): void {
    const topic = `member ${field.name}`;
    const drops = typesUsedBy(field);
    this.add({ topic, old: field, new: holder, removed: [field], drops, ...draft });
  }

  /** A field or an argument is new in what was `holder`. */
  added(field: Field, holder: Element, draft: Pick<Fact, 'kind'> & Partial<Fact>): void {
    const site = this.sites.of(this.sites.isRootField(field) ? field : holder);
    const about = { subject: field.pointer, topic: 'added', brings: typesUsedBy(field) };
    this.add({ ...about, old: holder, new: field, site, ...draft });
  }
}

export function typesUsedBy(field: Field): string[] {
  return [field.typeName, ...[...field.args.values()].map((arg) => arg.typeName)];
}
