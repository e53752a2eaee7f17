import type { Contract } from '../contract/contract.ts';
import { ANY_VERB, type HttpContract, type Operation } from '../contract/http.ts';

/** One segment of a path template: the literal text around its parameters. */
type Segment = readonly string[];

interface Route {
  readonly operation: Operation;
  readonly segments: readonly Segment[];
}

const PLACEHOLDER = /^(?:\{[^{}]*\}|:\w+|<[^<>]*>)$/;
const routesByContract = new WeakMap<Contract, Routes>();

export function routesOf(contract: Contract): Routes {
  const operations = contract.format === 'openapi' ? (contract as HttpContract).operations : [];
  const routes = routesByContract.get(contract) ?? new Routes(operations);
  routesByContract.set(contract, routes);
  return routes;
}

/** Finds the operation that serves a URL path. */
export class Routes {
  readonly #routes: Route[];

  constructor(operations: readonly Operation[]) {
    this.#routes = operations
      .filter((operation) => operation.kind === 'path')
      .flatMap((operation) => {
        const basePaths = new Set(['', ...operation.servers.map((server) => server.basePath)]);
        // `#` and `?` in a template only tell two operations on one path apart.
        const path = operation.path.replace(/[#?].*/, '');
        return [...basePaths].map((basePath) => ({
          operation,
          segments: segmentsOf(`${basePath}/${path}`).map((text) => text.split(/\{[^{}]*\}/)),
        }));
      });
  }

  /**
   * The closest matches, with or without a server's base path: `/orders/new` goes before
   * `/orders/{id}`. The path may itself hold placeholders. Any verb matches where none is given.
   */
  find(verb: string | undefined, path: string): Operation[] {
    const segments = segmentsOf(path).map(decoded);
    const matches = this.#routes.filter(
      (route) =>
        (verb === undefined ||
          route.operation.verb === verb ||
          route.operation.verb === ANY_VERB) &&
        route.segments.length === segments.length &&
        route.segments.every((template, index) => fits(template, segments[index] ?? '')),
    );
    const best = matches.map(specificity).sort().at(-1);
    const closest = matches.filter((route) => specificity(route) === best);
    return [...new Set(closest.map((route) => route.operation))];
  }
}

function segmentsOf(path: string): string[] {
  return path.split('/').filter((segment) => segment !== '');
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

function fits(template: Segment, text: string): boolean {
  const [first = '', ...rest] = template;
  const last = rest.pop();
  if (last === undefined) return decoded(first) === text;
  if (PLACEHOLDER.test(text)) return template.every((literal) => literal === '');
  if (!text.startsWith(first)) return false;
  let end = first.length;
  for (const literal of rest) {
    const start = text.indexOf(literal, end + 1);
    if (start === -1) return false;
    end = start + literal.length;
  }
  return text.length - last.length > end && text.endsWith(last);
}

/** Sorts as text: by segment, a literal above a partly literal one above a bare parameter; then a method above any. */
function specificity({ segments, operation }: Route): string {
  const ranks = segments.map((parts) => (parts.length === 1 ? 2 : parts.join('') ? 1 : 0));
  return [...ranks, operation.verb === ANY_VERB ? 0 : 1].join('');
}
