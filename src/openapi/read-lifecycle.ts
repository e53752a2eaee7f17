import type { Deprecation, TargetedNote } from '../contract/contract.ts';
import type { Operation } from '../contract/http.ts';
import type { Origin } from '../contract/origin.ts';
import { isRecord } from '../text/json.ts';
import { namingOf } from './label.ts';
import { textOf, type Node } from './node.ts';
import type { Survey } from './survey.ts';

const LIST_FORM = 'Write it as a list of entries, each with "target" and "note".';

/** The notes in the list form. One that is not well formed is a warning, and covers nothing. */
export function readNotes(survey: Survey, root: Node): TargetedNote[] {
  const notes: TargetedNote[] = [];
  const warn = (node: Node, message: string): void => {
    survey.flaws.set(node, { message, harmless: true });
  };
  for (const list of survey.noteLists) {
    if (typeof list.value !== 'object') {
      if (list.parent === root)
        warn(list, `A note at the top covers nothing as text. ${LIST_FORM}`);
      continue;
    }
    for (const origin of Array.isArray(list.value) ? (list.parent?.list(list.key) ?? []) : [list]) {
      const entry = isRecord(origin.value) ? origin.value : {};
      const targets = [entry.target].flat().flatMap((target) => textOf(target) ?? []);
      if (targets.length === 0) warn(origin, `This migration note has no target. ${LIST_FORM}`);
      for (const target of targets) notes.push({ target, note: textOf(entry.note) ?? '', origin });
    }
  }
  return notes;
}

export function readDeprecations(survey: Survey, operations: readonly Operation[]): Deprecation[] {
  const byOrigin = new Map<Origin, Operation>(operations.map((op) => [op.origin, op]));
  const deprecations: Deprecation[] = [];
  for (const operation of operations) {
    const origin = operation.origins.find(({ marks }) => marks.deprecated);
    if (!origin) continue;
    const [subject, sunsetHeader] = [`${operation.verb} ${operation.path}`, hasSunset(operation)];
    deprecations.push({ element: 'operation', subject, origin, operation, sunsetHeader });
  }
  for (const [origin, { name }] of survey.deprecated) {
    if (name === 'operation' || name === 'path item') continue;
    const isParameter = name !== 'schema' || origin.key === 'schema';
    const owner = name === 'parameter' ? origin.parent?.parent : undefined;
    const operation = owner && byOrigin.get(owner);
    const isProperty = origin.parent?.key === 'properties';
    deprecations.push({
      element: isProperty ? 'property' : isParameter ? 'parameter' : 'schema',
      subject: namingOf(origin).label,
      origin,
      operation,
      sunsetHeader: operation !== undefined && hasSunset(operation),
    });
  }
  return deprecations;
}

function hasSunset({ responses }: Operation): boolean {
  return responses.some(({ headers }) => headers.some(({ name }) => /^sunset$/i.test(name)));
}
