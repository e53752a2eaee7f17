import type { Operation } from '../../contract/http.ts';
import type { JsonObject } from '../../text/json.ts';
import { emptyForm } from './bodies.ts';
import { isNeeded, slotOf } from './parameters.ts';
import { smallest } from './values.ts';
import { requestLiteral, type ValidRequest } from './variants.ts';

/** The smallest valid request: only what is required, with the values of the happy path. */
export function snapshotOf(operation: Operation, request: ValidRequest): JsonObject {
  const needed = [...request.parameters].filter(([parameter]) => isNeeded(parameter));
  const parameters = new Map(needed.map(([one, value]) => [one, smallest(slotOf(one), value)]));
  const body = request.body && {
    form: request.body.form,
    value: emptyForm(request.body.form) ?? smallest(request.body.form, request.body.value),
  };
  const values = requestLiteral(operation, { parameters, body });
  return {
    method: operation.verb,
    path: operation.path,
    pathParameters: values.path ?? {},
    query: values.query ?? {},
    headers: values.headers ?? {},
    cookies: values.cookies ?? {},
    ...(body && { contentType: body.form.type, body: body.value }),
  };
}
