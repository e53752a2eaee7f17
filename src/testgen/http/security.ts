import type { Operation, SecurityScheme } from '../../contract/http.ts';
import type { Scheme } from '../suite.ts';
import { isToken, isWellFormed } from './wire.ts';

/** How a request presents the scheme's secret; undefined where it is no part of the request. */
export function schemeOf({ type, key, httpScheme = 'bearer' }: SecurityScheme): Scheme | undefined {
  if (type === 'mutualTLS' || type === 'undeclared') return undefined;
  if (type !== 'apiKey') {
    const word = type === 'http' ? httpScheme : 'bearer';
    const prefix = word.charAt(0).toUpperCase() + word.slice(1);
    return isToken(prefix) ? { in: 'header', name: 'Authorization', prefix } : undefined;
  }
  if (key?.in === 'query')
    return isWellFormed(key.name) ? { in: 'query', name: key.name } : undefined;
  if ((key?.in !== 'header' && key?.in !== 'cookie') || !isToken(key.name)) return undefined;
  return { in: key.in, name: key.name };
}

/** The alternatives, with any that needs no secret last; undefined where none has a secret. */
export function securityOf({ security }: Operation): Record<string, string[]>[] | undefined {
  const alternatives = security.alternatives.map((credentials) =>
    credentials
      .filter(({ scheme }) => schemeOf(scheme))
      .map(({ scheme, scopes }): [string, string[]] => [scheme.name, [...scopes]]),
  );
  const secret = alternatives.filter((entries) => entries.length > 0);
  if (secret.length === 0) return undefined;
  const all = secret.length < alternatives.length ? [...secret, []] : secret;
  return all.map((entries) => Object.fromEntries(entries));
}

export function needsCredentials(operation: Operation): boolean {
  return securityOf(operation)?.every((schemes) => Object.keys(schemes).length > 0) ?? false;
}
