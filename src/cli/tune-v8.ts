/** V8 reports a flag that it does not know, so only the Node that they were measured on gets them. */
const TUNED_NODE = '24.';

const FLAGS = [
  // Most of the code that is loaded runs, so skipping a function at first means parsing it twice.
  '--no-lazy',
  '--no-lazy-feedback-allocation',
  // The optimising compilers take the cores from the work, and much of their code comes too late.
  '--concurrent-maglev-max-threads=1',
  '--concurrent-turbofan-max-threads=1',
  '--invocation-count-for-maglev=1000',
  '--invocation-count-for-osr=20000',
  '--invocation-count-for-turbofan=100000',
  '--max-maglev-inlined-bytecode-size=60',
  '--no-maglev-loop-peeling',
  // A parse makes much that soon dies, and each minor collection copies what has not yet.
  '--semi-space-growth-factor=16',
  // Nearly all that outlives two minor collections is needed to the end.
  '--heap-growing-percent=600',
];

/** V8's defaults suit a program that runs for long on many cores, and a comparison takes a second. */
export function tuneV8(): void {
  if (!process.versions.node.startsWith(TUNED_NODE)) return;
  // Once the flags differ, Node cannot use the compiled form of its own modules.
  for (const name of ['crypto', 'vm']) process.getBuiltinModule(name);
  process.getBuiltinModule('v8').setFlagsFromString(FLAGS.join(' '));
}
