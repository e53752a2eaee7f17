import type { GatedSpec } from '../judge-specs.ts';
import type { GateOutcome } from '../outcome.ts';

/** By spec and path, the baseline's bytes of each file that a MAJOR finding points into. */
export async function baselineFiles(
  specs: readonly GatedSpec[],
): Promise<GateOutcome['baselineFiles']> {
  const bySpec = new Map<string, Map<string, Uint8Array>>();
  for (const { result, pair } of specs) {
    const majors = result.findings.filter(({ severity }) => severity === 'MAJOR');
    const files = new Map<string, Uint8Array>();
    for (const path of new Set(majors.map(({ evidence }) => evidence.old.file))) {
      const bytes = await pair.old?.tree.read(path);
      if (bytes) files.set(path, bytes);
    }
    bySpec.set(result.spec, files);
  }
  return bySpec;
}
