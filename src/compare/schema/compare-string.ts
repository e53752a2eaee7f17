import { formatLengths, formatPattern } from '../../contract/formats.ts';
import { STRING } from '../../contract/type-set.ts';
import { counterexamples } from '../../witness/counterexample.ts';
import { findString, type StringAnswer } from '../../witness/find-string.ts';
import type { Side } from '../../witness/find-witness.ts';
import { matches } from '../../contract/pattern.ts';
import { compareFormat } from './compare-format.ts';
import { compareSize } from './compare-size.ts';
import { breaking, reportConstraint, reportUndecided } from './report-fact.ts';
import { bothSides, otherSide, type Explorer, type Visit } from './visit.ts';

export function compareString(visit: Visit, explorer: Explorer): void {
  const { shapes } = visit;
  const implied = bothSides((side) => [
    ...shapes[side].all('pattern'),
    ...shapes[side].all('format').flatMap((format) => formatPattern(format) ?? []),
  ]);
  compareSize(visit, 'minLength', 'maxLength', (side, from, to) => {
    const { least, most } = formatLengths(shapes[side].all('format'));
    const [matching, minLength, maxLength] = [
      implied[side],
      Math.max(from, least),
      Math.min(to, most),
    ];
    if (minLength > maxLength) return false;
    return matching.length === 0 || !isNone(findString({ matching, minLength, maxLength }));
  });
  comparePatterns(visit, implied);
  compareFormat(visit, STRING);

  const media = bothSides((side) => shapes[side].holder('contentMediaType'));
  const written = bothSides((side) => media[side]?.keywords.contentMediaType);
  if (written.old !== undefined && written.new !== undefined && written.old !== written.new) {
    const [keyword, exceeds] = ['contentMediaType', (): boolean => true];
    reportConstraint(visit, { keyword, holders: media, written, exceeds, enforced: {} });
  }
  const content = bothSides((side) => shapes[side].all('contentSchema'));
  explorer.descend(visit, undefined, content.old, content.new);
}

function isNone({ text, exact }: StringAnswer): boolean {
  return text === undefined && exact;
}

/** Two regexes are compared as automata, so a rewrite that matches the same strings is no change. */
function comparePatterns(visit: Visit, implied: Record<Side, string[]>): void {
  const { shapes, sender, receiver } = visit;
  const patterns = bothSides((side) => shapes[side].all('pattern'));
  const foreign = bothSides((side) =>
    patterns[otherSide(side)].filter((pattern) => !patterns[side].includes(pattern)),
  );
  if (foreign.old.length === 0 && foreign.new.length === 0) return;
  // A change in length is reported by itself, so only the lengths that both sides allow count.
  const minLength = Math.max(shapes.old.least('minLength'), shapes.new.least('minLength'));
  const maxLength = Math.min(shapes.old.most('maxLength'), shapes.new.most('maxLength'));
  const unproven = bothSides((side) =>
    foreign[side].flatMap((pattern) => {
      const query = { matching: implied[side], avoiding: [pattern], minLength, maxLength };
      const answer = findString(query);
      return isNone(answer) ? [] : [{ pattern, exact: answer.exact }];
    }),
  );
  const holders = bothSides((side) => shapes[side].holder('pattern'));
  const broken = unproven[sender].find(({ pattern, exact }) => exact || isBroken(visit, pattern));
  if (!broken && unproven[sender].length > 0) return reportUndecided(visit, 'pattern', holders);
  reportConstraint(visit, {
    keyword: 'pattern',
    holders,
    written: bothSides((side) => patterns[side].join(' and ') || undefined),
    exceeds: (side) => (side === receiver ? unproven[side].length > 0 : broken !== undefined),
    enforced: { pattern: broken?.pattern },
  });
}

function isBroken({ shapes, sender, receiver }: Visit, pattern: string): boolean {
  const [text] = counterexamples(shapes[sender], shapes[receiver], [breaking({ pattern })]);
  return typeof text === 'string' && shapes[sender].all('pattern').every((p) => matches(p, text));
}
