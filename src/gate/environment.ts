export type Variables = Readonly<Record<string, string | undefined>>;

/** What a run takes from the world around it. */
export interface GateEnvironment {
  /** YYYY-MM-DD, in UTC. */
  readonly today: string;
  /** For the programs that are started: git, gpg, the SDK generators and `spec-command`. */
  readonly env: Variables;
  /** The credentials that the run was given, which `spec-command` must not see. */
  readonly secrets?: readonly string[] | undefined;
  readonly fetch?: typeof fetch | undefined;
  /** Takes a line of progress: plain, untrusted text. */
  readonly log?: ((message: string) => void) | undefined;
  readonly event?: EventFacts | undefined;
  readonly github?: GithubAccess | undefined;
}

/** What is known about the change that is being gated. */
export interface EventFacts {
  /** As GitHub names it: `pull_request`, `push`, `release`. */
  readonly name?: string | undefined;
  /** The branch that the change is to be merged into, without `refs/heads/`. */
  readonly baseBranch?: string | undefined;
  /** The commit that the change is to be merged onto. */
  readonly baseCommit?: string | undefined;
  /** A pull request's head. With `tests: commit`, `GateOutcome.commit` is made for it. */
  readonly headCommit?: string | undefined;
  /** The tag that was pushed or released. It is never its own baseline. */
  readonly tag?: string | undefined;
}

export interface GithubAccess {
  readonly serverUrl: string;
  readonly apiUrl: string;
  /** `owner/name`. */
  readonly repository: string;
  /** Fetches the baseline. */
  readonly token: string | undefined;
  /** Writes to other repositories. */
  readonly commitToken?: string | undefined;
}
