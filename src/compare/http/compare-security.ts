import type { Credential, Operation, Security, SecurityScheme } from '../../contract/http.ts';
import type { Pair, Scope } from './scope.ts';

type Alternative = Security['alternatives'][number];

/** Security is an OR of ANDs: every set of credentials that sufficed must still do. */
export function compareSecurity(scope: Scope, operations: Pair<Operation>): void {
  const [old, current] = [operations.old.security, operations.new.security];
  const lost = failing(old, current, serves);
  const gained = failing(current, old, (held, asked) => serves(held, asked, true));
  if (lost.length + gained.length === 0) return;
  const isShared =
    current.origin.parent !== operations.new.origin && current.origin !== operations.new.origin;
  const phrase = isShared && old.origin.parent !== operations.old.origin ? 'shared' : undefined;
  const place = {
    subject: phrase ? 'security' : scope.label,
    topic: 'security',
    old: old.origin,
    new: current.origin,
    details: { from: describe(old.alternatives), to: describe(current.alternatives), phrase },
  };
  // The server calls a webhook, so there it is the client that counts on the credentials.
  if (operations.old.kind !== 'path') {
    const kind = gained.length > 0 ? 'callback-security-loosened' : 'security-loosened';
    scope.report({ ...place, kind });
    return;
  }
  // Where the names still fit, the requirement is as it was, and it is a scheme that changed.
  const byName = failing(old, current, (held, asked) => held.name === asked.name);
  if (lost.some((alternative) => byName.includes(alternative))) {
    scope.report({ ...place, kind: 'security-tightened' });
  } else if (lost.length > 0) reportSchemes(scope, lost.flat(), current);
  else scope.report({ ...place, kind: 'security-loosened' });
}

function failing(
  held: Security,
  asked: Security,
  fits: (held: SecurityScheme, asked: SecurityScheme) => boolean,
): Alternative[] {
  const meets = (own: Alternative, { scheme, scopes }: Credential): boolean => {
    const usable = own.filter((credential) => fits(credential.scheme, scheme));
    return usable.length > 0 && scopes.every((s) => usable.some((c) => c.scopes.includes(s)));
  };
  return held.alternatives.filter(
    (own) => !asked.alternatives.some((needed) => needed.every((c) => meets(own, c))),
  );
}

/** Whether a credential of one scheme can be used where another is asked for. */
function serves(held: SecurityScheme, asked: SecurityScheme, backwards = false): boolean {
  // Two schemes that stood side by side are different credentials, however alike they look.
  const [old, current] = backwards ? [asked, held] : [held, asked];
  const isOther = old.declared.includes(current.name) && current.declared.includes(old.name);
  if (held.name !== asked.name && (isOther || held.type === 'undeclared')) return false;
  if (held.type === 'undeclared' || asked.type === 'undeclared') return held.name === asked.name;
  const offered = new Set(traits(asked));
  return traits(held).every((trait) => offered.has(trait));
}

function traits({ type, key, httpScheme, flows }: SecurityScheme): string[] {
  const name = key?.in === 'header' ? key.name.toLowerCase() : key?.name;
  const urls = [...flows].flatMap(([flow, byKey]) => [
    `${flow} flow`,
    ...Object.entries(byKey).map(([field, url]) => `${flow} ${field} ${url}`),
  ]);
  return [[type, httpScheme, key?.in, name].filter(Boolean).join(' '), ...urls];
}

function reportSchemes(scope: Scope, held: readonly Credential[], current: Security): void {
  const asked = current.alternatives.flat().map(({ scheme }) => scheme);
  for (const { scheme } of held) {
    const now = asked.find(({ name }) => name === scheme.name);
    if (!now || serves(scheme, now)) continue;
    const [before, after] = [traits(scheme), traits(now)];
    const added = after.filter((trait) => !before.includes(trait));
    scope.report({
      kind: 'security-scheme-changed',
      topic: 'scheme',
      subject: scheme.name,
      old: scheme.origin,
      new: now.origin,
      details: {
        from: before.filter((t) => !after.includes(t)),
        to: added.length > 0 ? added : undefined,
      },
    });
  }
}

function describe(alternatives: Security['alternatives']): string {
  const one = ({ scheme, scopes }: Credential): string =>
    scopes.length > 0 ? `${scheme.name} [${scopes.join(', ')}]` : scheme.name;
  return alternatives.map((all) => all.map(one).join(' and ') || 'no credentials').join(' or ');
}
