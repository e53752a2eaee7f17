import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { isRecord } from '../text/json.ts';
import { escapeToken } from '../text/pointer.ts';

export interface Place {
  readonly file: string;
  readonly pointer: string;
}

/** A string in a spec that names a file, a place in one, or both. */
export interface Reference {
  readonly at: Place;
  readonly text: string;
  readonly target: Place;
}

const REFERRING_KEYS = new Set(['$ref', 'operationRef', 'externalValue']);

export function referencesIn(file: string, root: unknown): Reference[] {
  const references: Reference[] = [];
  const walk = (value: unknown, pointer: string): void => {
    const isMapping = pointer.endsWith('/discriminator/mapping');
    for (const [key, item] of Object.entries(value as object)) {
      const inner = `${pointer}/${escapeToken(key)}`;
      if (isRecord(item) || Array.isArray(item)) walk(item, inner);
      else if (
        typeof item === 'string' &&
        (REFERRING_KEYS.has(key) || (isMapping && /[./]/.test(item)))
      ) {
        const target = targetOf(file, item);
        if (target) references.push({ at: { file, pointer: inner }, text: item, target });
      }
    }
  };
  if (typeof root === 'object' && root !== null) walk(root, '');
  return references;
}

function targetOf(file: string, text: string): Place | undefined {
  if (/^(?:[a-z][a-z\d+.-]*:|\/)/i.test(text)) return undefined;
  const [path = '', ...fragment] = text.split('#');
  return {
    file:
      path === '' ? file : posix.join(posix.dirname(file), unescape(path).replaceAll('\\', '/')),
    pointer: unescape(fragment.join('#')),
  };
}

export function inside({ file, pointer }: Place, ...keys: string[]): Place {
  return { file, pointer: [pointer, ...keys.map(escapeToken)].join('/') };
}

export function isWithin(place: Place, { file, pointer }: Place): boolean {
  return place.file === file && `${place.pointer}/`.startsWith(`${pointer}/`);
}

/** The reference as it must read once its own file is at `from` and its target at `target`. */
export function retargeted({ text }: Reference, from: string, target: Place): string {
  const [path = '', ...fragment] = text.split('#');
  const now = targetOf(from, text);
  const relative = posix.relative(posix.dirname(from), target.file);
  const dot = path.startsWith('./') && !relative.startsWith('../') ? './' : '';
  const spelt = (part: string, like: string): string =>
    like.includes('%') ? encodeURI(part) : part.replaceAll('%', '%25');
  const pointer =
    now?.pointer === target.pointer ? fragment : [spelt(target.pointer, fragment.join(''))];
  return [now?.file === target.file ? path : dot + spelt(relative, path), ...pointer].join('#');
}
