import type {
  Body,
  Operation,
  Parameter,
  ParameterLocation,
  Response,
  Security,
  Server,
} from '../contract/http.ts';
import { isRecord } from '../text/json.ts';
import { ReadElement } from './element.ts';
import { ANY_METHOD, holdsRoutes, METHODS, ROUTE_SECTIONS, verbOf } from './grammar.ts';
import { nameAs } from './label.ts';
import { asText, wrongKind, type Node } from './node.ts';
import { ReadBody, readFormBody, ReadResponse } from './read-content.ts';
import { identify, ReadParameter } from './read-parameter.ts';
import { readSecurity } from './read-security.ts';
import { readServers } from './read-servers.ts';
import { areTwins } from './twins.ts';

/** OpenAPI 3 ignores header parameters of these names: other fields say what they are. */
const IGNORED_HEADERS = ['accept', 'content-type', 'authorization'];

export function readOperations(root: Node): Operation[] {
  const itemsIn = (sections: readonly string[]): Node[] =>
    sections.flatMap((key) => (holdsRoutes(key, root.child(key)?.value) ? root.entries(key) : []));
  // A spec may repeat its webhooks under the extension, for older tools.
  const webhooks = itemsIn(ROUTE_SECTIONS.webhook).filter(
    ({ key, parent }) => parent?.key !== 'x-webhooks' || !root.get('webhooks')?.child(key),
  );
  return [
    ...withoutExtensions(itemsIn(ROUTE_SECTIONS.path)).flatMap((item) =>
      readPathItem(item, 'path', root),
    ),
    ...webhooks.flatMap((item) => readPathItem(item, 'webhook', root)),
  ];
}

function withoutExtensions(entries: Node[]): Node[] {
  return entries.filter(({ key }) => !key.startsWith('x-'));
}

// A callback can contain itself; its operations must be the same objects each time round.
const known = new WeakMap<Node, Operation[]>();

function readPathItem(written: Node, kind: Operation['kind'], root: Node): Operation[] {
  let operations = known.get(written);
  if (operations) return operations;
  const item = written.chain();
  for (const target of item.slice(1)) nameAs(target, written.key);
  const byVerb = new Map<string, Node>();
  for (const node of item) {
    const methods = node
      .members()
      .filter(
        ({ key, value }) =>
          METHODS.includes(key) || (key === ANY_METHOD && holdsRoutes(key, value)),
      );
    for (const method of methods.concat(node.entries('additionalOperations'))) {
      const verb = verbOf(method.key);
      if (!byVerb.has(verb)) byVerb.set(verb, method);
    }
  }
  operations = [...byVerb].map(
    ([verb, node]) => new ReadOperation(node, { verb, path: written.key, kind, item, root }),
  );
  known.set(written, operations);
  return operations;
}

function areTwinsAt(key: string, a: Node | undefined, b: Node | undefined): boolean {
  return areTwins(a?.child(key), b?.child(key));
}

interface Context extends Pick<Operation, 'verb' | 'path' | 'kind'> {
  /** The path item, and the `$ref`s that lead to it. */
  readonly item: readonly Node[];
  readonly root: Node;
}

class ReadOperation extends ReadElement implements Operation {
  readonly id: string | undefined;
  readonly verb: string;
  readonly path: string;
  readonly kind: Operation['kind'];
  private readonly context: Context;
  private readonly read: {
    parameters?: Parameter[];
    body?: Body;
    responses?: Response[];
    servers?: readonly Server[];
  } = {};

  constructor(written: Node, context: Context) {
    super(written);
    const { value } = this.origin;
    if (!isRecord(value)) throw this.origin.error(wrongKind(written.key, 'a map', value));
    this.context = context;
    this.id = this.origin.text('operationId') || undefined;
    this.verb = context.verb;
    this.path = context.path;
    this.kind = context.kind;
    if (this.origins.length > 1) nameAs(this.origin, `${this.verb} ${this.path}`);
  }

  get item(): readonly Node[] {
    return this.context.item;
  }

  get summary(): string | undefined {
    return this.origin.text('summary');
  }

  get tags(): string[] {
    const tags = this.origin.get('tags')?.value ?? [];
    return (Array.isArray(tags) ? tags : [tags]).map(asText);
  }

  get extensions(): Record<string, unknown> {
    const holders = [...this.origins, ...this.context.item].toReversed();
    const entries = holders.flatMap(({ value }) => (isRecord(value) ? Object.entries(value) : []));
    return Object.fromEntries(entries.filter(([key]) => key.startsWith('x-')));
  }

  get parameters(): readonly Parameter[] {
    return (this.read.parameters ??= this.writtenParameters().flatMap(
      ({ node, name, location }) => {
        const ignored = location === 'header' && IGNORED_HEADERS.includes(name.toLowerCase());
        if (location === 'body' || location === 'formData' || (ignored && !this.isSwagger))
          return [];
        return new ReadParameter(node, name, location as ParameterLocation);
      },
    ));
  }

  get body(): Body | undefined {
    return (this.read.body ??= this.readBody());
  }

  get responses(): readonly Response[] {
    const produces = this.isSwagger ? this.mediaTypes('produces') : undefined;
    return (this.read.responses ??= withoutExtensions(this.origin.entries('responses')).map(
      (response) => new ReadResponse(response, produces),
    ));
  }

  get security(): Security {
    const { root } = this.context;
    const holders = this.kind === 'path' ? [this.origin, root] : [this.origin];
    const holder = holders.find((node) => node.get('security'));
    return readSecurity(holder, holders.at(-1) ?? root, root);
  }

  get servers(): readonly Server[] {
    const { item, root } = this.context;
    return (this.read.servers ??=
      this.kind === 'path' ? readServers([this.origin].concat(item), root) : []);
  }

  get callbacks(): Operation['callbacks'] {
    return this.origin.entries('callbacks').flatMap((callback) =>
      withoutExtensions(callback.resolved().members())
        .flatMap((item) => readPathItem(item, 'callback', this.context.root))
        .map((operation) => ({ name: callback.key, operation })),
    );
  }

  isTwinOf(other: Operation): boolean {
    return (
      other instanceof ReadOperation &&
      this.path === other.path &&
      this.hasMediaTypesOf(other, 'consumes') &&
      this.hasMediaTypesOf(other, 'produces') &&
      areTwinsAt('parameters', this.inheritedFrom(), other.inheritedFrom()) &&
      areTwins(this.origin, other.origin)
    );
  }

  hasTwinIn(other: Operation, part: 'parameters' | 'body' | 'responses'): boolean {
    if (!(other instanceof ReadOperation)) return false;
    const hasTwin = (key: string): boolean => areTwinsAt(key, this.origin, other.origin);
    if (part === 'responses') return this.hasMediaTypesOf(other, 'produces') && hasTwin(part);
    if (part === 'body') {
      const isParameter = !this.origin.child('requestBody')?.value;
      return (
        hasTwin('requestBody') &&
        (!isParameter ||
          (this.hasMediaTypesOf(other, 'consumes') && this.hasTwinIn(other, 'parameters')))
      );
    }
    return (
      this.path === other.path &&
      areTwinsAt(part, this.inheritedFrom(), other.inheritedFrom()) &&
      hasTwin(part)
    );
  }

  private hasMediaTypesOf(other: ReadOperation, key: 'consumes' | 'produces'): boolean {
    return (
      !this.isSwagger || areTwinsAt(key, this.mediaTypesHolder(key), other.mediaTypesHolder(key))
    );
  }

  private get isSwagger(): boolean {
    return this.origin.source.spec.dialect === '2.0';
  }

  private inheritedFrom(): Node | undefined {
    return this.context.item.find((node) => node.child('parameters'));
  }

  private writtenParameters(): { node: Node; name: string; location: string }[] {
    const written = [this.inheritedFrom(), this.origin].flatMap((n) => n?.list('parameters') ?? []);
    const byKey = written.map((node) => {
      const { name, location } = identify(node);
      const key = location === 'body' ? '' : location === 'header' ? name.toLowerCase() : name;
      return [`${location} ${key}`, { node, name, location }] as const;
    });
    return [...new Map(byKey).values()];
  }

  private mediaTypes(key: 'consumes' | 'produces'): Node[] {
    return this.mediaTypesHolder(key).list(key);
  }

  private mediaTypesHolder(key: 'consumes' | 'produces'): Node {
    return this.origin.get(key) ? this.origin : this.context.root;
  }

  private readBody(): Body | undefined {
    const written = this.origin.child('requestBody');
    if (written && written.value !== null) return new ReadBody(written);
    const parameters = this.writtenParameters();
    const body = parameters.find(({ location }) => location === 'body');
    if (body) return new ReadBody(body.node, this.mediaTypes('consumes'));
    const fields = parameters.filter(({ location }) => location === 'formData');
    if (fields.length === 0) return undefined;
    const [label, nodes] = [`${this.verb} ${this.path}`, fields.map(({ node }) => node)];
    return readFormBody(this.origin, label, nodes, this.mediaTypes('consumes'));
  }
}
