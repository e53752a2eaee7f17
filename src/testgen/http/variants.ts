import type { Operation, Parameter } from '../../contract/http.ts';
import type { Json, JsonObject } from '../../text/json.ts';
import { bodyFormsOf, bodyFromExample, buildBody, emptyForm, type BodyForm } from './bodies.ts';
import { branchesOf } from './branches.ts';
import {
  checked,
  isNeeded,
  ownParameters,
  PLACES,
  templateNames,
  usualValue,
} from './parameters.ts';

export interface ValidRequest {
  readonly parameters: ReadonlyMap<Parameter, Json>;
  readonly body: { readonly form: BodyForm; readonly value: Json } | undefined;
}

/** One happy path. */
export interface Variant {
  /** The example's, branch's or media type's name; undefined for the only one. */
  readonly name: string | undefined;
  /** How its title ends, such as ` for example gift`. */
  readonly suffix: string;
  /** Whether it has required fields of its own. */
  readonly isBranch: boolean;
  /** Undefined where no valid request could be made. */
  readonly request: ValidRequest | undefined;
}

export interface Variants {
  readonly variants: readonly Variant[];
  /** The named examples that are not valid, as `example "x" of the body`. */
  readonly unused: readonly string[];
}

type Body = ValidRequest['body'];

export const NO_REQUEST: Variant = {
  name: undefined,
  suffix: '',
  isBranch: false,
  request: undefined,
};

export function variantsOf(operation: Operation): Variants {
  const parameters = ownParameters(operation);
  const usual = new Map<Parameter, Json>();
  for (const parameter of parameters.filter(isNeeded)) {
    const value = usualValue(parameter);
    if (value === undefined) return { variants: [NO_REQUEST], unused: [] };
    usual.set(parameter, value);
  }
  const required = operation.body?.required ?? false;
  const forms = /^(GET|HEAD)$/.test(operation.verb) ? [] : bodyFormsOf(operation);
  const usable = forms.flatMap((form) => usualBody(form, required) ?? []);
  const [first] = usable;
  const request = (body: Body, values = usual): ValidRequest | undefined => {
    const isEmpty = body?.form.channel === 'form' && Object.keys(body.value ?? {}).length === 0;
    if (!body && required) return undefined;
    return { parameters: values, body: isEmpty && !required ? undefined : body };
  };
  const as = (form: BodyForm): string =>
    form === (first?.form ?? forms[0]) ? '' : ` as ${form.type}`;

  const variants: Variant[] = [];
  const unused: string[] = [];
  const named = namedValues(parameters, usual, unused);
  const addExample = (name: string, body: Body): void => {
    const suffix = ` for example ${name}${body ? as(body.form) : ''}`;
    variants.push({ name, suffix, isBranch: false, request: request(body, named.get(name)) });
  };
  for (const form of forms) {
    const before = variants.length;
    for (const { name, value: example } of form.media.examples) {
      if (name === undefined) continue;
      const value = bodyFromExample(form, example);
      if (value === undefined) unused.push(`example ${JSON.stringify(name)} of the body`);
      else addExample(name, { form, value });
    }
    const body = usable.find((candidate) => candidate.form === form);
    const hasPlainExample = form.media.examples.some(({ name }) => name === undefined);
    const branches = form.kind === 'raw' ? [] : branchesOf(form.schema);
    if (body && variants.length === before && (branches.length === 0 || hasPlainExample)) {
      const name = as(form) ? form.kind : undefined;
      variants.push({ name, suffix: as(form), isBranch: false, request: request(body) });
    }
    for (const { name, shape } of branches) {
      const value = buildBody(form, shape);
      const built = value === undefined ? undefined : request({ form, value });
      variants.push({ name, suffix: ` for ${name}${as(form)}`, isBranch: true, request: built });
    }
  }
  const isPlainNeeded = variants.length === 0 || (first && !variants.some((one) => one.request));
  // Named examples of needed parameters stand in for the plain request.
  const isCovered = [...named.values()].some((values) => values.size === usual.size);
  if (isPlainNeeded && !isCovered) variants.unshift({ ...NO_REQUEST, request: request(first) });
  for (const name of named.keys()) {
    if (!variants.some((one) => one.name === name && !one.isBranch)) addExample(name, first);
  }
  return { variants, unused };
}

function usualBody(form: BodyForm, required: boolean): Body {
  for (const example of form.media.examples) {
    const value = bodyFromExample(form, example.value);
    if (value !== undefined) return { form, value };
  }
  let value = required ? undefined : emptyForm(form);
  if (value === undefined) value = buildBody(form);
  if (value === undefined) value = emptyForm(form);
  return value === undefined ? undefined : { form, value };
}

/** For each name that parameters give to an example: the usual values, with those in their place. */
function namedValues(
  parameters: readonly Parameter[],
  usual: ReadonlyMap<Parameter, Json>,
  unused: string[],
): Map<string, Map<Parameter, Json>> {
  const named = new Map<string, Map<Parameter, Json>>();
  for (const parameter of parameters) {
    for (const { name, value: example } of parameter.examples) {
      if (name === undefined) continue;
      const value = checked(parameter, example);
      if (value === undefined) unused.push(`example ${JSON.stringify(name)} of ${parameter.name}`);
      else named.set(name, (named.get(name) ?? new Map(usual)).set(parameter, value));
    }
  }
  return named;
}

/** The request as the generated `arrange` takes it. */
export function requestLiteral(
  operation: Operation,
  { parameters, body }: ValidRequest,
): JsonObject {
  const places = [...new Set(Object.values(PLACES))].flatMap((place): [string, Json][] => {
    // A variable of the path that the spec does not declare takes any text.
    const defaults = place === 'path' ? templateNames(operation).map((name) => [name, '1']) : [];
    const given = [...parameters].filter(([parameter]) => PLACES[parameter.in] === place);
    const entries = [...defaults, ...given.map(([{ name }, value]) => [name, value])];
    return entries.length > 0 ? [[place, Object.fromEntries(entries) as JsonObject]] : [];
  });
  return {
    ...Object.fromEntries(places),
    ...(body && body.form.type !== 'application/json' && { contentType: body.form.type }),
    ...(body && { body: body.value }),
  };
}
