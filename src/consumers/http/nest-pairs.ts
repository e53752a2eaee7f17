import { isRecord, type JsonObject, own, setOwn } from '../../text/json.ts';

const DEEPEST = 20;

/**
 * The pairs of a query or a form as an object. `a[b]=1` also gives `{ a: { b: '1' } }`. A key with a
 * list in it stops there, as text.
 */
export function nestPairs(pairs: Iterable<readonly [string, string]>): JsonObject {
  const root: JsonObject = {};
  for (const [name, value] of pairs) {
    setOwn(root, name, value);
    const keys = name
      .replace(/\[\d*\].*/s, '')
      .replaceAll(']', '')
      .split('[', DEEPEST);
    const last = keys.pop() ?? name;
    let holder = root;
    for (const key of keys) {
      if (!isRecord(own(holder, key))) setOwn(holder, key, {});
      holder = own(holder, key) as JsonObject;
    }
    setOwn(holder, last, value);
  }
  return root;
}
