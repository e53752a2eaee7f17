export interface TimeLimits {
  /** For one request and its reply. GitHub itself gives up on a request after 10 seconds. */
  readonly requestMs: number;
  /** The pause before each retry; their number is the number of retries. */
  readonly pausesMs: readonly number[];
  /** For all failed requests and pauses together. */
  readonly lostMs: number;
  /** For all requests and pauses together. */
  readonly totalMs: number;
}

export const TIME_LIMITS: TimeLimits = {
  requestMs: 15_000,
  pausesMs: [300, 1500],
  lostMs: 75_000,
  totalMs: 300_000,
};

/** The time that a run may still spend on GitHub. Clients that share one are bounded together. */
export class TimeBudget {
  readonly limits: TimeLimits;
  #spentMs = 0;
  #lostMs = 0;

  constructor(limits: Partial<TimeLimits> = {}) {
    this.limits = { ...TIME_LIMITS, ...limits };
  }

  get leftMs(): number {
    return Math.min(this.limits.totalMs - this.#spentMs, this.limits.lostMs - this.#lostMs);
  }

  spend(ms: number): void {
    this.#spentMs += ms;
  }

  lose(ms: number): void {
    this.#spentMs += ms;
    this.#lostMs += ms;
  }
}
