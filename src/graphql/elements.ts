import type { Element, Field, TypeSystem } from './type-system.ts';

type Parts = Pick<TypeSystem, 'types' | 'directives' | 'definition'>;

const COORDINATE = /^(@?)(\w+)(?:\.(\w+))?(?:\((\w+):\))?$/;

/** Each after the one that it is part of. */
export function elementsWithDirectives({ types, directives, definition }: Parts): Element[] {
  const found: Element[] = [];
  const visit = (element: Element & Partial<Pick<Field, 'args'>>): void => {
    if (element.directives.length > 0) found.push(element);
    element.args?.forEach(visit);
  };
  visit(definition);
  types.forEach((type) => {
    visit(type);
    type.values.forEach(visit);
    type.fields.forEach(visit);
  });
  directives.forEach(visit);
  return found;
}

/** The element at a schema coordinate, or else the nearest one around it. */
export function elementAt({ types, directives, definition }: Parts, coordinate: string): Element {
  const [, sign, name = '', member = '', arg = ''] = COORDINATE.exec(coordinate) ?? [];
  const type = sign ? undefined : types.get(name);
  const holder = sign ? directives.get(name) : type?.fields.get(member);
  return holder?.args.get(arg) ?? holder ?? type?.values.get(member) ?? type ?? definition;
}
