import type * as Refa from 'refa';

let loaded: typeof Refa | undefined;

/** The automata library. It is a megabyte that few runs need, and the comparison cannot await it. */
export function refa(): typeof Refa {
  // Out of the bundler's sight, which would put it in with the comparison.
  const { createRequire } = process.getBuiltinModule('node:module');
  return (loaded ??= createRequire(import.meta.url)('./refa.cjs') as typeof Refa);
}
