import type { Operation, Parameter } from '../../contract/http.ts';
import { itemOf } from '../../contract/items.ts';
import { membersOf, propertyOf } from '../../contract/members.ts';
import { shapeOf, type Shape } from '../../contract/shape.ts';
import { isRecord } from '../../text/json.ts';
import type { Style } from '../suite.ts';
import type { BodyForm } from './bodies.ts';
import { concreteType, isBinary, isScalar } from './media-types.ts';
import { ownParameters, PLACES } from './parameters.ts';
import { shapeFor } from './values.ts';
import type { ValidRequest } from './variants.ts';

/** Every parameter and field that is not written the default way, since a hook may add any of them. */
export function stylesOf(
  operation: Operation,
  requests: readonly ValidRequest[],
): Record<string, Record<string, Style>> | undefined {
  const places = new Map<string, Map<string, Style>>();
  const add = (place: string, name: string, style: Style): void => {
    if (Object.keys(style).length === 0) return;
    places.set(place, (places.get(place) ?? new Map<string, Style>()).set(name, style));
  };
  for (const parameter of ownParameters(operation)) {
    add(PLACES[parameter.in], parameter.name, parameterStyle(parameter));
  }
  for (const { body } of requests) {
    if (body?.form.channel !== 'form' || !isRecord(body.value)) continue;
    const shape = shapeFor(shapeOf(body.form.schema), body.value);
    for (const name of new Set([
      ...membersOf(shape).properties.keys(),
      ...Object.keys(body.value),
    ])) {
      add(body.form.type, name, fieldStyle(body.form, name, propertyOf(shape, name)));
    }
  }
  if (places.size === 0) return undefined;
  return Object.fromEntries(
    [...places].map(([place, names]) => [place, Object.fromEntries(names)]),
  );
}

function parameterStyle(parameter: Parameter): Style {
  const { in: location, style, explode, allowReserved, mediaType, schema } = parameter;
  if (mediaType !== undefined) {
    return { ...(location === 'querystring' && { style: location }), contentType: mediaType };
  }
  const usual = location === 'path' || location === 'header' ? 'simple' : 'form';
  const isPlain = isScalar(shapeOf(schema));
  const shows = !isPlain || ['label', 'matrix', 'cookie'].includes(style);
  return {
    ...(style !== usual && shows && { style }),
    ...(!isPlain && explosion(style, explode)),
    ...(allowReserved && { allowReserved }),
  };
}

function explosion(style: string, explode: boolean): Style {
  const usual = style === 'form' || style === 'cookie';
  return explode === usual || style === 'deepObject' ? {} : { explode };
}

function fieldStyle({ kind, media }: BodyForm, name: string, shape: Shape): Style {
  const file = kind === 'multipart' && (isBinary(shape) || isBinary(itemOf(shape, 0)));
  const encoding = media.encoding.get(name);
  if (file || encoding?.mediaType !== undefined) {
    const written = encoding?.mediaType ?? shape.all('contentMediaType')[0];
    const contentType = written === undefined ? undefined : concreteType(written, file);
    return { ...(contentType !== undefined && { contentType }), ...(file && { file }) };
  }
  if (!encoding || (isScalar(shape) && !encoding.allowReserved)) return {};
  const { style, explode, allowReserved } = encoding;
  // These are also what an encoding that only names a part's headers is read with.
  if (kind === 'multipart' && style === 'form' && explode) return {};
  return {
    style,
    ...explosion(style, explode),
    ...(allowReserved && kind === 'form' && { allowReserved }),
  };
}
