import type { OperationInfo } from '../contract/contract.ts';
import type { Json, JsonObject } from '../text/json.ts';

/** What a format says about its tests. `renderSuite` writes it out around the one runtime. */
export interface Suite {
  /** By name: the ways to present credentials. */
  readonly schemes: ReadonlyMap<string, Scheme>;
  /** JSON Schema 2020-12 by key (letters, digits, `_`, `.`, `-`); `{ $ref: key }` refers to one. */
  readonly schemas: ReadonlyMap<string, Json>;
  /** Responses that several operations share, by the key that stands for each in a definition. */
  readonly responses?: ReadonlyMap<string, Declared>;
  /** The names that the `pathValues` hook may have. */
  readonly pathParameters?: readonly string[];
  /** In the order in which they run. */
  readonly groups: readonly Group[];
}

export type Scheme = {
  in: 'header' | 'query' | 'cookie';
  name: string;
  /** Put before the secret, with a space. After `Basic` the secret is encoded as base64. */
  prefix?: string;
};

/** One `describe`. */
export interface Group {
  readonly operation: OperationInfo;
  /** Unique in the suite. It keys the hooks and names the snapshot. */
  readonly name: string;
  /** Absent where every case is skipped. */
  readonly definition: Definition | undefined;
  /** Values that the cases share, by identifier. Each must be used by a case that is not skipped. */
  readonly constants: Readonly<Record<string, Json | Code>>;
  readonly cases: readonly Case[];
  /** Statuses with no case of their own, as other cases bring them about, and a request to start from. */
  readonly provoked?: { statuses: readonly string[]; constant: string } | undefined;
  /** Comments. They may hold spec text, after words of our own. */
  readonly notes?: readonly string[];
  /** The smallest valid request, for consumers; absent where none can be built. */
  readonly snapshot: JsonObject | undefined;
}

/** Source text that stands in a literal as it is. */
export class Code {
  readonly text: string;
  constructor(text: string) {
    this.text = text;
  }
}

/** The argument of `contractGate.operation` in the generated file: see `ContractGate.Operation` there. */
export type Definition = {
  method: string;
  /** Appended to the base URL; '' for the base URL itself. */
  path: string;
  /** Any one entry suffices: scheme names with their scopes. Absent where none is needed. */
  security?: Record<string, string[]>[];
  /** By location (or the body's media type), then name: the parameters that are not written the default way. */
  styles?: Record<string, Record<string, Style>>;
  /** By status (`200`, `4XX`, `default`). `content` maps media types to schemas; `true` checks no body. */
  responses: Record<string, Declared | string>;
  /** The provider state that `arrange` sets up unless the case is `given` another. */
  success?: string;
};

export type Declared = { headers?: JsonObject; content?: JsonObject };

export type Style = {
  style?: string;
  explode?: boolean;
  allowReserved?: boolean;
  contentType?: string;
  file?: boolean;
};

/** One `it`. Its title is `[SC-1 / ]<group name>: <title>`. */
export type Case = SkippedCase | RunningCase;

export interface SkippedCase {
  readonly title: string;
  /** Why, such as `awaiting example`. It ends the title, in brackets. */
  readonly skip: string;
}

/**
 * Statements may use the group's constants, `expect`, `arrange`, `without` and `violations`.
 * The Act is `const response = await send(request)`.
 */
export interface RunningCase {
  readonly title: string;
  /** The key of the provider-state hook without which it is skipped. */
  readonly given?: string;
  /** It sends no credentials, so it runs where none are supplied. */
  readonly anonymous?: boolean;
  /** Statements that declare `request`. They may span lines, and are indented by the renderer. */
  readonly arrange: readonly string[];
  readonly assert: readonly string[];
}

export function skippedGroup(operation: Group['operation'], name: string, skip: string): Group {
  const cases = [{ title: 'is not called', skip }];
  return { operation, name, definition: undefined, constants: {}, cases, snapshot: undefined };
}
