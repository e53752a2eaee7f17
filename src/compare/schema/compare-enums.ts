import { accepts } from '../../contract/accepts.ts';
import { floorDivide, times, toNumber } from '../../contract/fraction.ts';
import { rangeOf } from '../../contract/number-range.ts';
import { matches } from '../../contract/pattern.ts';
import type { Shape } from '../../contract/shape.ts';
import { BOOLEAN, NULL, NUMBER, typeOfValue, type TypeSet } from '../../contract/type-set.ts';
import { unionsOf } from '../../contract/unions.ts';
import { canonical } from '../../text/json.ts';
import type { Side } from '../../witness/find-witness.ts';
import { profileOf, type Branch } from './profile.ts';
import { breaking, report, reportUndecided } from './report-fact.ts';
import { reportListedValues, show } from './report-values.ts';
import { bothSides, isText, otherSide, type Visit } from './visit.ts';

const MOST_ENUMERATED = 1_000n;
const PLAIN_KEYWORDS = new Set(['enum', 'type', 'nullable', 'anyOf', 'ref', 'default', 'examples']);

/** The values that a side lists, for the kinds that both sides have. */
export class Listing {
  readonly values = new Map<string, unknown>();
  /** The kinds that have no values but these. */
  finite: TypeSet = 0;
  private readonly shape: Shape;

  constructor(shape: Shape) {
    this.shape = shape;
  }

  /** Lists what the branches of one kind list, and gives back the others. */
  add(branches: readonly Branch[], kind: TypeSet, enumerate: boolean): Branch[] {
    const unlisted: Branch[] = [];
    for (const branch of branches) {
      const values = valuesOf(branch.shape, kind, enumerate);
      if (!values) unlisted.push(branch);
      const plain = values && isPlain(this.shape, branch);
      for (const value of values ?? []) {
        if (!(typeOfValue(value) & kind)) continue;
        if (plain ? typeOfValue(value) & branch.types : accepts(this.shape, value)) {
          this.values.set(canonical(value), value);
        }
      }
    }
    if (unlisted.length === 0) this.finite |= kind;
    return unlisted;
  }

  accepts(key: string, value: unknown): boolean {
    if (this.values.has(key)) return true;
    return !(typeOfValue(value) & this.finite) && accepts(this.shape, value);
  }
}

/** Whether a listed value needs no further check, which in a large union would cost a pass each. */
function isPlain(shape: Shape, branch: Branch): boolean {
  const listsOnly = branch.shape.parts.every(({ keywords }) =>
    Object.keys(keywords).every((key) => PLAIN_KEYWORDS.has(key)),
  );
  return listsOnly && unionsOf(shape).every(({ keyword }) => keyword === 'anyOf');
}

function valuesOf(shape: Shape, kind: TypeSet, enumerate: boolean): Iterable<unknown> | undefined {
  if (shape.values) return shape.values.values();
  if (kind === BOOLEAN) return [true, false];
  if (kind !== NUMBER || !enumerate) return undefined;
  const { lower, upper, step } = rangeOf(shape);
  if (!lower || !upper || !step) return undefined;
  const [first, last] = [floorDivide(lower.at, step), floorDivide(upper.at, step)];
  if (last - first > MOST_ENUMERATED) return undefined;
  const length = Number(last - first) + 1;
  return Array.from({ length }, (_, index) => toNumber(times(step, first + BigInt(index))));
}

/** Reports the listed values that the other side rejects, and an enum that only one side has. */
export function compareEnums(
  visit: Visit,
  listings: Record<Side, Listing>,
  extraTypes: Record<Side, TypeSet>,
): void {
  const holders = bothSides((side) => {
    const shape = visit.shapes[side];
    const [only, ...others] = profileOf(shape).branches.filter((branch) => branch.shape.values);
    const union = others.length > 0 ? only?.union?.holder : undefined;
    return union ?? (only?.shape ?? shape).holders('enum').at(-1);
  });
  const place = { holders, keywords: ['enum', 'const', 'oneOf', 'anyOf'] };
  const rejectedOf = (side: Side): unknown[] => {
    const other = otherSide(side);
    const rejected = [...listings[side].values]
      .filter(
        ([key, v]) => !(typeOfValue(v) & extraTypes[side]) && !listings[other].accepts(key, v),
      )
      .map(([, value]) => value);
    const [own, theirs] = [profileOf(visit.shapes[side]), profileOf(visit.shapes[other])];
    const forgotten = theirs.declaresNull && !theirs.acceptsNull && !(extraTypes[side] & NULL);
    const listsAll = own.branches.every(({ shape }) => shape.values);
    return own.acceptsNull && forgotten && listsAll && !isText(visit.channel)
      ? [...rejected, null]
      : rejected;
  };
  reportListedValues(visit, bothSides(rejectedOf), listings.old.values.size, place);
  for (const side of ['old', 'new'] as const) {
    const other = otherSide(side);
    if (listings[other].finite & ~listings[side].finite) {
      const values = [...listings[other].values.values()];
      report(visit, {
        ...place,
        kind: side === 'old' ? 'enum-introduced' : 'enum-dropped',
        topic: 'enum',
        details: { values: values.map(show) },
        wider: side,
        hints: () => [breaking({ enum: values })],
      });
    }
  }
  checkPatternsAreUnderstood(visit, listings[visit.sender]);
}

/** A listed value is not known to pass a new pattern that cannot be run. */
function checkPatternsAreUnderstood(visit: Visit, sent: Listing): void {
  const texts = [...sent.values.values()].filter((value) => typeof value === 'string');
  if (texts.length === 0) return;
  const patterns = bothSides((side) =>
    profileOf(visit.shapes[side]).branches.flatMap(({ shape }) => shape.all('pattern')),
  );
  const isUnknown = (pattern: string): boolean =>
    !patterns[visit.sender].includes(pattern) &&
    texts.some((t) => matches(pattern, t) === undefined);
  if (patterns[visit.receiver].some(isUnknown)) reportUndecided(visit, 'pattern', {});
}
