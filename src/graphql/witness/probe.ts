import type { Directive, Element, Field, NamedType } from '../type-system.ts';

/** What a query on the baseline must do to meet a change. */
export type Probe =
  /** Select a field, apply a directive or send an input type, with only what it requires. */
  | { readonly do: 'use'; readonly element: Element }
  /** Select a field and rely on its type. */
  | { readonly do: 'read'; readonly field: Field }
  /** Send an argument or input field in each way that it may be sent. */
  | { readonly do: 'give'; readonly input: Field }
  | { readonly do: 'value'; readonly type: NamedType; readonly value: string }
  /** Rely on a type's name and kind. */
  | { readonly do: 'name'; readonly type: NamedType }
  /** Put a fragment on one of the two types where the other stands. */
  | { readonly do: 'narrow'; readonly outer: NamedType; readonly inner: string }
  /** Send an input type with other than exactly one field. */
  | { readonly do: 'mix'; readonly type: NamedType }
  | {
      readonly do: 'apply';
      readonly directive: Directive;
      readonly locations: readonly string[];
      readonly twice?: boolean;
    };

/** Where a query may carry a directive, the shortest to write first. */
export const CLIENT_LOCATIONS: readonly string[] = [
  'FIELD',
  'QUERY',
  'MUTATION',
  'SUBSCRIPTION',
  'INLINE_FRAGMENT',
  'FRAGMENT_SPREAD',
  'FRAGMENT_DEFINITION',
  'VARIABLE_DEFINITION',
];
