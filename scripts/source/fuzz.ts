// The tests' fuzz of damaged specs, for more seeds: fuzz.ts [count] [first seed].
// It prints each kind of fault once. With a count of 1 it prints the damaged spec too.
import { damagedPair, runDamaged } from '../../__tests__/fuzz/damaged-run.ts';

const [count = 10_000, first = 1] = process.argv.slice(2).map(Number);
if (count === 1) console.log(damagedPair(first).damaged.toString());

const kinds = new Set<string>();
let [faults, refused] = [0, 0];
for (let seed = first; seed < first + count; seed++) {
  try {
    if ((await runDamaged(seed)).includes('refused')) refused++;
  } catch (error) {
    const stack = String((error as Error).stack).split('\n');
    const kind = stack.find((line) => line.includes('/src/')) ?? String(error);
    if (!kinds.has(kind)) console.error(`seed ${seed}: ${stack.slice(0, 6).join('\n')}`);
    kinds.add(kind);
    faults++;
  }
}
console.log(`${count} damaged specs: ${refused} refused, ${faults} faults of ${kinds.size} kinds`);
process.exitCode = faults > 0 ? 1 : 0;
