import fc from 'fast-check';
import { dump } from 'js-yaml';
import { stringify } from 'yaml';

const PIECES = [
  ...[' ', ' ', '  ', '\n', '\n', '\n\n', '\n ', '\n  ', '\n    ', '\t', '\r\n', '\u00a0'],
  ...[':', ': ', '-', '- ', '#', ' #', '?', '? ', ',', '[', ']', '{', '}', '"', "'", '\\', '\\\n'],
  ...['|', '|-', '|+', '|2', '>', '>-', '>+', '---', '...', '&', '*', '!', '%', '<<', '\\u00e9'],
  ...['a', 'b', 'word', 'two words', 'é', '😀', '1', '1.10', '~', 'null', 'true', 'version'],
];
const piece = fc.constantFrom(...PIECES);
const word = fc.constantFrom('a', 'b', 'c', 'enum', 'version', 'constructor', 'some more words');
const text = fc.array(fc.oneof(piece, word), { maxLength: 9 }).map((pieces) => pieces.join(''));
const key = fc.oneof({ arbitrary: word, weight: 4 }, text);
const { map } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(text, word, fc.constantFrom(1, -2.5, true, null, 1e21)),
    fc.array(tie('value'), { maxLength: 3 }),
    tie('map'),
  ),
  map: fc.dictionary(key, tie('value'), { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
}));

const writer = fc.oneof(
  fc
    .record({
      indent: fc.integer({ min: 1, max: 4 }),
      indentSeq: fc.boolean(),
      lineWidth: fc.constantFrom(10, 80),
      minContentWidth: fc.constant(5),
      doubleQuotedMinMultiLineLength: fc.constantFrom(5, 40),
      collectionStyle: fc.constantFrom('any', 'any', 'block'),
      defaultKeyType: fc.constantFrom('PLAIN', 'PLAIN', 'QUOTE_DOUBLE'),
      defaultStringType: fc.constantFrom(
        ...['PLAIN', 'PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE', 'BLOCK_FOLDED', 'BLOCK_LITERAL'],
      ),
    })
    .map((options) => (value) => stringify(value, options)),
  fc
    .record({ flowLevel: fc.constantFrom(-1, 1, 2), lineWidth: fc.constantFrom(10, 80) })
    .map((options) => (value) => dump(value, options)),
  fc.constant((value) => `a: ${JSON.stringify(value, null, 1)}\n`),
  fc.constant(
    (value) =>
      `a:\n${stringify(value, { collectionStyle: 'flow', lineWidth: 20 }).replace(/^/gm, ' ')}`,
  ),
);
const edit = fc.tuple(fc.nat(997), fc.nat(2), fc.oneof(piece, fc.constant('')));

/** YAML in many styles, as two libraries write it, most of it then damaged in a few places. */
export const yamlTexts = fc
  .tuple(map, writer, fc.array(edit, { maxLength: 3 }))
  .map(([value, write, edits]) =>
    edits.reduce((written, [place, cut, put]) => {
      const at = Math.floor((place / 997) * written.length);
      return written.slice(0, at) + put + written.slice(at + cut);
    }, write(value)),
  );
