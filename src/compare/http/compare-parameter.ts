import type { Parameter } from '../../contract/http.ts';
import { itemSchemas } from '../../contract/items.ts';
import { shapeOf } from '../../contract/shape.ts';
import { ARRAY } from '../../contract/type-set.ts';
import { bothSides } from '../schema/visit.ts';
import { encodingOf } from './media-type.ts';
import type { Pair, Scope } from './scope.ts';
import { areWrittenAlike, changedForm, SCALAR, typesOf } from './wire-form.ts';

/** Compares a parameter or header that both sides have. */
export function compareParameter(scope: Scope, pair: Pair<Parameter>): void {
  const { old, new: current } = pair;
  const noun = scope.direction === 'request' ? 'parameter' : 'header';
  const aliases = [old.name];
  if (old.in === 'path' && old.name !== current.name) {
    const found = { kind: 'path-parameter-renamed', topic: 'name', details: { to: current.name } };
    scope.report({ ...found, aliases, direction: undefined }, ['name']);
  }
  if (old.required !== current.required) {
    const kind = `${noun}-became-${current.required ? 'required' : 'optional'}`;
    scope.report({ kind, topic: 'required', aliases }, ['required']);
  }
  for (const keyword of ['allowEmptyValue', 'allowReserved'] as const) {
    if (old[keyword] === current[keyword]) continue;
    const isTidied = keyword === 'allowEmptyValue' && noun === 'parameter';
    const kind = !old[keyword]
      ? 'constraint-loosened'
      : isTidied
        ? 'empty-value-dropped'
        : 'constraint-tightened';
    const details = { keyword, from: String(old[keyword]), to: String(current[keyword]) };
    scope.report({ kind, topic: keyword, details, aliases }, [keyword]);
  }
  if (areWrittenAlike(old, current) && old.schema.isTwinOf(current.schema)) return;

  const shapes = bothSides((side) => shapeOf(pair[side].schema));
  const form = changedForm(pair, shapes);
  if (form) {
    const found = { kind: 'serialisation-changed', topic: 'serialisation', aliases };
    const keys = ['explode', 'style', 'collectionFormat', 'content'];
    scope.report({ ...found, details: { from: form.old, to: form.new } }, keys);
  }
  const encoding = current.mediaType === undefined ? 'text' : encodingOf(current.mediaType);
  const [item, ...more] = itemSchemas(shapes.new, 0);
  // `?tag=a` is also a list of one.
  const becameList =
    noun === 'parameter' &&
    current.mediaType === undefined &&
    current.style !== 'deepObject' &&
    !(typesOf(shapes.old) & ~SCALAR) &&
    typesOf(shapes.new) === ARRAY &&
    shapes.new.least('minItems') <= 1;
  if (becameList && item && more.length === 0) {
    const details = { from: 'one value', to: 'array' };
    scope.report({ kind: 'type-changed-in-text', topic: 'type', details, aliases }, ['schema']);
    scope.compareSchemas({ old: old.schema, new: item }, encoding);
  } else scope.compareSchemas({ old: old.schema, new: current.schema }, encoding);
}
