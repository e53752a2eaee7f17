/** The type names that an SDL file deals in, found without a parser. */
export interface Outline {
  readonly defines: ReadonlySet<string>;
  /** Extended without `@key`. With it, a subgraph speaks of a type that is another server's. */
  readonly extends: ReadonlySet<string>;
  /** The types of its fields and arguments, its interfaces, union members and roots. */
  readonly uses: ReadonlySet<string>;
  /** What no two files of one schema both define: root fields, and types other than scalars. */
  readonly claims: ReadonlySet<string>;
  /** It has a root type, or an entity of a subgraph. */
  readonly isEntry: boolean;
  /** It holds operations or fragments too, as a client's local schema does. */
  readonly hasOperations: boolean;
  /** It uses `@client`, which marks a field that is never sent to a server. */
  readonly hasClientDirective: boolean;
}

const TOKEN = /"""[^]*?(?<!\\)"""|"[^\n\r]*?(?<!\\)"|#[^\n\r]*|(@?\w+|[{}():=|&])/g;
const TYPE_KEYWORDS = new Set(['type', 'interface', 'union', 'enum', 'input', 'scalar']);
const OPERATION_KEYWORDS = new Set(['query', 'mutation', 'subscription', 'fragment']);
const ROOTS = ['Query', 'Mutation', 'Subscription'];
const BEFORE_TYPE = new Set([':', '|', '&', 'implements']);

export function outlineOf(text: string): Outline {
  const [defines, extended, uses] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const claims = new Set<string>();
  let [isEntry, hasOperations, hasClientDirective, depth] = [false, false, false, 0];
  let [previous, beforePrevious, current] = ['', '', ''];
  for (const [, token] of text.matchAll(TOKEN)) {
    if (token === undefined) continue;
    hasClientDirective ||= token === '@client' && previous !== 'directive';
    const endsFieldName = depth === 1 && (token === ':' || token === '(') && /^\w/.test(previous);
    if (endsFieldName && ROOTS.includes(current)) claims.add(`${current}.${previous}`);
    if (token === '{' || token === '(') depth++;
    else if (token === '}' || token === ')') depth--;
    else if (BEFORE_TYPE.has(previous) || (depth === 0 && previous === '=')) uses.add(token);
    else if (depth === 0 && TYPE_KEYWORDS.has(previous) && !TYPE_KEYWORDS.has(beforePrevious)) {
      current = token;
      (beforePrevious === 'extend' ? extended : defines).add(token);
      if (ROOTS.includes(token)) isEntry = true;
      else if (beforePrevious !== 'extend' && previous !== 'scalar') claims.add(token);
    } else if (token === '@key') {
      defines.add(current);
      claims.add(current);
      isEntry = true;
    } else if (depth === 0) {
      if (token === 'schema' || token === 'directive') current = '';
      isEntry ||= token === 'schema' && previous !== 'extend';
      hasOperations ||= OPERATION_KEYWORDS.has(token);
    }
    [beforePrevious, previous] = [previous, token];
  }
  const onlyExtended = new Set([...extended].filter((name) => !defines.has(name)));
  return {
    defines,
    extends: onlyExtended,
    uses,
    claims,
    isEntry,
    hasOperations,
    hasClientDirective,
  };
}
