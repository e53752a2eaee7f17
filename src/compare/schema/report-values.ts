import type { Keywords } from '../../contract/schema.ts';
import { canonical } from '../../text/json.ts';
import type { Side } from '../../witness/find-witness.ts';
import { report, type Report } from './report-fact.ts';
import { bothSides, type Visit } from './visit.ts';

type Values = Record<Side, readonly unknown[]>;

const MAX_HINTED = 20;
const MAX_COMPARED_PAIRS = 40_000;
const MIN_LETTERS = 5;

/**
 * Reports the listed values that only one side has. A client may tolerate a value that it does not
 * know, but not that the values it acts on come under other names.
 */
export function reportListedValues(
  visit: Visit,
  only: Values,
  oldCount: number,
  place: Partial<Report>,
  keywordsFor = (values: unknown[]): Keywords => ({ enum: values }),
): void {
  const hintsFor = (values: readonly unknown[]) => (): Keywords[] => [
    keywordsFor(values.slice(0, MAX_HINTED)),
  ];
  const replaced = visit.direction === 'response' ? replacedAmong(only, oldCount) : undefined;
  if (replaced) {
    const { old: from, new: to } = bothSides((side) => replaced[side].map(show));
    // Where the schema is in a request too, this is one cause with that break.
    const found = {
      kind: 'enum-value-replaced',
      topic: 'enum-value-removed',
      details: { from, to },
    };
    report(visit, { ...place, ...found, wider: 'both', hints: hintsFor(replaced.new) });
  }
  for (const side of ['old', 'new'] as const) {
    const done = new Set(replaced?.[side]);
    const values = only[side].filter((value) => !done.has(value));
    const kind = side === 'old' ? 'enum-value-removed' : 'enum-value-added';
    const found = { kind, topic: kind, details: { values: values.map(show) } };
    if (values.length > 0)
      report(visit, { ...place, ...found, wider: side, hints: hintsFor(values) });
  }
}

function replacedAmong(only: Values, oldCount: number): Values | undefined {
  const values = bothSides((side) => only[side].filter((value) => value !== null));
  if (values.old.length === 0 || values.new.length === 0) return undefined;
  if (values.old.length >= oldCount) return values;
  const words = bothSides((side) =>
    values[side].map((value) => ({ value, letters: lettersOf(value) })),
  );
  const isFew = values.old.length * values.new.length <= MAX_COMPARED_PAIRS;
  const byLetters = new Map(words.new.map((word) => [word.letters, word]));
  const pairs = words.old.flatMap(({ value, letters }) => {
    const match =
      byLetters.get(letters) ??
      (isFew ? words.new.find((word) => differByOneLetter(letters, word.letters)) : undefined);
    return match ? [{ old: value, new: match.value }] : [];
  });
  return pairs.length > 0
    ? bothSides((side) => [...new Set(pairs.map((pair) => pair[side]))])
    : undefined;
}

/** Equal for `in_progress`, `IN-PROGRESS` and `inProgress`, and for `authorised` and `authorized`. */
function lettersOf(value: unknown): string {
  if (typeof value !== 'string') return canonical(value);
  return value
    .toLowerCase()
    .replace(/(?<=\p{L})[\s_.-]+|[\s_.-]+(?=\p{L})/gu, '')
    .replace(/(?<=[iy])z/g, 's');
}

/** As `cancelled` and `canceled` do. What has a digit in it is a version or a size, and is another value. */
function differByOneLetter(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  if (long.length !== short.length + 1 || short.length < MIN_LETTERS || /\P{L}/u.test(long))
    return false;
  let at = 0;
  while (at < short.length && short[at] === long[at]) at++;
  return short.slice(at) === long.slice(at + 1);
}

export function show(value: unknown): string {
  return typeof value === 'string' && value !== '' ? value : canonical(value);
}
