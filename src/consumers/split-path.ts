import { pointerKeys } from '../text/pointer.ts';

const TOKEN = /\['([^']*)'\]|\["([^"]*)"\]|\[([^\]]*)\]|([^.[]+)/g;

/**
 * The keys of a path into a value, written as `lines[].sku`, `$.lines[*].sku`, `$['a.b']` or
 * `/lines/0/sku`. `[]` becomes `*`.
 */
export function splitPath(path: string): string[] {
  if (path.startsWith('/')) return pointerKeys(path);
  return [...path.replace(/^\$(?=$|[.[])/, '').matchAll(TOKEN)].map(
    ([, single, double, index, plain]) => single ?? double ?? plain ?? (index || '*'),
  );
}
