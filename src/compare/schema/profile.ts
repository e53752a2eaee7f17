import { accepts } from '../../contract/accepts.ts';
import { alternativesOf, type Alternative } from '../../contract/alternatives.ts';
import { isMultiple, ONE } from '../../contract/fraction.ts';
import { writtenStep } from '../../contract/number-range.ts';
import { perShape, shapeOf, type Shape } from '../../contract/shape.ts';
import {
  ARRAY,
  FRACTION,
  NULL,
  NUMBER,
  OBJECT,
  ONE_OF_EACH_TYPE,
  typeOfValue,
  typeSetOf,
  type TypeSet,
} from '../../contract/type-set.ts';
import { isNullBranch } from '../../contract/unions.ts';
import { asserts } from './core.ts';

export interface Branch extends Alternative {
  /** The types of its values, null aside. */
  readonly types: TypeSet;
  /** As `types`, but a schema that has only object keywords is taken to mean objects; so for arrays. */
  readonly meant: TypeSet;
  /** The types that it says it has, which an `enum` may not use up. */
  readonly declared: TypeSet;
}

/** A shape's alternatives, and whether it accepts null. */
export interface Profile {
  readonly branches: readonly Branch[];
  readonly acceptsNull: boolean;
  /** Whether null is meant: accepted on purpose, or `nullable` beside an `enum` that forgets it. */
  readonly meansNull: boolean;
  /** Also set where `type` lists null and an `enum` leaves it out. */
  readonly declaresNull: boolean;
  /** Whether some branch neither states nor implies a type. */
  readonly isUntyped: boolean;
  /** The types of a schema that states none and only implies them. */
  readonly implied: TypeSet;
}

const OBJECT_KEYWORDS = [
  'properties',
  'required',
  'additionalProperties',
  'patternProperties',
] as const;
const ARRAY_KEYWORDS = ['items', 'prefixItems'] as const;

export const profileOf = perShape((shape): Profile => {
  const branches = alternativesOf(shape)
    .map(describe)
    .filter(({ types }) => types !== 0);
  const acceptsNull = accepts(shape, null);
  const allImplied = branches.length > 0 && branches.every(({ types, meant }) => types !== meant);
  const onPurpose = acceptsNull && (!allImplied || shape.is('orNull') || hasNullBranch(shape));
  const listing = branches.length === 1 && shape.values && (statedTypes(shape) ?? 0) & NULL;
  const meansNull = onPurpose || (!!listing && !!shape.holder('nullable'));
  const isUntyped = branches.some(
    (b) => b.types === b.meant && !b.shape.values && !b.shape.holder('type'),
  );
  const implied = allImplied ? branches.reduce((set, { meant }) => set | meant, 0) : 0;
  const declaresNull = meansNull || !!listing;
  return { branches, acceptsNull, meansNull, declaresNull, isUntyped, implied };
});

function hasNullBranch(shape: Shape): boolean {
  const branches = [...shape.all('anyOf'), ...shape.all('oneOf')].flat();
  return branches.some((branch) => isNullBranch(branch) || shapeOf(branch).is('orNull'));
}

function statedTypes(shape: Shape): TypeSet | undefined {
  const lists = shape.all('type');
  return lists.length === 0 ? undefined : lists.reduce((set, l) => set & typeSetOf(l), shape.mask);
}

function describe(alternative: Alternative): Branch {
  const { shape } = alternative;
  const allowed = ~NULL & ~excludedTypes(shape);
  const step = writtenStep(shape);
  const types = shape.types & allowed & ~(step && isMultiple(step, ONE) ? FRACTION : 0);
  const stated = statedTypes(shape);
  const implied =
    (shape.hasAny(OBJECT_KEYWORDS) ? OBJECT : 0) | (shape.hasAny(ARRAY_KEYWORDS) ? ARRAY : 0);
  const meant = (stated === undefined && !shape.values && types & implied) || types;
  const declared = (stated ?? (shape.values && types & NUMBER ? types | NUMBER : meant)) & allowed;
  return { ...alternative, types, meant, declared };
}

/** The types that a `not` rules out whole. */
function excludedTypes(shape: Shape): TypeSet {
  const isTypeOnly = ({ shape: inner }: Alternative): boolean =>
    !inner.parts.some((part) => asserts(part, 'type'));
  let excluded = 0;
  for (const forbidden of shape.all('not')) {
    const all = alternativesOf(shapeOf(forbidden));
    const isExact = all.every(isTypeOnly);
    const whole = all.filter((one) => isTypeOnly(one) && (isExact || !one.shape.holder('oneOf')));
    for (const value of ONE_OF_EACH_TYPE) {
      if (whole.some((one) => accepts(one.shape, value))) excluded |= typeOfValue(value);
    }
  }
  return excluded;
}
