/** Stands for all the characters that none of a query's regexes tells from it. */
export interface Letter {
  readonly index: number;
  readonly text: string;
  /** The sources that match it. */
  readonly matchedBy: ReadonlySet<string>;
}

const READABLE = [...'abcdefxyz1023456789ABCDEFXYZ-_.:/+@ '].map((char) => char.charCodeAt(0));
const [SPACE, ASCII, FIRST_SURROGATE, AFTER_SURROGATES] = [0x20, 0x80, 0xd800, 0xe000];
const LAST = 0x10ffff;
/** Beyond ASCII, where a range of what `\s` or `.` matches begins or ends. */
const SPACES = [0xa0, 0x1680, 0x2000, 0x200a, 0x2028, 0x2029, 0x202f, 0x205f, 0x3000, 0xfeff];
const MENTION =
  /\\(?:[pP](\{[^}]*\})|(u\{[^}]*\}|u[dD][89abAB]..\\u[dD][c-fC-F]..|u....|x..)|.)|[^\0-\x7f]/gsu;

const tests = new Map<string, RegExp>();
const propertyEdges = new Map<string, number[]>();

/**
 * One letter for each way in which a character can match the sources, the most readable first.
 * JavaScript's own regexes say what matches; this only finds where the answer can change.
 */
export function alphabetOf(sources: readonly string[]): Letter[] {
  const edges = [ASCII, AFTER_SURROGATES, ...SPACES.flatMap(around), ...sources.flatMap(edgesOf)];
  const points = [...Array(ASCII).keys(), ...edges.sort((a, b) => a - b)].filter(isCharacter);
  const ordered = new Set([...READABLE, ...points.filter((point) => point > SPACE), ...points]);
  const letters = new Map<string, Letter>();
  const regexes = sources.map(testOf);
  for (const point of ordered) {
    const text = String.fromCodePoint(point);
    const key = regexes.map((regex) => (regex.test(text) ? 1 : 0)).join('');
    if (letters.has(key)) continue;
    letters.set(key, {
      index: letters.size,
      text,
      matchedBy: new Set(sources.filter((_, at) => key[at] === '1')),
    });
  }
  return [...letters.values()];
}

function testOf(source: string): RegExp {
  let regex = tests.get(source);
  if (!regex) tests.set(source, (regex = new RegExp(source, 'u')));
  return regex;
}

function around(point: number): number[] {
  return [point, point + 1];
}

/** Half of a surrogate pair is no text. */
function isCharacter(point: number): boolean {
  return point < FIRST_SURROGATE || (point >= AFTER_SURROGATES && point <= LAST);
}

function edgesOf(source: string): number[] {
  return [...source.matchAll(MENTION)].flatMap(([written, property, escape]) => {
    if (property) return edgesOfProperty(property);
    const codes = escape?.match(/[\da-f]+/gi)?.map((digits) => parseInt(digits, 16));
    return around((codes ? String.fromCodePoint(...codes) : written).codePointAt(0) ?? 0);
  });
}

let everyCharacter: string | undefined;

function edgesOfProperty(property: string): number[] {
  let edges = propertyEdges.get(property);
  if (!edges) {
    everyCharacter ??= Array.from({ length: (LAST + 1) >> 11 }, (_, block) =>
      String.fromCodePoint(
        ...Array.from({ length: 1 << 11 }, (__, at) => (block << 11) + at).filter(isCharacter),
      ),
    ).join('');
    const runs = everyCharacter.match(new RegExp(`\\p${property}+|\\P${property}+`, 'gu')) ?? [];
    propertyEdges.set(property, (edges = runs.map((run) => run.codePointAt(0) ?? 0)));
  }
  return edges;
}
