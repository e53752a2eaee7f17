import { isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { escapeToken } from '../../src/text/pointer.ts';

/** The line of every key and list item by pointer, as the `yaml` package places them. */
export function linesByYaml(text) {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, schema: 'failsafe', uniqueKeys: false });
  const resolve = (node) => (isAlias(node) ? node.resolve(document) : node);
  const isMerge = ({ key }) => isScalar(key) && key.type === 'PLAIN' && key.source === '<<';
  const pairsOf = (map) => {
    const sources = map.items.filter(isMerge).map(({ value }) => resolve(value));
    const merged = sources.flatMap((source) => (isSeq(source) ? source.items : [source]));
    return [...map.items.filter((pair) => !isMerge(pair)), ...merged.map(resolve).flatMap(pairsOf)];
  };
  const lines = new Map();
  const enter = (pointer, place, value) => {
    if (lines.has(pointer)) return;
    lines.set(pointer, lineCounter.linePos(place.range[0]).line);
    const node = resolve(value);
    if (isSeq(node)) node.items.forEach((item, index) => enter(`${pointer}/${index}`, item, item));
    if (!isMap(node)) return;
    for (const { key, value: member } of pairsOf(node)) {
      enter(`${pointer}/${escapeToken(resolve(key).source)}`, key, member);
    }
  };
  enter('', document.contents, document.contents);
  return lines;
}
