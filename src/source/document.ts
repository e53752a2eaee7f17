/** A parsed YAML or JSON file. */
export interface Document {
  readonly file: string;
  readonly text: string;
  /**
   * Plain objects, arrays and scalars, as YAML 1.2 reads them (a date is a string), free of cycles.
   * An integer beyond 2^53 in a bound, `const` or `enum` is a `bigint`. Documents with equal text
   * may share one value, so it is never changed.
   */
  readonly value: unknown;
  /** Flaws that did not stop the reading, each with its place. */
  readonly warnings: readonly string[];
  /** The line (from 1) of each pointer's key or list item, or else of its nearest ancestor. */
  lines(pointers: Iterable<string>): Map<string, number>;
}
