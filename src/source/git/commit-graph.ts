interface Node {
  /** Of the committer, in seconds. */
  readonly time: number;
  /** Its place in git's listing, which has children before parents. */
  readonly index: number;
  readonly parents: readonly string[];
}

/** The ancestry of the commits that have been loaded. */
export class CommitGraph {
  readonly #nodes = new Map<string, Node>();
  readonly #children = new Map<string, string[]>();

  /** Each line is `<time> <id> <parents>`, as `git rev-list --timestamp --parents` prints it. */
  add(lines: readonly string[]): void {
    for (const line of lines) {
      const [time, id = '', ...parents] = line.split(' ');
      if (this.#nodes.has(id)) continue;
      this.#nodes.set(id, { time: Number(time), index: this.#nodes.size, parents });
      for (const parent of parents) {
        if (!this.#children.get(parent)?.push(id)) this.#children.set(parent, [id]);
      }
    }
  }

  has(id: string): boolean {
    return this.#nodes.has(id);
  }

  timeOf(id: string): number {
    return this.#nodes.get(id)?.time ?? 0;
  }

  /** Positive where `a` is the newer commit. */
  compare(a: string, b: string): number {
    const indexOf = (id: string): number => this.#nodes.get(id)?.index ?? 0;
    return this.timeOf(a) - this.timeOf(b) || indexOf(b) - indexOf(a);
  }

  /** With the commits themselves. */
  ancestorsOf(ids: Iterable<string>): Set<string> {
    return reachable(ids, (id) => this.#nodes.get(id)?.parents);
  }

  /** With the commits themselves. */
  descendantsOf(ids: Iterable<string>): Set<string> {
    return reachable(ids, (id) => this.#children.get(id));
  }

  /** The newest commit that both descend from, as `git merge-base` gives it. */
  mergeBase(a: string, b: string): string | undefined {
    const ofA = this.ancestorsOf([a]);
    const common = new Set([...this.ancestorsOf([b])].filter((id) => ofA.has(id)));
    const isLast = (id: string): boolean => !this.#children.get(id)?.some((it) => common.has(it));
    return [...common]
      .filter(isLast)
      .sort((x, y) => this.compare(x, y))
      .at(-1);
  }
}

function reachable(
  ids: Iterable<string>,
  next: (id: string) => readonly string[] | undefined,
): Set<string> {
  const reached = new Set(ids);
  for (const id of reached) for (const other of next(id) ?? []) reached.add(other);
  return reached;
}
