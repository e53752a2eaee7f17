import { GateError } from '../errors/gate-error.ts';

/** The warnings of a run, and whether any of them leaves consumers unknown. */
export class Doubts {
  complete = true;
  readonly #warnings: Set<string>;

  constructor(warnings = new Set<string>()) {
    this.#warnings = warnings;
  }

  get warnings(): string[] {
    return [...this.#warnings];
  }

  /** Something could not be read, so there may be consumers besides those that are named. */
  add(warning: string): void {
    this.complete = false;
    this.#warnings.add(warning);
  }

  warn(...warnings: readonly string[]): void {
    for (const warning of warnings) this.#warnings.add(warning);
  }

  /** Runs work on a source that nobody asked for, whose faults must not stop the run. */
  async tolerate<T>(work: () => Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof GateError)) throw error;
      this.add(error.message);
      return undefined;
    }
  }

  /** For one spec: it starts with these doubts, and shares only its warnings. */
  branch(): Doubts {
    return Object.assign(new Doubts(this.#warnings), { complete: this.complete });
  }
}
