import { resolve } from 'node:path';
import { realPair, type PairName } from '../corpus/real-pairs.ts';

export interface Spec {
  readonly name: string;
  readonly path: string;
}

/** The specs on the command line, or else both sides of these pairs of the corpus. */
export function specsToCheck(pairs: readonly PairName[]): Spec[] {
  const given = process.argv.slice(2);
  if (given.length > 0) return given.map((name) => ({ name, path: resolve(name) }));
  return pairs.map(realPair).flatMap((pair) => [
    { name: `${pair.name} old`, path: pair.old },
    { name: `${pair.name} new`, path: pair.new },
  ]);
}
