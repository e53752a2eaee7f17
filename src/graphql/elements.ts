import type { Element, TypeSystem } from './type-system.ts';

type Parts = Pick<TypeSystem, 'types' | 'directives' | 'definition'>;

const COORDINATE = /^(@?)(\w+)(?:\.(\w+))?(?:\((\w+):\))?$/;

/** Every element of a schema, each after the one that it is part of. */
export function elementsOf({ types, directives, definition }: Parts): Element[] {
  const elements = [definition];
  for (const type of types.values()) {
    elements.push(type);
    for (const value of type.values.values()) elements.push(value);
    for (const field of type.fields.values()) {
      elements.push(field);
      for (const arg of field.args.values()) elements.push(arg);
    }
  }
  for (const directive of directives.values()) {
    elements.push(directive);
    for (const arg of directive.args.values()) elements.push(arg);
  }
  return elements;
}

/** The element at a schema coordinate, or else the nearest one around it. */
export function elementAt({ types, directives, definition }: Parts, coordinate: string): Element {
  const [, sign, name = '', member = '', arg = ''] = COORDINATE.exec(coordinate) ?? [];
  const type = sign ? undefined : types.get(name);
  const holder = sign ? directives.get(name) : type?.fields.get(member);
  return holder?.args.get(arg) ?? holder ?? type?.values.get(member) ?? type ?? definition;
}
