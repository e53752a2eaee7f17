import fc from 'fast-check';
import { findString, isUnderstood } from '../../src/witness/find-string.ts';

const LETTERS = ['a', 'b', '1', '\n', 'é'];
const LONGEST = 4;
const TEXTS = [''];
for (const text of TEXTS) if (text.length < LONGEST) TEXTS.push(...LETTERS.map((l) => text + l));

const quantifier = fc.constantFrom('', '', '', '*', '+', '?', '{2}', '{0,2}', '{2,}', '*?', '{0}');
const patterns = (assertions) =>
  fc.letrec((tie) => ({
    pattern: fc
      .array(fc.array(tie('element'), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
      .map((options) => options.map((elements) => elements.join('')).join('|')),
    element: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      fc
        .tuple(fc.constantFrom('a', 'b', '.', '\\d', '\\W', '[^a]', '[a-é]', '\\s'), quantifier)
        .map((parts) => parts.join('')),
      fc.constantFrom('^', '$', ...assertions),
      fc.tuple(tie('pattern'), quantifier).map(([inner, times]) => `(${inner})${times}`),
      fc.tuple(fc.constantFrom('=', '!'), tie('pattern')).map(([is, inner]) => `(?${is}${inner})`),
    ),
  })).pattern;
const queries = (assertions) => {
  const pattern = fc.oneof(
    patterns(assertions),
    patterns(assertions).map((inner) => `^(?:${inner})$`),
  );
  return fc.record({
    matching: fc.array(pattern, { maxLength: 2 }),
    avoiding: fc.array(pattern, { maxLength: 1 }),
    minLength: fc.nat(3),
    maxLength: fc.constant(LONGEST),
  });
};

function fitting({ matching, avoiding, minLength }) {
  const [wanted, avoided] = [matching, avoiding].map((all) => all.map((p) => new RegExp(p, 'u')));
  return (text) =>
    [...text].length >= minLength &&
    wanted.every((regex) => regex.test(text)) &&
    !avoided.some((regex) => regex.test(text));
}

test('finds a shortest string, or none, just as trying them all does', () => {
  const outcomes = { found: 0, none: 0 };
  for (const query of fc.sample(queries([]), { seed: 1, numRuns: 1500 })) {
    const fits = fitting(query);
    const [{ text, exact }, tried] = [findString(query), TEXTS.find(fits)];
    const isRight =
      text === undefined
        ? tried === undefined
        : fits(text) && [...text].length <= (tried?.length ?? LONGEST);
    expect([query, exact, isRight]).toEqual([query, true, true]);
    outcomes[text === undefined ? 'none' : 'found']++;
  }
  expect(Math.min(outcomes.found, outcomes.none)).toBeGreaterThan(200);
});

test('what it cannot follow never gives a wrong proof', () => {
  const unfollowed = ['\\b', '\\B', '(?<=a)', '(?<!a)', '(.)\\1'];
  for (const query of fc.sample(queries(unfollowed), { seed: 1, numRuns: 1000 })) {
    const fits = fitting(query);
    const { text, exact } = findString(query);
    const isRight = text === undefined ? !TEXTS.some(fits) : fits(text);
    expect([query, !exact || isRight]).toEqual([query, true]);
  }
});

test.each([
  ['^\\p{Lu}$', '^[A-Z]$', 'À'],
  ['^\\s$', '^[\\0-\\u3000]$', '\ufeff'],
  ['^[^]$', '^.$|[\\r\\n]', '\u2028'],
  ['^[\\u{1F600}-\\u{1F602}]$', '😀|\\uD83D\\uDE01', '😂'],
  ['^[\\xe0-\\xe2]$', '[à\\u00e2]', 'á'],
  ['^(?:(?!ab).)+c$', '^[^a]', 'ac'],
  ['^(?<name>[\\]{(]){2}$', '\\(|\\]', '{{'],
  ['^\\p{Lu}+$', '^\\p{L}+$', undefined],
  ['^([a-z]*\\s?){1,50}$', '^[a-z\\s]*$', undefined],
  ['^.{1,5000}$', '^.+$', undefined],
])('%s without %s is %j', (wanted, avoided, text) => {
  expect(findString({ matching: [wanted], avoiding: [avoided] })).toEqual({ text, exact: true });
});

test('proves that no string is very long', () => {
  const query = { matching: ['(^|x^)\\d{2,9}$'], minLength: 2 ** 31 };
  expect(findString(query)).toEqual({ text: undefined, exact: true });
});

test.each([
  ['too many states', 'a.{40}$'],
  ['a long run of optional parts', `^${'a?'.repeat(1400)}$`],
  ['deep nesting', `${'('.repeat(500)}a${')'.repeat(500)}`],
  ['a word boundary', '\\ba'],
])('a pattern with %s is not understood, and proves nothing', (_, pattern) => {
  expect(isUnderstood(pattern)).toBe(false);
  expect(findString({ matching: [pattern], avoiding: [`(?:${pattern})`] }).exact).toBe(false);
});
