import type { Body, Encoding, Example, Media, Parameter, Response } from '../contract/http.ts';
import type { Schema } from '../contract/schema.ts';
import { toJson } from '../text/json.ts';
import { examplesOf, NO_WORDING, ReadElement } from './element.ts';
import { asText, type Node } from './node.ts';
import { identify, readHeaders, readSerialisation } from './read-parameter.ts';
import { schemaAt, schemaFor } from './schema-node.ts';
import { areTwins } from './twins.ts';

const NO_ENCODING = new Map<string, Encoding>();
const [URL_ENCODED, MULTIPART] = ['application/x-www-form-urlencoded', 'multipart/form-data'];

class ReadMedia extends ReadElement implements Media {
  readonly type: string;
  readonly schema: Schema;
  readonly itemSchema: Schema | undefined;
  readonly encoding: ReadonlyMap<string, Encoding>;

  constructor(written: Node) {
    super(written);
    const [schema, itemSchema] = [this.origin.child('schema'), this.origin.child('itemSchema')];
    this.type = written.key;
    this.schema = schema ? schemaAt(schema) : schemaFor(this.origin, {});
    this.itemSchema = itemSchema && schemaAt(itemSchema);
    this.encoding = new Map(this.origin.entries('encoding').map((e) => [e.key, readEncoding(e)]));
  }

  get examples(): Example[] {
    return examplesOf(this.origin);
  }
}

function readEncoding(written: Node): Encoding {
  const origin = written.resolved();
  return {
    ...readSerialisation(origin, 'query'),
    mediaType: origin.text('contentType'),
    headers: readHeaders(origin),
    origin,
  };
}

export class ReadBody extends ReadElement implements Body {
  readonly required = this.origin.flag('required') ?? false;
  readonly content: readonly Media[];

  /** `consumes` is given for Swagger, where the body is a parameter. */
  constructor(written: Node, consumes?: readonly Node[]) {
    super(written);
    this.content = readContent(this.origin, consumes);
  }
}

export class ReadResponse extends ReadElement implements Response {
  readonly status: string;
  private readonly produces: readonly Node[] | undefined;
  private readonly read: { headers?: Parameter[]; content?: Media[] } = {};

  /** `produces` is given for Swagger, where the operation lists the media types. */
  constructor(written: Node, produces?: readonly Node[]) {
    super(written);
    this.status = written.key === 'default' ? 'default' : written.key.toUpperCase();
    this.produces = produces;
  }

  get headers(): readonly Parameter[] {
    return (this.read.headers ??= readHeaders(this.origin));
  }

  get content(): readonly Media[] {
    return (this.read.content ??= readContent(this.origin, this.produces));
  }

  isTwinOf(other: Response): boolean {
    return (
      other instanceof ReadResponse &&
      areTwins(this.produces?.[0]?.parent, other.produces?.[0]?.parent) &&
      areTwins(this.origins[0], other.origins[0])
    );
  }
}

function readContent(holder: Node, swaggerTypes: readonly Node[] | undefined): Media[] {
  if (!swaggerTypes) return holder.entries('content').map((entry) => new ReadMedia(entry));
  const schema = holder.child('schema');
  if (!schema) return [];
  const media = (type: string, origin: Node): Media => {
    const example = holder.child('examples')?.child(type);
    const examples = example ? [{ name: undefined, value: toJson(example.value) }] : [];
    return { ...swaggerMedia(type, origin, schemaAt(schema)), examples };
  };
  if (swaggerTypes.length === 0) return [media('application/json', schema)];
  return swaggerTypes.map((type) => media(asText(type.value), type));
}

function swaggerMedia(type: string, origin: Node, schema: Schema): Media {
  const place = { origin, origins: [origin], wording: NO_WORDING };
  return { ...place, type, schema, itemSchema: undefined, encoding: NO_ENCODING, examples: [] };
}

/** Swagger's `formData` parameters as the one object that OpenAPI 3 would write. */
export function readFormBody(
  operation: Node,
  label: string,
  written: readonly Node[],
  consumes: readonly Node[],
): Body {
  const fields = written.map((field) => [identify(field).name, field.resolved()] as const);
  const required = fields.filter(([, node]) => node.flag('required')).map(([name]) => name);
  const properties = new Map(fields.map(([name, node]) => [name, schemaAt(node)]));
  const origin = operation.child('parameters') ?? operation;
  const schema = schemaFor(origin, { type: ['object'], properties, required }, `${label} body`);
  const lists = fields.filter(([, node]) => node.text('type') === 'array');
  const encoding = new Map(lists.map(([name, node]) => [name, readEncoding(node)]));
  const forms = consumes.map(({ value }) => asText(value)).filter((type) => /form/i.test(type));
  const hasFile = fields.some(([, node]) => node.text('type') === 'file');
  const types = forms.length > 0 ? forms : [hasFile ? MULTIPART : URL_ENCODED];
  return {
    origin,
    origins: [origin],
    wording: NO_WORDING,
    required: required.length > 0,
    content: types.map((type) => ({ ...swaggerMedia(type, origin, schema), encoding })),
  };
}
