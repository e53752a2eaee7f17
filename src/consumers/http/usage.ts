import type { Step } from '../../compare/change.ts';
import type { Origin } from '../../contract/origin.ts';

/** What one consumer does with one element of an operation, or with the operation itself. */
export interface Usage {
  /** How it uses the part that a step leads to. Empty where it does not touch that part. */
  follow(step: Step): readonly Usage[];
  /** Whether it may send this element without that part. */
  omits(step: Step): boolean;
  /** Whether what it sends is known not to take the union branch at this place of the baseline. */
  avoids?(branch: Origin): boolean;
}

/** Nothing is known from here down, so any part may be used and any may be left out. */
export const UNKNOWN: Usage = { follow: () => [UNKNOWN], omits: () => true };

/** Gives equal steps the same answer, so that a walk can tell where it has been. */
export function remembered(follow: Usage['follow']): Usage['follow'] {
  const answers = new Map<string, readonly Usage[]>();
  return (step) => {
    const key = JSON.stringify(step);
    const answer = answers.get(key) ?? follow(step);
    answers.set(key, answer);
    return answer;
  };
}
