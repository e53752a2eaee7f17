import { blocks } from '../result/blocks.ts';
import type { Result, SpecResult } from '../result/result.ts';
import { counted } from '../text/counted.ts';

/** The outcome on one short line that holds no text from a spec. */
export function headline(result: Result): string {
  return `${result.verdict ?? 'ERROR'}: ${outcomeOf(result)}`;
}

/** What follows the verdict in the headline. */
export function outcomeOf({ verdict, specs }: Pick<Result, 'verdict' | 'specs'>): string {
  if (verdict === null) return 'the check could not finish, so there is no verdict';
  const total = (count: (spec: SpecResult) => number): number =>
    specs.reduce((sum, spec) => sum + count(spec), 0);
  const major = total((spec) => spec.counts.major);
  const open = total((spec) => spec.findings.filter(blocks).length);
  if (open > 0) {
    const noted = major > open ? ` (${counted(major - open, 'other has', 'others have')} one)` : '';
    return `${counted(open, 'breaking change has', 'breaking changes have')} no migration note${noted}`;
  }
  if (major > 0) {
    return `${counted(major, 'breaking change', 'breaking changes, each')} with a migration note`;
  }
  if (specs.length > 0 && specs.every((spec) => spec.baseline === null)) {
    return 'baseline established, with nothing to compare with yet';
  }
  const compatible = total((spec) => spec.findings.length);
  if (compatible === 0) return 'no changes to the contract';
  return `no breaking changes, ${counted(compatible, 'compatible one')}`;
}
