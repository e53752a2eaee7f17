import type { Json } from '../../text/json.ts';

/** A pact of any version, reduced to its HTTP interactions. */
export interface Pact {
  /** Its file, or its address at the broker. */
  readonly source: string;
  readonly consumer: string;
  readonly provider: string | undefined;
  readonly interactions: readonly Interaction[];
}

export interface Interaction {
  /** In upper case. */
  readonly method: string;
  readonly path: string;
  readonly query: readonly (readonly [name: string, value: string])[];
  readonly request: Message;
  /** The statuses that the response stands for: one, or all that its matching rule allows. */
  readonly statuses: readonly number[];
  readonly response: Message;
}

export interface Message {
  /** By name in lower case. */
  readonly headers: ReadonlyMap<string, string>;
  readonly body: PactBody | undefined;
}

export interface PactBody {
  /** In lower case, without parameters. */
  readonly mediaType: string | undefined;
  /** Parsed where it is JSON, else its text. */
  readonly content: Json;
  readonly isJson: boolean;
  /** Paths of the objects whose keys are only examples. `*` stands for any key or index. */
  readonly anyKeyAt: readonly (readonly string[])[];
}
