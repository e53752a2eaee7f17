import type { Change, OperationPair } from '../../compare/change.ts';
import type { Origin } from '../../contract/origin.ts';
import { pointerKeys } from '../../text/pointer.ts';

/** The form in which targets are compared: `get /a/{id}` and `GET /a/{key}` are one. */
export function targetKey(target: string): string {
  const [, verb, path] = /^([A-Za-z-]+)\s+(\/\S*)$/.exec(target.trim()) ?? [];
  if (!verb || !path) return target.trim();
  return `${verb.toUpperCase()} ${path.replace(/\{[^{}]*\}/g, '{}')}`;
}

/** What an operation is called in either contract. */
export function operationTargets(pair: OperationPair): string[] {
  return [pair.old, pair.new].flatMap((operation) => {
    if (!operation) return [];
    const { id, verb, path, origin } = operation;
    return [...(id === undefined ? [] : [id]), `${verb} ${path}`, ...namesOf(origin).slice(-1)];
  });
}

/** The names of the changed element and of the schemas, types and properties around it. */
export function changeTargets(change: Change): string[] {
  const places = [change.old, change.new, ...(change.removed ?? []).slice(0, 1)];
  return [change.subject, ...(change.aliases ?? []), ...places.flatMap(namesOf)];
}

/** The names of the very element that a change removes. */
export function removedTargets({ removed, subject, site }: Change): string[] {
  if (!removed) return [];
  const operation = site.operation?.new ? undefined : site.operation;
  return [subject, ...(operation ? operationTargets(operation) : [])];
}

/** Outermost first: `Order`, `Order.lines`, `Order.lines[]`, `Order.lines[].sku`. */
function namesOf(origin: Origin): string[] {
  if (origin.pointer === '') return [];
  if (!origin.pointer.startsWith('/')) {
    return [...(origin.parent ? namesOf(origin.parent) : []), origin.pointer];
  }
  const [, rest] = /^\/(?:components\/schemas|definitions)(\/.+)$/s.exec(origin.pointer) ?? [];
  const keys = pointerKeys(rest ?? '');
  const names = keys.slice(0, 1);
  for (let at = 1; at < keys.length; at++) {
    if (keys[at] === 'items') names.push(`${names.at(-1)}[]`);
    else if (keys[at] === 'properties' && ++at < keys.length) {
      names.push(`${names.at(-1)}.${keys[at]}`);
    }
  }
  return names;
}
