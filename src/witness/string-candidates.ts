import { formatExamples } from '../contract/formats.ts';
import { shapeOf, type Shape } from '../contract/shape.ts';
import { findString } from './find-string.ts';

const LONGEST = 100_000;
const FILLERS = ['a', 'b', '1', 'A', ' ', '-', '_', 'é'];

/** Strings that the shape may well accept, the plainest first. */
export function* stringCandidates(shape: Shape): Generator<string> {
  const [least, most] = [shape.least('minLength'), shape.most('maxLength')];
  if (least > LONGEST || least > most) return;
  const length = Math.min(Math.max(least, 1), most);
  for (const format of shape.all('format')) {
    for (const example of formatExamples(format)) yield lengthen(example, least);
  }
  yield 'a'.repeat(length);

  const matching = shape.all('pattern');
  const avoiding = shape.all('not').flatMap((not) => shapeOf(not).all('pattern'));
  if (matching.length > 0 || avoiding.length > 0) {
    for (const extra of [0, 1, 2, 8]) {
      const { text } = findString({
        matching,
        avoiding,
        minLength: length + extra,
        maxLength: most,
      });
      if (text === undefined) break;
      yield text;
    }
  }
  for (const filler of FILLERS.slice(1)) yield filler.repeat(length);
  yield 'a'.repeat(least);
  // Enough distinct ones for `uniqueItems`, or to miss every value of an `enum`.
  for (let n = 0; n < 36; n++) yield `a${n.toString(36)}`.padEnd(length, 'a');
}

/** Pads an address or URL where that keeps its format. */
function lengthen(example: string, length: number): string {
  return example.includes('@') ? example.padStart(length, 'a') : example.padEnd(length, 'a');
}
