import type { Step } from '../../compare/change.ts';
import type { Media, Operation } from '../../contract/http.ts';
import type { Direction } from '../../contract/schema.ts';
import type { OperationUse } from '../consumer.ts';
import { splitPath } from '../split-path.ts';
import { fieldUsage } from './field-usage.ts';
import { locateField } from './locate-field.ts';
import { SchemaView } from './schema-view.ts';
import { remembered, UNKNOWN, type Usage } from './usage.ts';

type Lists = Pick<OperationUse, 'fields' | 'sends'>;

/** What a registry's entry says that a consumer does with one of the baseline's operations. */
export function declaredUsage({ fields, sends }: Lists, operation: Operation): Usage {
  const isParameter = (field: string): boolean =>
    operation.parameters.some(({ name }) => namesParameter(field, name));
  const follow = remembered((step: Step) => {
    if (step.to === 'response' && fields) {
      const responses = operation.responses.filter(({ status }) => status === step.status);
      const content = (responses.length > 0 ? responses : operation.responses).flatMap(
        (response) => response.content,
      );
      const body = bodyUsage(fields, content, 'response');
      return [{ follow: (part) => [part.to === 'media' ? body : UNKNOWN], omits: () => true }];
    }
    if (step.to === 'request-body' && sends) {
      const content = operation.body?.content ?? [];
      const inBody = (field: string): boolean =>
        !isParameter(field) || locateField(field, viewOf(content)).length > 0;
      const isSent = operation.body?.required === true || sends.some(inBody);
      return isSent ? [bodyUsage(sends, content, 'request')] : [];
    }
    if (step.to === 'parameter' && sends && step.in !== 'path' && step.in !== 'querystring') {
      return sendsParameter(sends, step.name, operation) ? [UNKNOWN] : [];
    }
    return [UNKNOWN];
  });
  return {
    follow,
    omits: (step) => sends === undefined || sends.includes('*') || follow(step).length === 0,
  };
}

/** Whether a field is in a body of the operation, or is one of its parameters or headers. */
export function hasField(operation: Operation, field: string, direction: Direction): boolean {
  const [content, named] =
    direction === 'request'
      ? [operation.body?.content ?? [], operation.parameters]
      : [
          operation.responses.flatMap((response) => response.content),
          operation.responses.flatMap((response) => response.headers),
        ];
  return (
    named.some(
      ({ name, schema }) => namesParameter(field, name) || new SchemaView([schema]).declares(field),
    ) || locateField(field, viewOf(content)).length > 0
  );
}

/** The name may also be one key of an object parameter: `city`, or `filter[city]`. */
function sendsParameter(
  sends: readonly string[],
  name: string,
  { parameters }: Operation,
): boolean {
  const [first = '', key] = splitPath(name);
  const isListed = (wanted: string): boolean => sends.some((it) => namesParameter(it, wanted));
  if (isListed(name) || (key !== undefined && isListed(first))) return true;
  return parameters.some((parameter) => {
    const view = new SchemaView([parameter.schema]);
    if (parameter.name === name) return parameter.required || sends.some((it) => view.declares(it));
    return (
      view.declares(key ?? name) &&
      (parameter.required || isListed(parameter.name) || isListed(key ?? name))
    );
  });
}

function namesParameter(field: string, name: string): boolean {
  return [field, splitPath(field)[0]].some(
    (written) => written === '*' || written?.toLowerCase() === name.toLowerCase(),
  );
}

function viewOf(content: readonly Media[]): SchemaView {
  return new SchemaView(content.flatMap((media) => [media.schema, media.itemSchema]));
}

function bodyUsage(
  fields: readonly string[],
  content: readonly Media[],
  direction: Direction,
): Usage {
  const view = viewOf(content);
  const paths = fields.flatMap((field) => {
    const located = locateField(field, view);
    // A field that the baseline lacks may be the one that is now required.
    return located.length > 0 || direction === 'response'
      ? located
      : [splitPath(field).filter((key) => key !== '*')];
  });
  return fieldUsage(paths, view, direction);
}
