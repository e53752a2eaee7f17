import type { Element } from '../../contract/http.ts';
import type { Origin } from '../../contract/origin.ts';
import type { Direction, Schema } from '../../contract/schema.ts';
import type { Side } from '../../witness/find-witness.ts';
import type { Change, Site, Step } from '../change.ts';
import { compareMarks } from '../compare-marks.ts';
import { changedWording } from '../compare-wording.ts';
import type { Anchor } from '../schema/collect-changes.ts';
import type { SchemaComparison } from '../schema/schema-comparison.ts';
import type { Channel } from '../schema/visit.ts';

/** What one comparison of two contracts gathers. */
export interface Ledger {
  readonly schemas: SchemaComparison;
  readonly changes: Change[];
  readonly anchors: Anchor[];
}

export type Pair<T> = Readonly<Record<Side, T>>;
type Placed = Pick<Element, 'origin' | 'origins'>;
type Found = Pick<Change, 'kind' | 'topic'> & Partial<Omit<Change, 'site'>>;

/** One pair of elements of an operation, in which changes are reported. */
export class Scope {
  readonly ledger: Ledger;
  readonly site: Site;
  readonly label: string;
  /** Undefined for the operation itself. */
  readonly direction: Direction | undefined;
  private readonly elements: Pair<Placed>;

  constructor(
    ledger: Ledger,
    site: Site,
    elements: Pair<Placed>,
    label: string,
    direction?: Direction,
  ) {
    this.ledger = ledger;
    this.site = site;
    this.elements = elements;
    this.label = label;
    this.direction = direction;
  }

  /** The same elements, for the half of the exchange that travels in one direction. */
  facing(direction: Direction): Scope {
    return new Scope(this.ledger, this.site, this.elements, this.label, direction);
  }

  /** The scope of a part that both sides have. Its marks and wording are compared on the way in. */
  enter(step: Step | undefined, parts: Pair<Element>, label: string): Scope {
    const site = {
      parents: [{ from: this.site, step }],
      old: parts.old.origins,
      new: parts.new.origins,
    };
    const scope = new Scope(this.ledger, site, parts, label, this.direction);
    scope.compareAnnotations(parts);
    return scope;
  }

  compareAnnotations(parts: Pair<Element>): void {
    const { site, label: subject } = this;
    const [old, current] = [parts.old.origins, parts.new.origins];
    this.ledger.changes.push(...compareMarks({ subject, old, new: current, site }));
    const changed = changedWording([parts.old.wording], [parts.new.wording]);
    if (!changed) return;
    const { keys, ...places } = changed;
    const found = { kind: 'wording-changed', topic: 'wording', details: { keys } };
    this.report({ ...found, ...places, direction: undefined });
  }

  /** Reports a change here. `keys` name the field whose line is the evidence. */
  report(found: Found, keys: readonly string[] = []): void {
    const place = (side: Side): Origin => {
      const { origin } = this.elements[side];
      return keys.map((key) => origin.child?.(key)).find(Boolean) ?? origin;
    };
    this.ledger.changes.push({
      direction: this.direction,
      subject: this.label,
      details: {},
      ...found,
      old: found.old ?? place('old'),
      new: found.new ?? place('new'),
      site: this.site,
    });
  }

  /** Reports on a part that only one side has, so that a note on the part itself counts. */
  reportPart(side: Side, part: Placed, found: Found, keys: readonly string[] = []): void {
    const origins = { old: [], new: [], [side]: part.origins };
    const site = { parents: [{ from: this.site }], ...origins };
    const scope = new Scope(this.ledger, site, this.elements, this.label, this.direction);
    scope.report({ [side]: part.origins[0] ?? part.origin, ...found }, keys);
  }

  compareSchemas(schemas: Pair<Schema>, encoding: Channel['encoding'], step?: Step): void {
    const channel = { direction: this.direction ?? 'request', encoding };
    const visit = this.ledger.schemas.start(schemas.old, schemas.new, channel);
    if (visit) this.ledger.anchors.push({ site: this.site, step, visit });
  }
}
