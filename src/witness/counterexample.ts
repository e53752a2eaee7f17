import { accepts } from '../contract/accepts.ts';
import type { Keywords } from '../contract/schema.ts';
import type { Shape } from '../contract/shape.ts';
import type { Json } from '../text/json.ts';
import { Search } from './search.ts';

const MOST_TRIED = 40;

/** Values that one shape accepts and another rejects, among those that keep to one of the hints. */
export function* counterexamples(
  accepting: Shape,
  rejecting: Shape,
  hints: Iterable<Keywords>,
  search = new Search(),
): Generator<Json> {
  for (const hint of hints) {
    let tried = 0;
    for (const value of search.values(accepting.with(hint))) {
      if (!accepts(rejecting, value)) yield value;
      if (++tried >= MOST_TRIED) break;
    }
  }
}
