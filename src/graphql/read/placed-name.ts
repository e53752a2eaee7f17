import type { NameNode } from 'graphql';
import type { Element } from '../type-system.ts';

/** Both readers give every name its place, and no other node has one. */
export type PlacedName = NameNode & Place;
export type Place = Pick<Element, 'file' | 'at'>;

export function placeOf(name: NameNode): Place {
  return name as PlacedName;
}

/** Where reading says what is wrong. Each message gives the cause and the cure. */
export interface Flaws {
  warn(message: string, place: Place): void;
  /** A type that is used and not defined. Reading goes on with a stand-in for it. */
  unknownType(name: NameNode, message: string): void;
  error(message: string, place: Place): Error;
  /** `file:line`. */
  show(place: Place): string;
}
