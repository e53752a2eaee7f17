import type { Media } from '../../contract/http.ts';
import { shapeOf, type Shape } from '../../contract/shape.ts';
import { ARRAY, OBJECT } from '../../contract/type-set.ts';

/** How a body is written, in the order of preference. */
export const BODY_KINDS = ['json', 'form', 'multipart', 'raw'] as const;
export type BodyKind = (typeof BODY_KINDS)[number];

const HEADER_SAFE = /^[\w!#$&^.+*-]+\/[\w!#$&^.+*-]+(;[ -~]*)?$/;

export function essenceOf(type: string): string {
  return type.replace(/;[^]*/, '').trim().toLowerCase();
}

export function isMediaType(type: string): boolean {
  return HEADER_SAFE.test(type.trim().replace(/ +;/, ';'));
}

export function kindOf(type: string): BodyKind {
  const essence = essenceOf(type);
  if (/[/+]json$/.test(essence)) return 'json';
  if (essence === 'application/x-www-form-urlencoded') return 'form';
  return essence.startsWith('multipart/') ? 'multipart' : 'raw';
}

export function isBinary(shape: Shape): boolean {
  return shape.all('format').includes('binary') || shape.all('contentMediaType').length > 0;
}

export function isScalar(shape: Shape): boolean {
  return (shape.types & (ARRAY | OBJECT)) === 0;
}

/** One type to send for what may be a range, or a list as in an encoding's `contentType`. */
export function concreteType(written: string, binary: boolean): string | undefined {
  const type = written.replace(/,[^]*/, '').trim();
  if (!isMediaType(type)) return undefined;
  const essence = essenceOf(type);
  if (!essence.includes('*')) return type;
  if (essence === '*/*' || essence.startsWith('application/')) {
    return binary ? 'application/octet-stream' : 'application/json';
  }
  const usual = ['text/plain', 'image/png', 'audio/mpeg', 'video/mp4', 'multipart/form-data'];
  return usual.find((candidate) => candidate.startsWith(essence.replace(/\*.*/, '')));
}

/** Whether the generated tests can hold a response body of this media type to its schema. */
export function isCheckable({ type, schema }: Media): boolean {
  const shape = shapeOf(schema);
  if (isBinary(shape)) return false;
  const essence = essenceOf(type);
  if (kindOf(type) === 'json' || essence.includes('*')) return true;
  return essence === 'text/plain' && isScalar(shape);
}
