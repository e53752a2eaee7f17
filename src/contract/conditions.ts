import type { Schema } from './schema.ts';
import type { Shape } from './shape.ts';
import { ANYTHING, syntheticSchema } from './synthetic-schema.ts';

/** `if`, `dependentRequired` and `dependentSchemas`, in one form. */
export interface Condition {
  /** Names it in `Shape.settled`. */
  readonly key: string;
  readonly holder: Schema;
  readonly keyword: 'if' | 'dependentRequired' | 'dependentSchemas';
  /** The property whose presence sets off a dependency. */
  readonly trigger: string | undefined;
  readonly if: Schema;
  /** The opposite of `if`. */
  readonly unless: Schema;
  readonly then: Schema;
  readonly else: Schema;
}

const known = new WeakMap<Schema, readonly Condition[]>();

export function ownConditions(holder: Schema): readonly Condition[] {
  const { keywords } = holder;
  if (!keywords.if && !keywords.dependentRequired && !keywords.dependentSchemas) return [];
  let conditions = known.get(holder);
  if (!conditions) known.set(holder, (conditions = readConditions(holder)));
  return conditions;
}

export function openConditionsOf(shape: Shape): readonly Condition[] {
  return shape.parts.flatMap(ownConditions).filter(({ key }) => !shape.settled.has(key));
}

function readConditions(holder: Schema): Condition[] {
  const { keywords } = holder;
  const conditions: Condition[] = [];
  const add = (
    keyword: Condition['keyword'],
    test: Schema,
    then: Schema,
    trigger?: string,
  ): void => {
    conditions.push({
      key: `${holder.id}:if${conditions.length}`,
      holder,
      keyword,
      trigger,
      if: test,
      unless: syntheticSchema({ not: test }, holder),
      then,
      else: (keyword === 'if' && keywords.else) || ANYTHING,
    });
  };
  const has = (name: string): Schema =>
    syntheticSchema({ type: ['object'], required: [name] }, holder);
  if (keywords.if) add('if', keywords.if, keywords.then ?? ANYTHING);
  for (const [name, required] of keywords.dependentRequired ?? []) {
    add('dependentRequired', has(name), syntheticSchema({ required }, holder), name);
  }
  for (const [name, schema] of keywords.dependentSchemas ?? []) {
    add('dependentSchemas', has(name), schema, name);
  }
  return conditions;
}
