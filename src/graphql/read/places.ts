import type { NameNode } from 'graphql';
import { type ErrorPlace, formatPlace, GateError } from '../../errors/gate-error.ts';
import type { Document } from '../../source/document.ts';
import { type Flaws, type Place, placeOf } from './placed-name.ts';

const MOST_WARNINGS = 100;

/** Turns places into lines, and collects the flaws found at them. */
export class Places implements Flaws {
  readonly warnings: string[] = [];
  /** By name. */
  readonly unknownTypes = new Map<string, { message: string; place: ErrorPlace }>();
  /** Set where the schema is an introspection result. */
  document: Document | undefined;

  lines(places: readonly Place[]): number[] {
    const pointers = places.flatMap(({ at }) => (typeof at === 'string' ? [at] : []));
    const found = this.document?.lines(pointers);
    return places.map(({ at }) => (typeof at === 'string' ? (found?.get(at) ?? 1) : at));
  }

  show(place: Place): string {
    return formatPlace(this.resolve(place));
  }

  warn(message: string, place: Place): void {
    if (this.warnings.length >= MOST_WARNINGS) return;
    const warning = `${this.show(place)}: ${message}`;
    if (!this.warnings.includes(warning)) this.warnings.push(warning);
  }

  unknownType(name: NameNode, message: string): void {
    this.unknownTypes.set(name.value, { message, place: this.resolve(placeOf(name)) });
  }

  error(message: string, place: Place): GateError {
    return new GateError(message, this.resolve(place));
  }

  resolve(place: Place): ErrorPlace {
    return { file: place.file, line: this.lines([place])[0] };
  }
}
