// Runs the comparison's properties for longer than the tests do: [runs] [seed] [sound|readable|quiet].
import fc from 'fast-check';
import * as properties from '../__tests__/support/schemas/properties.ts';

const [runs = '100000', seed = '1', only] = process.argv.slice(2);
for (const [name, property] of Object.entries(properties)) {
  if (only !== undefined && only !== name) continue;
  await fc.assert(property, { numRuns: Number(runs), seed: Number(seed) });
  console.log(`${name}: held in ${runs} cases with seed ${seed}`);
}
