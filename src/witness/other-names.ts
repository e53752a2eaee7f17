import { membersOf } from '../contract/members.ts';
import { matches } from '../contract/pattern.ts';
import type { Shape } from '../contract/shape.ts';
import { findString } from './find-string.ts';

const MOST_COMBINED_PATTERNS = 6;
const PLAIN_NAMES = ['extra', 'other', 'z', '0', '_', 'Z'];

/**
 * Names that none of the shapes declares: one for each way in which a name can match their
 * `patternProperties`. Between them they stand for every undeclared property.
 */
export function otherNames(shapes: readonly Shape[]): string[] {
  const members = shapes.map(membersOf);
  const isFree = (name: string): boolean =>
    members.every(({ properties, required }) => !properties.has(name) && !required.has(name));
  const patterns = [...new Set(members.flatMap((member) => member.patterns))];
  let plain = PLAIN_NAMES.find((name) => isFree(name) && !patterns.some((p) => matches(p, name)));
  if (patterns.length === 0) {
    for (let n = 2; plain === undefined; n++) if (isFree(`extra${n}`)) plain = `extra${n}`;
    return [plain];
  }
  const nameFor = (matching: readonly string[]): string | undefined => {
    const avoiding = patterns.filter((pattern) => !matching.includes(pattern));
    let text = findString({ matching, avoiding, minLength: 1 }).text;
    while (text !== undefined && !isFree(text)) {
      avoiding.push(`^${text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&')}$`);
      text = findString({ matching, avoiding, minLength: 1 }).text;
    }
    return text;
  };
  const names = [plain ?? nameFor([]), ...groupsOf(patterns).map(nameFor)];
  return [...new Set(names.filter((name) => name !== undefined))];
}

/** Every non-empty subset of a few patterns; of many, each one alone. */
function groupsOf(patterns: readonly string[]): string[][] {
  if (patterns.length > MOST_COMBINED_PATTERNS) return patterns.map((pattern) => [pattern]);
  return patterns
    .reduce<string[][]>((groups, next) => groups.flatMap((g) => [g, [...g, next]]), [[]])
    .slice(1);
}
