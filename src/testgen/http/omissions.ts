import type { Operation } from '../../contract/http.ts';
import { itemOf } from '../../contract/items.ts';
import { membersOf, propertyOf } from '../../contract/members.ts';
import { shapeOf, type Shape } from '../../contract/shape.ts';
import { isRecord, type Json } from '../../text/json.ts';
import { PLACES } from './parameters.ts';
import { shapeFor } from './values.ts';
import type { ValidRequest, Variant } from './variants.ts';
import { isRefused } from './verdict.ts';
import { arriving, isAlwaysSent } from './wire.ts';

type Path = readonly (string | number)[];

/** A required part, without which the spec refuses a request that is otherwise valid. */
export interface Omission {
  readonly variant: Variant;
  /** Such as `body field lines[0].sku`. */
  readonly what: string;
  /** The arguments of the generated `without`. */
  readonly place: Path;
  readonly skip?: string;
}

const NOUNS = { query: 'query parameter', headers: 'header', cookies: 'cookie' } as const;

export function omissionsOf(operation: Operation, variants: readonly Variant[]): Omission[] {
  const [variant] = variants.filter(({ request }) => request);
  if (!variant?.request) return [];
  const omissions: Omission[] = [];
  const fixedQuery = new URLSearchParams(/\?([^#]*)/.exec(operation.path)?.[1]);
  for (const { name, required, in: location } of variant.request.parameters.keys()) {
    const place = PLACES[location];
    // Without a path parameter, the request is one for another operation.
    if (!required || place === 'path' || (place === 'query' && fixedQuery.has(name))) continue;
    const skip = place === 'headers' && isAlwaysSent(name) ? 'fetch always sends it' : undefined;
    omissions.push({ variant, what: `${NOUNS[place]} ${name}`, place: [place, name], skip });
  }
  const { body } = variant.request;
  // Many servers read no body as an empty object, and may where that is valid.
  if (body && operation.body?.required && isRefused(body.form.schema, {})) {
    omissions.push({ variant, what: 'a body', place: ['body'] });
  }
  const seen = new Set<string>();
  const hasBranches = variants.some(({ isBranch }) => isBranch);
  for (const one of variants.toSorted((a, b) => Number(b.isBranch) - Number(a.isBranch))) {
    if (one.request?.body?.form !== body?.form) continue;
    for (const path of requiredFields(operation, one.request?.body)) {
      const field = fieldName(path);
      const isNew = seen.size < seen.add(field).size;
      if (!isNew && !one.isBranch) continue;
      const what = `body field ${field}${hasBranches ? one.suffix : ''}`;
      omissions.push({ variant: one, what, place: ['body', ...path] });
    }
  }
  return omissions;
}

/** Only those whose absence makes the whole body invalid: another branch may do without one. */
function requiredFields(operation: Operation, body: ValidRequest['body']): Path[] {
  if (!body || body.form.kind === 'raw') return [];
  return [...requiredPaths(shapeOf(body.form.schema), body.value)].filter((path) => {
    const rest = without(body.value, path);
    if (body.form.channel === 'json') return isRefused(body.form.schema, rest);
    const sent = arriving(rest);
    if (sent === undefined && !operation.body?.required) return false;
    return isRefused(body.form.schema, sent ?? {}) && isRefused(body.form.schema, rest);
  });
}

function* requiredPaths(shape: Shape, value: Json | undefined): Generator<Path> {
  if (typeof value !== 'object' || value === null) return;
  const holder = shapeFor(shape, value);
  if (!isRecord(value)) {
    for (const path of requiredPaths(itemOf(holder, 0), value[0])) yield [0, ...path];
    return;
  }
  for (const [name, item] of Object.entries(value)) {
    if (membersOf(holder).required.has(name)) yield [name];
    for (const path of requiredPaths(propertyOf(holder, name), item)) yield [name, ...path];
  }
}

function without(value: Json, [step, ...rest]: Path): Json {
  if (Array.isArray(value))
    return value.map((item, i) => (i === step ? without(item, rest) : item));
  if (!isRecord(value)) return value;
  const kept = Object.entries(value).filter(([name]) => name !== step || rest.length > 0);
  return Object.fromEntries(
    kept.map(([name, item]) => [name, name === step ? without(item, rest) : item]),
  );
}

function fieldName(path: Path): string {
  const steps = path.map((step, i) =>
    typeof step === 'number' ? `[${step}]` : i > 0 ? `.${step}` : step,
  );
  return steps.join('');
}
