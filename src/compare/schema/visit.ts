import type { Origin } from '../../contract/origin.ts';
import { referenceChain } from '../../contract/references.ts';
import type { Direction, Schema } from '../../contract/schema.ts';
import type { Shape } from '../../contract/shape.ts';
import type { TypeSet } from '../../contract/type-set.ts';
import type { Probe, Side } from '../../witness/find-witness.ts';
import type { Change, Link, Site, Step } from '../change.ts';

/**
 * How a value travels. In `text` (a URL, header or form) a number is also a string, and there is no
 * null. Each `part` of a `multipart` body is text too, unless it is an object, which is JSON.
 */
export interface Channel {
  readonly direction: Direction;
  readonly encoding: 'json' | 'text' | 'multipart' | 'part' | 'xml';
}

export function isText({ encoding }: Channel): boolean {
  return encoding !== 'json' && encoding !== 'xml';
}

export function channelBelow(channel: Channel, step: Step | undefined): Channel {
  if (step?.to !== 'property' && step?.to !== 'other-property') return channel;
  if (channel.encoding === 'multipart') return { ...channel, encoding: 'part' };
  return channel.encoding === 'part' ? { ...channel, encoding: 'json' } : channel;
}

export interface Fact extends Omit<Change, 'site' | 'witness'> {
  /** The receiver may now get something that it was not promised. */
  readonly harm: boolean;
  /** The receiver accepts something that the sender does not send. */
  readonly slack: boolean;
  readonly probes?: () => readonly Probe[];
  /** The member's own declarations, where a migration note for it may stand. */
  readonly about?: Readonly<Record<Side, readonly Origin[]>>;
}

export interface Edge {
  readonly to: Visit;
  readonly step: Step | undefined;
}

/** What a visit may ask of the comparison that it is part of. */
export interface Explorer {
  /** Plain JSON Schema: no readOnly, no implied types, and an undeclared property is any value. */
  readonly strict: boolean;
  /** Compares the values of a part, unless both sides are written the same. */
  descend(from: Visit, step: Step | undefined, old: Schemas, current: Schemas): void;
  /** The visit that compares the keywords of one kind, between two union-free shapes. */
  facet(from: Visit, kind: TypeSet, old: Shape, current: Shape, kept?: ReadonlySet<string>): Visit;
  /** The kinds of the changes that keep `inner` from lying within `outer`; none when it does. */
  obstacles(inner: Shape, outer: Shape): readonly string[];
  isRename(oldName: string, newName: string): boolean;
}

/** Whether each of two shapes is proven to lie within the other. */
export function acceptSameValues(explorer: Explorer, a: Shape, b: Shape): boolean {
  return explorer.obstacles(a, b).length === 0 && explorer.obstacles(b, a).length === 0;
}

export type Schemas = readonly Schema[] | Shape;

/**
 * One (old, new, channel) triple, looked at once. A value visit compares types, enums and union
 * branches; a facet visit, which has a `kind`, compares the keywords of that kind of value.
 */
export class Visit implements Site {
  readonly parents: Link[] = [];
  readonly shapes: Readonly<Record<Side, Shape>>;
  readonly channel: Channel;
  readonly kind: TypeSet | undefined;
  /** The first schemas that led here, which name the place where the shapes' own names differ. */
  readonly entry: Readonly<Record<Side, Schema>>;
  /** Optional properties that a sibling branch still declares, so that they are not removed. */
  kept: ReadonlySet<string> | undefined;
  facts: Fact[] = [];
  edges: Edge[] = [];

  constructor(
    shapes: Record<Side, Shape>,
    entry: Record<Side, Schema>,
    channel: Channel,
    kind?: TypeSet,
  ) {
    this.shapes = shapes;
    this.entry = entry;
    this.channel = channel;
    this.kind = kind;
  }

  get direction(): Direction {
    return this.channel.direction;
  }

  /** The side whose values are sent: old clients send requests, the new server sends responses. */
  get sender(): Side {
    return this.direction === 'request' ? 'old' : 'new';
  }

  get receiver(): Side {
    return this.direction === 'request' ? 'new' : 'old';
  }

  get old(): readonly Origin[] {
    return this.origins('old');
  }

  get new(): readonly Origin[] {
    return this.origins('new');
  }

  get schemas(): readonly Schema[] {
    return this.shapes.old.roots;
  }

  private origins(side: Side): Origin[] {
    // A facet is shared by the places that wrap its schema, so none of their notes is its own.
    if (this.kind !== undefined) return [];
    return this.shapes[side].roots.flatMap(referenceChain).map(({ origin }) => origin);
  }
}

export function otherSide(side: Side): Side {
  return side === 'old' ? 'new' : 'old';
}

/** The same thing worked out for each side. */
export function bothSides<T>(compute: (side: Side) => T): Record<Side, T> {
  return { old: compute('old'), new: compute('new') };
}
