import type { OperationInfo } from '../contract/contract.ts';
import type { ParameterLocation } from '../contract/http.ts';
import type { Origin } from '../contract/origin.ts';
import type { Direction, Schema } from '../contract/schema.ts';
import type { Witness } from '../contract/witness.ts';

export interface Comparison {
  readonly changes: readonly Change[];
  /** Every operation of either contract, once. */
  readonly operations: readonly OperationPair[];
}

/** One operation in both contracts. An added one has no `old`, a removed one no `new`. */
export interface OperationPair {
  readonly old?: OperationInfo;
  readonly new?: OperationInfo;
}

/**
 * A fact about two contracts. An edit shows up once for each direction and context that it is met
 * in; changes with the same `topic` and the same `new` place have one cause.
 */
export interface Change {
  /** Selects the rule: `<direction>-<kind>`, or `<kind>` where there is no direction. */
  readonly kind: string;
  /** `request` for what clients send and `response` for what they receive, in callbacks too. */
  readonly direction?: Direction;
  /** What changed, as a reader would call it: `Order.note`, `GET /orders`, `Query.user(id:)`. */
  readonly subject: string;
  /** What about it changed, such as `maxLength` or `property note`. Free of lines and indices. */
  readonly topic: string;
  /** Values for the rule's wording. All but numbers are untrusted text; undefined is "none". */
  readonly details: Readonly<Record<string, string | number | readonly string[] | undefined>>;
  /** For an addition, the element that it was added to. */
  readonly old: Origin;
  /** For a removal, the element that it was removed from. */
  readonly new: Origin;
  /**
   * Set where an element that has a lifecycle is gone: the places that speak of it in the baseline,
   * outermost `$ref` first. Their marks tell whether it was deprecated or carried a note.
   */
  readonly removed?: readonly Origin[];
  /** Where it was met. */
  readonly site: Site;
  /** The step from `site` to the element that was added, removed or changed, if not the site. */
  readonly member?: Step;
  /** Names besides `subject` by which a migration note may target it, such as its schema's. */
  readonly aliases?: readonly string[];
  /** Set where `subject` names a schema that was not edited: another now stands in its place. */
  readonly replacement?: { readonly from: string; readonly to: string };
  /** The change counts only if one of these, which are not reported, is a break. */
  readonly ifBreaking?: readonly Change[];
  /** Lowers the rule's confidence for this one change. */
  readonly confidence?: number;
  /** Searches for a checked counterexample. Costly, so only called for what will be shown. */
  readonly witness?: () => Witness | undefined;
}

/**
 * A pair of elements that were compared. Sites form a graph, with cycles, whose roots are the
 * operations: walking `parents` from a change finds the operations that it affects.
 */
export interface Site {
  readonly parents: readonly Link[];
  /** The element and the `$ref`s that lead to it, outermost first. Empty where it is absent. */
  readonly old: readonly Origin[];
  readonly new: readonly Origin[];
  /** Set where the site is a value: the baseline's schemas that all apply to it. */
  readonly schemas?: readonly Schema[];
  /** Set on a root. */
  readonly operation?: OperationPair;
}

export interface Link {
  readonly from: Site;
  /** Absent where both sites describe the same value, as a union and its branch do. */
  readonly step?: Step;
}

/** A move from an element to a part of it. Names are the baseline's, where it has the part. */
export type Step =
  | { readonly to: 'parameter'; readonly in: ParameterLocation; readonly name: string }
  | { readonly to: 'request-body' }
  | { readonly to: 'response'; readonly status: string }
  | { readonly to: 'header'; readonly name: string }
  | { readonly to: 'media'; readonly type: string }
  | { readonly to: 'callback'; readonly name: string }
  | { readonly to: 'property'; readonly name: string }
  /** Any property that is not declared by name; `name` is one such. */
  | { readonly to: 'other-property'; readonly name: string }
  | { readonly to: 'property-name' }
  /** The item at `index`, and with `rest` all later ones too. */
  | { readonly to: 'item'; readonly index: number; readonly rest: boolean };
