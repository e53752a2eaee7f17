import type { Json } from '../text/json.ts';
import type { Contract, OperationInfo } from './contract.ts';
import type { Origin } from './origin.ts';
import type { Schema } from './schema.ts';

/** An HTTP API in one form, whichever version of OpenAPI described it. */
export interface HttpContract extends Contract {
  readonly format: 'openapi';
  /** Webhooks are among them; callbacks hang on their operation. */
  readonly operations: readonly Operation[];
  /** The title, description, tags and other wording of the document as a whole. */
  readonly wording: Wording;
  readonly origin: Origin;
  /** The reusable schemas by name, used or not. */
  readonly schemas: ReadonlyMap<string, Schema>;
}

/** The parts of an element that only people read, by key, each with its place. */
export type Wording = ReadonlyMap<string, { value: unknown; origin: Origin }>;

export interface Element {
  /** Where it is defined, after any `$ref`. */
  readonly origin: Origin;
  /** The `$ref`s that lead to it, outermost first, then `origin`. */
  readonly origins: readonly Origin[];
  readonly wording: Wording;
}

/** The verb of an operation that serves every method which its path has no other operation for. */
export const ANY_VERB = 'ANY';

export interface Operation extends OperationInfo, Element {
  /** The server sends the request of a webhook or a callback, and the client answers it. */
  readonly kind: 'path' | 'webhook' | 'callback';
  /** Its path item, and the `$ref`s that lead to that, outermost first. */
  readonly item: readonly Origin[];
  readonly summary: string | undefined;
  /** With those inherited from the path item. */
  readonly parameters: readonly Parameter[];
  readonly body: Body | undefined;
  readonly responses: readonly Response[];
  readonly security: Security;
  readonly servers: readonly Server[];
  /** A callback's `path` is its URL expression. */
  readonly callbacks: readonly { name: string; operation: Operation }[];
  /** Whether the other operation's parameters, body and responses are written just the same. */
  isTwinOf(other: Operation): boolean;
  /** The same for one part alone. The path counts among the parameters. */
  hasTwinIn(other: Operation, part: 'parameters' | 'body' | 'responses'): boolean;
}

export interface Example {
  /** Set for an entry of `examples`. */
  readonly name: string | undefined;
  readonly value: Json;
}

export type ParameterLocation = 'path' | 'query' | 'querystring' | 'header' | 'cookie';

/** How a value is written into a URL, a header or a form, with the defaults filled in. */
export interface Serialisation {
  /** An OpenAPI 3 style, or `tabDelimited` for Swagger's `tsv`. */
  readonly style: string;
  readonly explode: boolean;
  readonly allowReserved: boolean;
  /** Set where the value is written as this media type; the style then plays no part. */
  readonly mediaType: string | undefined;
}

/** A request parameter or a response header. */
export interface Parameter extends Element, Serialisation {
  readonly name: string;
  readonly in: ParameterLocation;
  readonly required: boolean;
  readonly allowEmptyValue: boolean;
  readonly schema: Schema;
  /** Its own examples, not those of its schema. They may be invalid. */
  readonly examples: readonly Example[];
}

export interface Body extends Element {
  readonly required: boolean;
  readonly content: readonly Media[];
}

export interface Media extends Element {
  /** A media type or range, as written. */
  readonly type: string;
  /** Accepts anything where the spec gives none. */
  readonly schema: Schema;
  /** The schema of each item of a stream, such as JSON Lines. */
  readonly itemSchema: Schema | undefined;
  /** By property name, for form and multipart bodies; only where the spec says something. */
  readonly encoding: ReadonlyMap<string, Encoding>;
  readonly examples: readonly Example[];
}

export interface Encoding extends Serialisation {
  readonly origin: Origin;
  readonly headers: readonly Parameter[];
}

export interface Response extends Element {
  /** `200`, `2XX` or `default`. */
  readonly status: string;
  readonly headers: readonly Parameter[];
  readonly content: readonly Media[];
  /** Whether the other is written just the same, and so is everything that the two refer to. */
  isTwinOf(other: Response): boolean;
}

export interface Security {
  /** Any one alternative suffices, and needs all of its credentials. `[[]]` needs none. */
  readonly alternatives: readonly (readonly Credential[])[];
  readonly origin: Origin;
}

export interface Credential {
  readonly scheme: SecurityScheme;
  readonly scopes: readonly string[];
}

export interface SecurityScheme {
  /** Its name among the components, which clients never see. */
  readonly name: string;
  /** The names of all schemes that its spec declares. */
  readonly declared: readonly string[];
  readonly type: 'apiKey' | 'http' | 'oauth2' | 'openIdConnect' | 'mutualTLS' | 'undeclared';
  /** For `apiKey`. */
  readonly key?: { in: string; name: string };
  /** For `http`, in lower case: `basic`, `bearer` and so on. */
  readonly httpScheme?: string;
  /** For `oauth2` and `openIdConnect`: each way to get a token, with its URLs by key. */
  readonly flows: ReadonlyMap<string, Readonly<Record<string, string>>>;
  readonly origin: Origin;
}

export interface Server {
  /** Scheme and host, or '' for a relative URL. A variable with no `enum` takes its default. */
  readonly host: string;
  /** With no slash at the end; '' for the root. */
  readonly basePath: string;
  readonly origin: Origin;
}
