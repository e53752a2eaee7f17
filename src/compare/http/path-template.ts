/** `{id}`, Google's `{name=shelves/*}` or API Gateway's `{proxy+}`. */
const TEMPLATE = /\{([^{}=+]*)(?:=([^{}]*)|([^{}]*))\}/g;

interface Template {
  readonly name: string;
  /** The segments that it stands for, where it says: `*` is one, and `**` any number. */
  readonly pattern: string | undefined;
}

function templatesOf(path: string): Template[] {
  return [...path.matchAll(TEMPLATE)].map(([, name = '', pattern, rest = '']) =>
    rest === '+' ? { name, pattern: '**' } : { name: name + rest, pattern },
  );
}

/** Which of a path's templates a parameter fills, or -1. Its name may repeat the pattern, or not. */
export function positionIn(path: string, parameter: string): number {
  const wanted = templatesOf(`{${parameter}}`)[0]?.name;
  return templatesOf(path).findIndex(({ name }) => name === wanted);
}

/** A path with its parameters' names left out: `/v1/{name=shelves/*}` gives `/v1/shelves/{}`. */
export function pathShape(path: string): string {
  return path.replace(TEMPLATE, (_, __, pattern: string = '*') => pattern.replace(/\*+/g, '{}'));
}

/** As `pathShape`, with the patterns left out too: `/v1/{}`. */
export function bareShape(path: string): string {
  return path.replace(TEMPLATE, '{}');
}

/** Whether the new path serves the URLs of the old. */
export function servesSameUrls(old: string, current: string): boolean {
  const patternsOf = (path: string): (string | undefined)[] =>
    templatesOf(path).map(({ pattern }) => pattern);
  const [before, after] = [patternsOf(old), patternsOf(current)];
  const tails = (patterns: typeof before): number =>
    patterns.filter((one) => one?.includes('**')).length;
  if (pathShape(old) === pathShape(current)) return tails(before) <= tails(after);
  // Generators differ in whether they write the pattern into the path.
  return (
    bareShape(old) === bareShape(current) &&
    before.every(
      (pattern, at) => pattern === after[at] || pattern === undefined || after[at] === undefined,
    )
  );
}
