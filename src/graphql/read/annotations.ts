import type { Contract, Deprecation, OperationInfo } from '../../contract/contract.ts';
import { setOwn } from '../../text/json.ts';
import { jsonOfPairs, textOf } from '../syntax.ts';
import type { Element, Field, RootKind, TypeSystem } from '../type-system.ts';
import { type Flaws, placeOf } from './placed-name.ts';

type Annotations = Pick<Contract, 'operations' | 'notes' | 'textNotes' | 'deprecations'>;

/** What the rest of the gate reads from a schema's root fields and applied directives. */
export function readAnnotations(system: TypeSystem, flaws: Flaws): Annotations {
  const operations = [...system.roots].flatMap(([kind, root]) =>
    [...root.fields.values()].map((field) => operationOf(kind, field)),
  );
  const operationAt = new Map(operations.map((operation) => [operation.origin, operation]));
  const { annotated } = system;
  const deprecationOf = (origin: Element): Deprecation => ({
    element: operationAt.has(origin) ? 'operation' : elementKind(origin),
    subject: origin.pointer,
    origin,
    operation: operationAt.get(origin) ?? (origin.parent && operationAt.get(origin.parent)),
    sunsetHeader: false,
  });
  return {
    operations,
    notes: annotated.flatMap((element) => targetedNotes(element, system, flaws)),
    textNotes: annotated.filter(({ marks }) => marks.note !== undefined),
    deprecations: annotated.filter(({ marks }) => marks.deprecated).map(deprecationOf),
  };
}

function operationOf(kind: RootKind, field: Field): OperationInfo {
  const extensions: Record<string, unknown> = {};
  for (const { name, arguments: args } of field.directives) {
    setOwn(extensions, name.value, args?.length ? jsonOfPairs(args) : true);
  }
  const tags = field.directives.flatMap((directive) =>
    directive.name.value === 'tag' ? (textOf(directive, 'name') ?? []) : [],
  );
  const verb = kind.toUpperCase();
  return { id: field.name, verb, path: field.name, tags, extensions, origin: field };
}

function elementKind(element: Element): Deprecation['element'] {
  if (element.parent === undefined) return 'schema';
  if (element.pointer.endsWith(')')) return 'argument';
  return 'type' in element ? 'field' : 'enum value';
}

function targetedNotes(element: Element, system: TypeSystem, flaws: Flaws): Contract['notes'] {
  return element.directives.flatMap((directive) => {
    if (directive.name.value !== 'migration') return [];
    const [target, note] = [textOf(directive, 'target'), textOf(directive, 'note')];
    const { file, at } = placeOf(directive.name);
    if (note === undefined) {
      flaws.warn('this @migration has no `note`, so it covers nothing. Add one.', { file, at });
    } else if (target !== undefined) {
      const pointer = `${element.pointer}${NOTE_LINE}${at}`;
      return [{ target, note, origin: { file, pointer, parent: undefined, marks: {} } }];
    } else if (element === system.definition) {
      const message =
        'a @migration on the schema needs a `target`, and covers nothing without one.';
      flaws.warn(message, { file, at });
    }
    return [];
  });
}

/** A directive's use has no coordinate, so the pointer of a targeted note ends in its line. */
export const NOTE_LINE = '@migration:';
