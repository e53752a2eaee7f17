import type { Parameter } from '../../contract/http.ts';
import type { Origin } from '../../contract/origin.ts';
import { shapeOf } from '../../contract/shape.ts';
import type { Side } from '../../witness/find-witness.ts';
import type { Step } from '../change.ts';
import { findRenames, RENAME_CONFIDENCE, type Likeness } from '../find-renames.ts';
import { bothSides, otherSide } from '../schema/visit.ts';
import { compareParameter } from './compare-parameter.ts';
import { positionIn } from './path-template.ts';
import type { Pair, Scope } from './scope.ts';
import { spreadParameter } from './spread-parameters.ts';

export interface ParameterLists extends Pair<readonly Parameter[]> {
  /** The path templates, where the lists are an operation's. Without them they are headers. */
  readonly paths?: Pair<string>;
}

/** Compares the parameters of two operations, or the headers of two responses. */
export function compareParameters(scope: Scope, lists: ParameterLists): void {
  const { paths } = lists;
  // Where a template came or went, the others have moved, but keep their names.
  const byName = paths?.old.split('{').length !== paths?.new.split('{').length;
  const keyOf = (side: Side, { name, in: location }: Parameter): string => {
    const position = location === 'path' && !byName ? positionIn(paths?.[side] ?? '', name) : -1;
    if (location === 'querystring') return location;
    return `${location} ${position >= 0 ? `{${position}}` : location === 'header' ? name.toLowerCase() : name}`;
  };
  const written = bothSides((side) => new Set(lists[side].map((p) => keyOf(side, p))));
  const byKey = bothSides((side) => {
    const spread = lists[side].flatMap((parameter) =>
      written[otherSide(side)].has(keyOf(side, parameter)) ? parameter : spreadParameter(parameter),
    );
    return new Map(spread.map((parameter) => [keyOf(side, parameter), parameter]));
  });
  const stepTo = ({ name, in: location }: Parameter): Step =>
    paths ? { to: 'parameter', in: location, name } : { to: 'header', name };
  const labelOf = (parameter: Parameter): string =>
    `${scope.label} ${parameter.in}.${parameter.name}`;
  const enter = (pair: Pair<Parameter>): Scope =>
    scope.enter(stepTo(pair.old), pair, sharedLabel(pair) ?? labelOf(pair.old));

  for (const [key, old] of byKey.old) {
    const current = byKey.new.get(key);
    if (current) compareParameter(enter({ old, new: current }), { old, new: current });
  }
  // A path parameter comes and goes with the path, whose change is reported by itself.
  const only = bothSides((side) =>
    [...byKey[side]].filter(([key]) => !byKey[otherSide(side)].has(key)).map(([, p]) => p),
  );
  const left = bothSides((side) => new Set(only[side].filter((p) => p.in !== 'path')));
  const isRequest = scope.direction === 'request';
  const renames = isRequest
    ? findRenames([...left.old], [...left.new], (a, b) => likeness(scope, a, b))
    : [];
  for (const { removed: old, added } of renames) {
    left.old.delete(old);
    left.new.delete(added);
    enter({ old, new: added }).report({
      kind: 'parameter-renamed',
      topic: 'name',
      details: { to: `${added.in}.${added.name}` },
      confidence: RENAME_CONFIDENCE,
      removed: added.required ? undefined : lifecyclePlaces(old),
    });
  }
  for (const side of ['old', 'new'] as const) {
    for (const parameter of left[side]) {
      const found = {
        kind: kindOf(side, parameter, isRequest),
        topic: `${parameter.in} ${parameter.name}`,
        subject: labelOf(parameter),
        aliases: [parameter.name],
        member: stepTo(parameter),
        removed: side === 'old' ? lifecyclePlaces(parameter) : undefined,
      };
      scope.reportPart(side, parameter, found, [paths ? 'parameters' : 'headers']);
    }
  }
}

/** Code generators often put a parameter's marks on its schema. */
function lifecyclePlaces({ origins, schema }: Parameter): Origin[] {
  return [...origins, schema.origin];
}

function kindOf(side: Side, { required }: Parameter, isRequest: boolean): string {
  if (!isRequest)
    return side === 'new' ? 'header-added' : `${required ? 'required-' : ''}header-removed`;
  return side === 'old' ? 'parameter-removed' : `${required ? 'required-' : ''}parameter-added`;
}

/** A parameter that is defined once for many operations is not named after one of them. */
function sharedLabel({ old, new: current }: Pair<Parameter>): string | undefined {
  return old.origins.length > 1 && current.origins.length > 1 ? `${old.in}.${old.name}` : undefined;
}

function likeness({ ledger }: Scope, old: Parameter, current: Parameter): Likeness {
  const [a, b] = [shapeOf(old.schema), shapeOf(current.schema)];
  const description = ({ wording }: Parameter): unknown => wording.get('description')?.value;
  return {
    names: [old.name.replace(/^x-/i, ''), current.name.replace(/^x-/i, '')],
    descriptions: [description(old), description(current)],
    bothRequired: old.required && current.required,
    haveSameValues: () =>
      old.name === current.name ||
      ledger.schemas.obstacles(a, b).length + ledger.schemas.obstacles(b, a).length === 0,
  };
}
