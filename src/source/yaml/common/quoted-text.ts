import { giveUp } from './uncommon.ts';

const GAP = /[ \n]{2,}|\n/g;
const GAP_OR_ESCAPE =
  /\\(?:\n *\n?|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])|[ \n]{2,}|\n/g;
const ESCAPES = new Map(
  Object.entries({ n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', _: '\u00a0', L: '\u2028' }),
);

/** A line break and the spaces around it become one space, or the empty lines that follow it. */
export function unwrap(written: string): string {
  return written.includes('\n') ? written.replace(GAP, foldGap) : written;
}

/** What stands between the quotes, as text. */
export function unquote(written: string, quote: '"' | "'"): string {
  if (quote === "'") return unwrap(written).replaceAll("''", "'");
  if (!written.includes('\\')) return unwrap(written);
  return written.replace(GAP_OR_ESCAPE, (found) =>
    found[0] === '\\' ? unescaped(found.slice(1)) : foldGap(found),
  );
}

function foldGap(gap: string): string {
  const first = gap.indexOf('\n');
  if (first === -1) return gap;
  return gap.includes('\n', first + 1) ? gap.slice(first + 1).replaceAll(' ', '') : ' ';
}

function unescaped(escape: string): string {
  if (escape[0] === '\n') return escape.includes('\n', 1) ? giveUp() : '';
  if (escape.length === 1)
    return '"\\/ '.includes(escape) ? escape : (ESCAPES.get(escape) ?? giveUp());
  const point = parseInt(escape.slice(1), 16);
  return point > 0x10ffff ? giveUp() : String.fromCodePoint(point);
}
