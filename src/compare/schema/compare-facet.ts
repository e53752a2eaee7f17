import { ARRAY, NUMBER, OBJECT, STRING, type TypeSet } from '../../contract/type-set.ts';
import { compareArray } from './compare-array.ts';
import { compareLogic } from './compare-logic.ts';
import { compareNumber } from './compare-number.ts';
import { compareObject } from './compare-object.ts';
import { compareString } from './compare-string.ts';
import { compareUnevaluated } from './compare-unevaluated.ts';
import type { Explorer, Visit } from './visit.ts';

/** Compares the keywords that bear on one kind of value. */
export function compareFacet(visit: Visit, explorer: Explorer, kind: TypeSet): void {
  if (kind === STRING) compareString(visit, explorer);
  if (kind === NUMBER) compareNumber(visit);
  if (kind === ARRAY) compareArray(visit, explorer);
  if (kind === OBJECT) compareObject(visit, explorer);
  compareLogic(visit, explorer, kind);
  compareUnevaluated(visit, explorer, 'conditions');
}
