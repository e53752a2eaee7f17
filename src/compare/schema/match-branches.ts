import { append } from '../../text/append.ts';
import { itemOf } from '../../contract/items.ts';
import { membersOf, propertyOf } from '../../contract/members.ts';
import { nameOf, referenceChain } from '../../contract/references.ts';
import { perShape, shapeOf, type Shape } from '../../contract/shape.ts';
import {
  ARRAY,
  FRACTION,
  namesOfTypes,
  NULL,
  OBJECT,
  type TypeSet,
} from '../../contract/type-set.ts';
import type { Side } from '../../witness/find-witness.ts';
import { profileOf, type Branch } from './profile.ts';
import { tagSetOf, tagsOf } from './tags.ts';

export interface Matching {
  readonly pairs: Record<Side, Branch>[];
  readonly unmatched: Record<Side, Branch[]>;
}

/** What keeps two branches of one kind from being a pair. */
export interface Distinctions {
  readonly tag: string | undefined;
  /** Set where no change of type speaks for fractions, so that integers cannot stand in for them. */
  readonly fractionsCount: boolean;
}

const LEAST_LIKENESS = 0.3;
const MOST_SCORED_PAIRS = 40_000;
const MOST_OUTLINED_BRANCHES = 32;
const OUTLINED = [
  'unknown',
  'format',
  'pattern',
  'minLength',
  'maxLength',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'minItems',
  'maxItems',
] as const;

/** Pairs the branches of one kind by meaning, never by position. */
export function matchBranches(
  branches: Record<Side, readonly Branch[]>,
  kind: TypeSet,
  { tag, fractionsCount }: Distinctions,
): Matching {
  const left = { old: new Set(branches.old), new: new Set(branches.new) };
  const pairs: Matching['pairs'] = [];
  const alone = branches.old.length === 1 || branches.new.length === 1;
  const canPair = (old: Branch, current: Branch): boolean => {
    if (fractionsCount && (old.types ^ current.types) & FRACTION) return false;
    const [a, b] = [tagsOf(old, tag), tagsOf(current, tag)];
    return !a || !b || a.some((key) => b.includes(key));
  };
  const pair = (old: Branch, current: Branch): void => {
    if (!left.old.has(old) || !left.new.has(current)) return;
    pairs.push({ old, new: current });
    left.old.delete(old);
    left.new.delete(current);
  };
  const pairBy = (keyOf: (branch: Branch) => string | undefined, duplicatesToo = false): void => {
    if (left.old.size === 0 || left.new.size === 0) return;
    const [olds, news] = [groupBy(left.old, keyOf), groupBy(left.new, keyOf)];
    for (const [key, group] of olds) {
      const others = news.get(key) ?? [];
      if (!duplicatesToo && (group.length > 1 || others.length > 1)) continue;
      for (const [index, old] of group.entries()) {
        const current = others[index];
        if (current && canPair(old, current)) pair(old, current);
      }
    }
  };

  const [onlyOld, onlyNew] = [branches.old[0], branches.new[0]];
  if (onlyOld && onlyNew && branches.old.length + branches.new.length === 2) {
    if (kind === OBJECT || canPair(onlyOld, onlyNew)) {
      return { pairs: [{ old: onlyOld, new: onlyNew }], unmatched: { old: [], new: [] } };
    }
  }
  pairBy((branch) => tagSetOf(branch, tag));
  const surface = ({ shape }: Branch): string => features(shape, 0).join();
  pairBy((branch) => nameOfBranch(branch)?.concat(surface(branch)));
  // Looking deeper is costly, and only of use where the surfaces agree.
  const surfaces = [left.old, left.new].map((side) => new Set([...side].map(surface)));
  const deep = (branch: Branch, depth: number): string | undefined =>
    surfaces.every((seen) => seen.has(surface(branch)))
      ? features(branch.shape, depth).join()
      : undefined;
  pairBy((branch) => deep(branch, 1)?.concat(nameOfBranch(branch) ?? ''));
  pairBy((branch) => deep(branch, 2)?.concat(definitionOf(branch, kind)));
  for (const old of left.old.size * left.new.size <= MOST_SCORED_PAIRS ? left.old : []) {
    const isIdentical = (other: Branch): boolean =>
      !!other.branch && !!old.branch?.isTwinOf(other.branch) && deep(old, 2) === deep(other, 2);
    const current = [...left.new].find(isIdentical);
    if (current && canPair(old, current)) pair(old, current);
  }
  pairBy((branch) => deep(branch, 2), true);
  pairBy(nameOfBranch);
  pairBy(({ shape }) => [...membersOf(shape).properties.keys()].sort().join() || undefined);
  if (left.old.size * left.new.size <= MOST_SCORED_PAIRS) {
    const scored = [...left.old]
      .flatMap((old) => [...left.new].map((current) => ({ old, current })))
      .filter(({ old, current }) => canPair(old, current))
      .map((each) => ({ ...each, score: likeness(each.old.shape, each.current.shape, kind) }))
      .filter(({ score }) => alone || kind !== OBJECT || score >= LEAST_LIKENESS);
    for (const { old, current } of scored.sort((a, b) => b.score - a.score)) pair(old, current);
  }
  return { pairs, unmatched: { old: [...left.old], new: [...left.new] } };
}

export function nameOfBranch({ branch }: Branch): string | undefined {
  const title = branch?.wording.get('title')?.value;
  return (branch && nameOf(branch)) ?? (typeof title === 'string' ? title : undefined);
}

/** Where the schema that a branch or its items refer to is written. Two files may use one name. */
function definitionOf({ branch, shape }: Branch, kind: TypeSet): string {
  const schema = kind === ARRAY ? shape.all('items')[0] : branch;
  const origin = schema && referenceChain(schema).slice(1).at(-1)?.origin;
  return origin ? `${origin.file}#${origin.pointer}` : '';
}

function groupBy(
  branches: Iterable<Branch>,
  keyOf: (branch: Branch) => string | undefined,
): Map<string, Branch[]> {
  const groups = new Map<string, Branch[]>();
  for (const branch of branches) {
    const key = keyOf(branch);
    if (key !== undefined) append(groups, key, branch);
  }
  return groups;
}

/** A text that is equal for shapes that are equal down to some depth. */
function outline(shape: Shape, depth: number): string {
  const { branches } = profileOf(shape);
  if (branches.length > MOST_OUTLINED_BRANCHES) return `${branches.length} branches`;
  return [...new Set(branches.flatMap((branch) => features(branch.shape, depth)))].sort().join(' ');
}

const knownFeatures = perShape((): (readonly string[])[] => []);

function features(shape: Shape, depth: number): readonly string[] {
  return (knownFeatures(shape)[depth] ??= listFeatures(shape, depth));
}

function listFeatures(shape: Shape, depth: number): string[] {
  const { properties, required } = membersOf(shape);
  const found = [
    ...namesOfTypes(shape.types & ~NULL),
    ...(shape.all('additionalProperties').some(({ keywords }) => keywords.never) ? ['closed'] : []),
    ...OUTLINED.flatMap((keyword) => shape.all(keyword).map((value) => `${keyword}=${value}`)),
    ...[...(shape.values?.keys() ?? [])].map((key) => `=${key}`),
    ...[...required.keys()].map((name) => `!${name}`),
  ];
  for (const name of properties.keys()) {
    found.push(depth > 0 ? `.${name}(${outline(propertyOf(shape, name), depth - 1)})` : `.${name}`);
  }
  if (depth > 0 && shape.holder('items')) found.push(`[${outline(itemOf(shape, 0), depth - 1)}]`);
  for (const not of depth > 0 ? shape.all('not') : [])
    found.push(`-${outline(shapeOf(not), depth - 1)}`);
  return found.sort();
}

/** From 0 to 1. Objects are alike by their property names first, and arrays by their items. */
export function likeness(a: Shape, b: Shape, kind: TypeSet): number {
  if (kind === ARRAY) {
    const [x, y] = [a, b].map((shape) => profileOf(itemOf(shape, 0)).branches[0]?.shape);
    const items = x && y && x.types & y.types ? likeness(x, y, x.types & OBJECT) : 0;
    return 0.8 * items + 0.2 * overlap(features(a, 0), features(b, 0));
  }
  const detail = (): number => overlap(features(a, 1), features(b, 1));
  if (kind !== OBJECT) return detail();
  const [x = [], y = []] = [a, b].map((shape) => [...membersOf(shape).properties.keys()]);
  const names = x.length === 0 && y.length === 0 ? 1 : overlap(x, y);
  // The details only break ties between objects that have most of their names in common.
  return 0.8 * names + 0.2 * (names > 0.7 ? detail() : 0);
}

function overlap(a: readonly string[], b: readonly string[]): number {
  const all = new Set([...a, ...b]).size;
  return all === 0 ? 1 : (new Set(a).size + new Set(b).size - all) / all;
}
