import type { Contract } from '../contract/contract.ts';
import type { Origin } from '../contract/origin.ts';
import type { Evidence } from '../result/result.ts';

/** Hands out evidence at once and fills in its lines later, in one pass over each file. */
export class Locator {
  readonly #contract: Contract;
  readonly #byFile = new Map<string, Evidence[]>();

  constructor(contract: Contract) {
    this.#contract = contract;
  }

  evidence({ file, pointer }: Origin): Evidence {
    const evidence = { file, line: 1, pointer };
    const pending = this.#byFile.get(file);
    if (pending) pending.push(evidence);
    else this.#byFile.set(file, [evidence]);
    return evidence;
  }

  fillLines(): void {
    for (const [file, pending] of this.#byFile) {
      const lines = this.#contract.lines(file, new Set(pending.map(({ pointer }) => pointer)));
      for (const evidence of pending) evidence.line = lines.get(evidence.pointer) ?? 1;
    }
  }
}
