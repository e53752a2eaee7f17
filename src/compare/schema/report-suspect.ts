import type { Keywords, Schema } from '../../contract/schema.ts';
import { counterexamples } from '../../witness/counterexample.ts';
import type { Side } from '../../witness/find-witness.ts';
import { report, reportUndecided } from './report-fact.ts';
import { otherSide, type Visit } from './visit.ts';

/** An assertion of one side's that the other side could not be proven to keep. */
export interface Suspect {
  readonly keyword: string;
  /** The side that makes the assertion. */
  readonly side: Side;
  readonly holder: Schema;
  /** Where to look for a value that breaks it. */
  readonly hints: readonly Keywords[];
  /** Set where it promises properties or types, not merely bounds. */
  readonly structural?: boolean;
  /** Tells it from others of its keyword in one schema. */
  readonly trigger?: string;
}

/** Searches for a value that breaks the assertion. Without one the change stays undecided. */
export function reportSuspect(visit: Visit, suspect: Suspect): void {
  const { keyword, side, holder, hints, structural, trigger } = suspect;
  const other = otherSide(side);
  const holders = {
    [side]: holder,
    [other]: visit.shapes[other].holder(keyword as keyof Keywords),
  };
  const topic = trigger === undefined ? keyword : `${keyword} ${trigger}`;
  if (side === visit.receiver) {
    const search = counterexamples(visit.shapes[other], visit.shapes[side], hints);
    if (search.next().done) return reportUndecided(visit, keyword, holders);
  }
  report(visit, {
    kind: `${structural ? 'condition' : 'constraint'}-${side === 'new' ? 'tightened' : 'loosened'}`,
    topic,
    details: {
      keyword,
      trigger,
      phrase: trigger !== undefined && structural ? 'dependency' : 'logic',
    },
    wider: other,
    holders,
    keywords: [keyword, 'dependencies'],
    hints: () => hints,
  });
}
