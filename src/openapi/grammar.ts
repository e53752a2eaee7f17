import { ANY_VERB } from '../contract/http.ts';
import { isRecord } from '../text/json.ts';

/** What stands at a place in an OpenAPI document, and so what may stand below it. */
export interface Kind {
  /** `data` may be anything: a `$ref` there is followed, but nothing inside it is looked at. */
  readonly form: 'object' | 'map' | 'list' | 'data';
  readonly name?: 'schema' | 'parameter' | 'header' | 'response' | 'operation' | 'path item';
  readonly fields?: Map<string, Kind>;
  /** The kind of every member of a map or list. */
  readonly each?: Kind;
  /** Set on a map whose `x-` keys are extensions, not members. */
  readonly extensible?: boolean;
  /** Set on a map of components, whose members are also reached by `$ref`. */
  readonly named?: boolean;
}

export const METHODS = [
  'get',
  'put',
  'post',
  'delete',
  'options',
  'head',
  'patch',
  'trace',
  'query',
];

/** An API Gateway route that serves every method which its path does not list. */
export const ANY_METHOD = 'x-amazon-apigateway-any-method';

/** The verb of the operation under that key of a path item. */
export function verbOf(key: string): string {
  return key === ANY_METHOD ? ANY_VERB : key.toUpperCase();
}

/** Where a document keeps its routes. `x-ms-paths` is for paths that differ only in their query. */
export const ROUTE_SECTIONS = {
  path: ['paths', 'x-ms-paths'],
  webhook: ['webhooks', 'x-webhooks'],
} as const;
export const ROUTE_KEYS: readonly string[] = Object.values(ROUTE_SECTIONS).flat();

/** False for an extension of that name which holds something else than operations. */
export function holdsRoutes(key: string, value: unknown): boolean {
  if (!key.startsWith('x-')) return true;
  if (!isRecord(value)) return false;
  return key === ANY_METHOD || '$ref' in value || Object.values(value).every(isRecord);
}

const data: Kind = { form: 'data' };
const object = (name?: Kind['name']): Kind => ({ form: 'object', name, fields: new Map() });
const map = (each: Kind): Kind => ({ form: 'map', each });
const extensibleMap = (each: Kind): Kind => ({ form: 'map', each, extensible: true });
const components = (each: Kind): Kind => ({ form: 'map', each, named: true });
const list = (each: Kind): Kind => ({ form: 'list', each });
const all = (keys: readonly string[], kind: Kind): Record<string, Kind> =>
  Object.fromEntries(keys.map((key) => [key, kind]));

function define(kind: Kind, fields: Record<string, Kind>): Kind {
  const wording = all(['description', 'summary', 'title', 'externalDocs'], data);
  for (const [key, field] of Object.entries({ ...wording, ...fields }))
    kind.fields?.set(key, field);
  return kind;
}

export const SCHEMA = object('schema');
export const SCHEMA_LIST = list(SCHEMA);
define(SCHEMA, {
  ...all(['properties', 'patternProperties', 'dependentSchemas'], map(SCHEMA)),
  ...all(['$defs', 'definitions'], components(SCHEMA)),
  ...all(['allOf', 'anyOf', 'oneOf', 'prefixItems'], SCHEMA_LIST),
  ...all(['items', 'additionalItems', 'unevaluatedItems', 'contains', 'contentSchema'], SCHEMA),
  ...all(['additionalProperties', 'unevaluatedProperties', 'propertyNames'], SCHEMA),
  ...all(['not', 'if', 'then', 'else'], SCHEMA),
  ...all(['enum', 'required'], data),
  dependencies: map(SCHEMA),
});

const plain = define(object(), {});
const examples = map(data);
const [media, encoding, pathItem] = [object(), object(), object('path item')];
const content = map(media);
const value = { schema: SCHEMA, items: SCHEMA, enum: data, examples: data, content };
const parameter = define(object('parameter'), { ...value, examples });
const header = define(object('header'), { ...value, examples });
define(encoding, { headers: map(header), encoding: map(encoding) });
define(media, { schema: SCHEMA, itemSchema: SCHEMA, examples, encoding: map(encoding) });
const body = define(object(), { content });
const response = define(object('response'), {
  schema: SCHEMA,
  content,
  headers: map(header),
  links: examples,
});
const servers = list(define(object(), { variables: map(plain) }));
const security = list(map(data));
const callback = extensibleMap(pathItem);
const scheme = define(object(), { flows: extensibleMap(plain) });
const mediaTypes = all(['consumes', 'produces', 'schemes'], list(data));

const operation = define(object('operation'), {
  ...mediaTypes,
  parameters: list(parameter),
  requestBody: body,
  responses: extensibleMap(response),
  callbacks: map(callback),
  tags: data,
  servers,
  security,
});
define(pathItem, {
  ...all([...METHODS, ANY_METHOD], operation),
  additionalOperations: map(operation),
  parameters: list(parameter),
  servers,
});

export const DOCUMENT = define(object(), {
  ...mediaTypes,
  info: plain,
  tags: list(plain),
  servers,
  security,
  ...all(ROUTE_SECTIONS.path, extensibleMap(pathItem)),
  ...all(ROUTE_SECTIONS.webhook, map(pathItem)),
  definitions: components(SCHEMA),
  parameters: components(parameter),
  responses: components(response),
  securityDefinitions: components(scheme),
  components: define(object(), {
    schemas: components(SCHEMA),
    parameters: components(parameter),
    headers: components(header),
    requestBodies: components(body),
    responses: components(response),
    callbacks: components(callback),
    pathItems: components(pathItem),
    mediaTypes: components(media),
    securitySchemes: components(scheme),
    examples,
  }),
});
