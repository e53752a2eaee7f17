import type { Security, SecurityScheme } from '../contract/http.ts';
import { asText, type Node } from './node.ts';

const SWAGGER_FLOWS = new Map([
  ['application', 'clientCredentials'],
  ['accessCode', 'authorizationCode'],
]);
const URL_KEYS = ['authorizationUrl', 'deviceAuthorizationUrl', 'tokenUrl', 'refreshUrl'];
const known = new WeakMap<Node, Security>();

/** The requirement under `holder`'s `security` key, or none at `fallback`. */
export function readSecurity(holder: Node | undefined, fallback: Node, root: Node): Security {
  if (!holder) return { alternatives: [[]], origin: fallback };
  let security = known.get(holder);
  if (!security) {
    const alternatives = holder.list('security').map((requirement) =>
      requirement
        .resolved()
        .members()
        .map((entry) => ({
          scheme: readScheme(entry, root),
          scopes: Array.isArray(entry.value) ? entry.value.map(asText) : [],
        })),
    );
    const origin = holder.child('security') ?? holder;
    security = { alternatives: alternatives.length > 0 ? alternatives : [[]], origin };
    known.set(holder, security);
  }
  return security;
}

function readScheme(use: Node, root: Node): SecurityScheme {
  const schemes = root.get('components')?.get('securitySchemes') ?? root.get('securityDefinitions');
  const node = schemes?.get(use.key);
  const declared = schemes?.members().map(({ key }) => key) ?? [];
  const common = { name: use.key, declared, origin: node ?? use, flows: new Map() };
  if (!node) return { ...common, type: 'undeclared' };
  const type = node.text('type');
  switch (type) {
    case 'apiKey':
      return { ...common, type, key: { in: node.text('in') ?? '', name: node.text('name') ?? '' } };
    case 'basic':
    case 'http':
      return { ...common, type: 'http', httpScheme: (node.text('scheme') ?? type).toLowerCase() };
    case 'oauth2': {
      const flow = node.text('flow');
      const flows =
        flow === undefined
          ? node.entries('flows').filter(({ key }) => !key.startsWith('x-'))
          : undefined;
      const entries = flows?.map(
        (entry) => [entry.key, urlsOf(entry.resolved(), URL_KEYS)] as const,
      );
      const name = SWAGGER_FLOWS.get(flow ?? '') ?? flow ?? '';
      return { ...common, type, flows: new Map(entries ?? [[name, urlsOf(node, URL_KEYS)]]) };
    }
    case 'openIdConnect':
      return { ...common, type, flows: new Map([[type, urlsOf(node, ['openIdConnectUrl'])]]) };
    default:
      return { ...common, type: type === 'mutualTLS' ? type : 'undeclared' };
  }
}

function urlsOf(node: Node, keys: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    keys.flatMap((key) => {
      const url = node.text(key);
      return url ? [[key, url]] : [];
    }),
  );
}
