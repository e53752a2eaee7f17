import type { Origin } from '../contract/origin.ts';
import { placesWith } from './places-with.ts';

/** The lowest first. */
const LEVELS = ['draft', 'alpha', 'beta', 'stable'] as const;

export type Stability = (typeof LEVELS)[number];

export function knownLevel(written: string): Stability | undefined {
  return LEVELS.find((level) => level === written.trim().toLowerCase());
}

/** The level that an element has or inherits where it is written. An unknown one is `stable`. */
export function stabilityAt(origins: readonly Origin[]): Stability | undefined {
  const written = placesWith('stability', origins)[0]?.marks.stability;
  return written === undefined ? undefined : (knownLevel(written) ?? 'stable');
}

export function isLower(level: Stability, than: Stability): boolean {
  return LEVELS.indexOf(level) < LEVELS.indexOf(than);
}

export function isGated(level: Stability): boolean {
  return !isLower(level, 'beta');
}
