import type { Operation, Response } from '../../contract/http.ts';
import { itemOf } from '../../contract/items.ts';
import { nameOf } from '../../contract/references.ts';
import { shapeOf } from '../../contract/shape.ts';
import { literal, quote } from '../literal.ts';
import { kindOf } from './media-types.ts';

const isCode = (status: string): boolean => /^\d+$/.test(status);

/** The statuses that a valid request may get, the usual one first. */
export function successesOf({ responses }: Operation): string[] {
  const statuses = responses.map(({ status }) => status).sort();
  const fine = statuses.filter((status) => status.startsWith('2'));
  if (fine.length > 0) return fine.includes('2XX') ? ['2XX'] : fine;
  const redirects = statuses.filter((status) => status.startsWith('3') && status !== '304');
  if (redirects.length > 0) return redirects.includes('3XX') ? ['3XX'] : redirects;
  return statuses.length === 0 || statuses.includes('default') ? ['2XX'] : [];
}

/** Such as `responds 200 with Order[]`. */
export function respondsWith({ responses }: Operation, statuses: readonly string[]): string {
  const find = (status: string): Response | undefined =>
    responses.find((one) => one.status === status) ??
    responses.find((one) => one.status === 'default');
  const [body, ...others] = new Set(statuses.map((status) => bodyName(find(status))));
  const named = statuses.map((status) => (status === 'default' ? 'another status' : status));
  return `responds ${named.join(' or ')}${body && others.length === 0 ? ` with ${body}` : ''}`;
}

function bodyName(response: Response | undefined): string | undefined {
  const media =
    response?.content.find(({ type }) => kindOf(type) === 'json') ?? response?.content[0];
  if (!media) return undefined;
  const [item] = itemOf(shapeOf(media.schema), 0).roots;
  const itemName = item && nameOf(item);
  return nameOf(media.schema) ?? (itemName === undefined ? media.type : `${itemName}[]`);
}

/** The assertion that the status is one of these codes, or in this one range. */
export function expectStatus(statuses: readonly string[]): string {
  const [first = ''] = statuses;
  if (!isCode(first)) return `expect(response.statusRange).toBe(${quote(first)});`;
  if (statuses.length === 1) return `expect(response.status).toBe(${Number(first)});`;
  return `expect(${literal(statuses.map(Number))}).toContain(response.status);`;
}

/** The assertion that this response of the spec is the one that applies. */
export function expectDeclared(status: string): string {
  return isCode(status)
    ? expectStatus([status])
    : `expect(response.declaredAs).toBe(${quote(status)});`;
}

/** The one response of the spec that must answer, where it has no choice among `codes`. */
export function soleAnswer({ responses }: Operation, codes: readonly string[]): string | undefined {
  const declared = (status: string): boolean => responses.some((one) => one.status === status);
  const [code, ...others] = codes.filter(declared);
  return others.length > 0 ? undefined : (code ?? ['4XX', 'default'].find(declared));
}
