import { accepts } from '../../contract/accepts.ts';
import { alternativesOf, type Alternative } from '../../contract/alternatives.ts';
import type { Keywords } from '../../contract/schema.ts';
import { perShape, shapeOf, type Shape } from '../../contract/shape.ts';
import {
  ANY_TYPE,
  ARRAY,
  NULL,
  NUMBER,
  OBJECT,
  typeSetOf,
  type TypeSet,
} from '../../contract/type-set.ts';
import { coreOf } from './core.ts';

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
  /** Whether it accepts null on purpose, not merely for want of a `type`. */
  readonly meansNull: boolean;
  /** Also set where `type` allows null and an `enum` forgets it. */
  readonly declaresNull: boolean;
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
  const meansNull = acceptsNull && (!allImplied || shape.is('orNull') || hasNullBranch(shape));
  const forgets = ({ shape: inner }: Branch): boolean =>
    inner.values !== undefined && ((statedTypes(inner) ?? 0) & NULL) !== 0;
  const declaresNull = meansNull || (branches.length === 1 && branches.every(forgets));
  return { branches, acceptsNull, meansNull, declaresNull };
});

function hasNullBranch(shape: Shape): boolean {
  const branches = [...shape.all('anyOf'), ...shape.all('oneOf')].flat();
  return branches.some((branch) => shapeOf(branch).types === NULL || shapeOf(branch).is('orNull'));
}

function statedTypes(shape: Shape): TypeSet | undefined {
  const lists = shape.all('type');
  return lists.length === 0 ? undefined : lists.reduce((set, l) => set & typeSetOf(l), shape.mask);
}

function describe(alternative: Alternative): Branch {
  const { shape } = alternative;
  const allowed = ~NULL & ~excludedTypes(shape);
  const types = shape.types & allowed;
  const stated = statedTypes(shape);
  const has = (keywords: readonly (keyof Keywords)[]): boolean =>
    keywords.some((keyword) => shape.holder(keyword));
  const implied = (has(OBJECT_KEYWORDS) ? OBJECT : 0) | (has(ARRAY_KEYWORDS) ? ARRAY : 0);
  const meant = (stated === undefined && !shape.values && types & implied) || types;
  const declared = (stated ?? (shape.values && types & NUMBER ? types | NUMBER : meant)) & allowed;
  return { ...alternative, types, meant, declared };
}

/** The types that a `not` rules out whole. */
function excludedTypes(shape: Shape): TypeSet {
  let excluded = 0;
  for (const forbidden of shape.all('not')) {
    const inner = shapeOf(forbidden);
    const onlyTypes = coreOf(inner).every(
      ({ keywords }) => Object.keys(keywords).join() === 'type',
    );
    if (onlyTypes && !inner.holder('anyOf') && !inner.holder('oneOf')) excluded |= inner.types;
  }
  return excluded & ANY_TYPE;
}
