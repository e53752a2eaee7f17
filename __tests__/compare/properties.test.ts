import fc from 'fast-check';
import { quiet, readable, sound } from '../support/schemas/properties.ts';

// `npm run test:properties` runs the same properties for much longer.
const QUICK = { seed: 2030, numRuns: 400 };

test('sound: a break that a sampled value shows is a MAJOR or a caution', () =>
  fc.assert(sound, QUICK));

test('readable: a property that a client can no longer read is a MAJOR', () =>
  fc.assert(readable, QUICK));

test('quiet: a rewrite that means the same is neither a MAJOR nor a MINOR', () =>
  fc.assert(quiet, QUICK));
