import type { Operation, Parameter, Response } from '../../contract/http.ts';
import type { Schema } from '../../contract/schema.ts';
import { shapeOf } from '../../contract/shape.ts';
import { NULL, OBJECT } from '../../contract/type-set.ts';
import type { Json } from '../../text/json.ts';
import { pointerKeys } from '../../text/pointer.ts';
import type { Declared } from '../suite.ts';
import { isCheckable, isMediaType } from './media-types.ts';
import { SchemaTable } from './schema-table.ts';
import { TableKeys } from './table-keys.ts';
import { isToken } from './wire.ts';

/** What the responses of operations must look like. One that is a `$ref` in the spec stands once. */
export class ResponseTable {
  readonly shared = new Map<string, Declared>();
  readonly schemas: SchemaTable;
  private readonly keys = new Map<string, string>();
  private readonly tableKeys: TableKeys;

  constructor(rootFile: string, operations: readonly Operation[]) {
    const responses = operations.flatMap((operation) => operation.responses);
    const distinct = new Map(responses.map((one) => [identityOf(one) ?? one, one]));
    this.schemas = new SchemaTable(rootFile, [...distinct.values()].flatMap(checkedSchemas));
    this.tableKeys = new TableKeys(rootFile);
  }

  of({ responses }: Operation): Record<string, Declared | string> {
    return Object.fromEntries(responses.map((one) => [one.status, this.refer(one)]));
  }

  private refer(response: Response): Declared | string {
    const identity = identityOf(response);
    if (identity === undefined) return this.write(response);
    let key = this.keys.get(identity);
    if (key === undefined) {
      const { file, pointer } = response.origin;
      const name = pointerKeys(pointer).at(-1) ?? file.replace(/^.*\/|\.\w+$/g, '');
      this.keys.set(identity, (key = this.tableKeys.take(name, response.origin)));
      this.shared.set(key, this.write(response));
    }
    return key;
  }

  private write(response: Response): Declared {
    const headers = checkedHeaders(response).map((header): [string, Json] => [
      header.name,
      {
        ...(header.required && { required: true }),
        ...(hasReadableValue(header) && { schema: this.schemas.refer(header.schema) }),
      },
    ]);
    const content = response.content
      .filter(({ type }) => isMediaType(type))
      .map((media): [string, Json] => [
        media.type,
        isCheckable(media) ? this.schemas.refer(media.schema) : true,
      ]);
    return {
      ...(headers.length > 0 && { headers: Object.fromEntries(headers) }),
      ...(content.length > 0 && { content: Object.fromEntries(content) }),
    };
  }
}

/** In Swagger 2.0 a shared response takes its media types from each operation. */
function identityOf({ origin, origins, content }: Response): string | undefined {
  if (origins.length < 2) return undefined;
  return JSON.stringify([origin.file, origin.pointer, content.map(({ type }) => type)]);
}

function checkedHeaders({ headers }: Response): Parameter[] {
  return headers.filter(({ name }) => isToken(name) && name.toLowerCase() !== 'content-type');
}

function hasReadableValue({ schema, style, mediaType }: Parameter): boolean {
  const isObject = (shapeOf(schema).types & ~NULL) === OBJECT;
  return mediaType === undefined ? !isObject && !style.endsWith('Delimited') : true;
}

function checkedSchemas(response: Response): Schema[] {
  const headers = checkedHeaders(response).filter(hasReadableValue);
  return [...headers, ...response.content.filter(isCheckable)].map(({ schema }) => schema);
}
