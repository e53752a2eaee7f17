import type { Step } from '../../compare/change.ts';
import { isRecord, type Json, type JsonObject } from '../../text/json.ts';
import { avoidedBranches } from './avoided-branches.ts';
import type { SchemaView } from './schema-view.ts';
import { remembered, UNKNOWN, type Usage } from './usage.ts';

export interface ValueKind {
  /** `text` is a form or a query, in which a string may hold a number, a list or more JSON. */
  readonly role: 'sent' | 'read' | 'text';
  /** Set for a request that is invalid on purpose, so what it leaves out tells nothing. */
  readonly refused?: boolean;
  /** Paths from this value to the objects whose keys are only examples. */
  readonly anyKeyAt?: readonly (readonly string[])[];
}

/** The usage that an example shows: precisely the parts that it has. */
export function valueUsage(value: Json, view: SchemaView, kind: ValueKind): Usage {
  if (kind.role === 'text' && typeof value === 'string') return UNKNOWN;
  const { anyKeyAt = [] } = kind;
  const anyKey = anyKeyAt.some((path) => path.length === 0);
  const object = isRecord(value) ? (value as JsonObject) : undefined;
  const entries = Object.entries(object ?? {});

  const part = (key: string, item: Json, itemView: SchemaView): Usage =>
    valueUsage(item, itemView, {
      ...kind,
      anyKeyAt: anyKeyAt
        .filter(([head]) => head === key || head === '*')
        .map((path) => path.slice(1)),
    });

  const follow = (step: Step): Usage[] => {
    switch (step.to) {
      case 'property':
        return entries
          .filter(([key]) => anyKey || key === step.name)
          .map(([key, item]) => part(key, item, view.property(step.name)));
      case 'other-property':
        return entries
          .filter(([key]) => anyKey || !view.declares(key))
          .map(([key, item]) => part(key, item, view.otherProperties()));
      case 'property-name':
        return entries.length > 0 ? [UNKNOWN] : [];
      case 'item': {
        // An example's list stands for lists of any length, so each item speaks for the rest.
        const items = Array.isArray(value) ? value : [];
        const itemView = view.items();
        return items.flatMap((item, index) =>
          step.rest || index === step.index ? [part(String(index), item, itemView)] : [],
        );
      }
      default:
        return [];
    }
  };

  const usage: Usage = {
    follow: remembered(follow),
    omits: (step) =>
      !kind.refused &&
      (step.to !== 'property' || (object !== undefined && !Object.hasOwn(object, step.name))),
  };
  if (kind.role === 'sent') usage.avoids = avoidedBranches(value, view);
  return usage;
}
