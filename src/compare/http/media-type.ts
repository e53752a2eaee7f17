import type { Channel } from '../schema/visit.ts';

/** The type and subtype, in lower case. */
export function essenceOf(type: string): string {
  const end = type.indexOf(';');
  return (end === -1 ? type : type.slice(0, end)).trim().toLowerCase();
}

/** The parameters that tell two media types apart. UTF-8 is what is meant when none is named. */
function parametersOf(type: string): string[] {
  return type
    .split(';')
    .slice(1)
    .map((parameter) => parameter.replace(/[\s"]/g, '').toLowerCase())
    .filter((parameter) => !/^(charset=utf-?8|q=.*|)$/.test(parameter));
}

/** How closely a media type or range covers another: 0 for not at all, higher for closer. */
export function coverage(range: string, type: string): number {
  if (range === type) return 5;
  const [outer, inner] = [essenceOf(range), essenceOf(type)];
  const [wanted, given] = [parametersOf(range), parametersOf(type)];
  if (!wanted.every((parameter) => given.includes(parameter))) return 0;
  if (outer === inner) return wanted.length === given.length ? 5 : 4;
  if (outer === '*/*') return 1;
  const [prefix = '', suffix] = outer.split('*');
  if (suffix === undefined || !inner.startsWith(prefix) || !inner.endsWith(suffix)) return 0;
  return suffix === '' ? 2 : 3;
}

export function isForm(type: string): boolean {
  return /^(multipart\/|application\/x-www-form-urlencoded)/.test(essenceOf(type));
}

export function encodingOf(type: string): Channel['encoding'] {
  if (essenceOf(type).startsWith('multipart/')) return 'multipart';
  if (isForm(type) || essenceOf(type) === 'text/plain') return 'text';
  return /[/+]xml$/.test(essenceOf(type)) ? 'xml' : 'json';
}
