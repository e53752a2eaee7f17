import type { Finding } from '../../src/result/result.ts';
import type { Texts } from './editable-spec.ts';

/** One edit that breaks clients. */
export interface Break {
  readonly kind: 'removal' | 'retyping' | 'requirement';
  /** One of `keysOf` a finding that reports it. */
  readonly place: string;
  /** Breaks are tried together only if, for each key that they share, they have one value. */
  readonly claims: readonly (readonly [key: string, value: string])[];
}

/** Knows the breaks that can be planted in one spec. */
export interface Planter<One extends Break = Break> {
  readonly breaks: readonly One[];
  plant(breaks: readonly One[]): Texts;
  keysOf(finding: Finding): string[];
}

/** The seed decides which member of each schema is edited. */
export function pick<Item>(items: readonly Item[], seed: number): Item | undefined {
  return items[seed % items.length];
}
