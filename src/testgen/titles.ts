import { printable } from '../text/printable.ts';
import type { Group } from './suite.ts';

/** The full title of each of a group's cases. No two are the same. */
export function titlesOf(group: Group, scenarios: readonly string[]): string[] {
  const prefix = [...scenarios, group.name].join(' / ');
  const counts = new Map<string, number>();
  return group.cases.map((testCase) => {
    const title = printable(`${prefix}: ${testCase.title}`);
    const count = (counts.get(title) ?? 0) + 1;
    counts.set(title, count);
    const unique = count > 1 ? `${title} #${count}` : title;
    return 'skip' in testCase ? `${unique} (${testCase.skip})` : unique;
  });
}
