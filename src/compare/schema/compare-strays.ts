import { accepts } from '../../contract/accepts.ts';
import type { Keywords } from '../../contract/schema.ts';
import { ANY_TYPE, KINDS, NULL, ONE_OF_EACH_TYPE } from '../../contract/type-set.ts';
import { counterexamples } from '../../witness/counterexample.ts';
import { not } from '../../witness/negations.ts';
import { Search } from '../../witness/search.ts';
import { coreOf } from './core.ts';
import { profileOf } from './profile.ts';
import { report, type Report } from './report-fact.ts';
import { otherSide, type Visit } from './visit.ts';

const STEPS_A_KIND = 60;
const OBJECT_KEYWORD = /properties|^required$|^dependent|^propertyNames$|^type$/i;
const ANNOTATIONS = ['ref', 'allOf', 'anyOf', 'oneOf', 'examples', 'default', 'orNull', 'readOnly'];

/**
 * `properties` with no `type` is compared as an object, but a validator lets values of other types
 * through. This reports a change to those strays, such as `type: object` being written out.
 */
export function compareStrays(visit: Visit, found: Omit<Report, 'kind'>): void {
  for (const side of [visit.sender, visit.receiver]) {
    const [own, other] = [visit.shapes[side], visit.shapes[otherSide(side)]];
    const { branches, declaresNull } = profileOf(own);
    if (branches.every(({ types, meant }) => types === meant)) continue;
    const meant = branches.reduce((set, branch) => set | branch.meant, declaresNull ? NULL : 0);
    const strays = own.only(ANY_TYPE & ~meant);
    const isRejected = (kind: number): boolean => {
      const hints: Keywords[] = [{ allOf: [not(...other.roots)] }];
      const search = new Search(undefined, STEPS_A_KIND);
      return !counterexamples(strays.only(kind), other, hints, search).next().done;
    };
    const whole = ONE_OF_EACH_TYPE.some(
      (value) => accepts(strays, value) && !accepts(other, value),
    );
    if (!whole && !(side === visit.sender && boundsStrays(visit) && KINDS.some(isRejected)))
      continue;
    const kind = side === 'old' ? 'type-stated' : 'type-unstated';
    const isStated = profileOf(other).implied === 0 && whole;
    const details = { ...found.details, phrase: isStated ? undefined : 'strays' };
    report(visit, { ...found, kind, details, topic: 'stated type', wider: side });
    return;
  }
}

/** Whether the receiver says anything that could reject some values of a type and not others. */
function boundsStrays({ shapes, receiver }: Visit): boolean {
  const { branches } = profileOf(shapes[receiver]);
  const isAboutObjects = (key: string): boolean =>
    OBJECT_KEYWORD.test(key) || ANNOTATIONS.includes(key);
  return branches.some(({ shape }) =>
    coreOf(shape).some(({ keywords }) => !Object.keys(keywords).every(isAboutObjects)),
  );
}
