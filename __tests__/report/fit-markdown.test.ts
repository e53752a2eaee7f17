import { fitMarkdown } from '../../src/report/fit-markdown.ts';
import { renderMarkdown } from '../../src/report/markdown.ts';
import { failedResult, resultOf } from '../../src/result/result-of.ts';
import { htmlTags } from './readers.ts';
import { finding, RESULTS, spec, tightened } from './results.ts';

const wholeReport = 'The whole is in `contract-report.md`.';
const fit = (result, limit = 65_536) => fitMarkdown(result, { limit, wholeReport });
const many = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const breaks = (count) => many(count, (n) => ({ ...tightened, finding: `\`bréak${n}\` is gone` }));
const minors = (count) =>
  many(count, (n) => finding({ severity: 'MINOR', finding: `\`minor${n}\` is new` }));
const count = (text, pattern) => text.match(pattern)?.length ?? 0;

test('a report that fits is whole, to the byte', () => {
  const whole = renderMarkdown(RESULTS.full);
  expect(fit(RESULTS.full, Buffer.byteLength(whole))).toBe(whole);
  expect(fit(RESULTS.full, Buffer.byteLength(whole) - 1)).toContain(wholeReport);
});

test('every MAJOR is told in full before a MINOR gets room', () => {
  const text = fit(resultOf([spec([...breaks(20), ...minors(5000)])]));
  expect(count(text, /^### `bréak/gm)).toBe(20);
  const shown = count(text, /^- `minor/gm);
  expect(text).toContain(`${(5000 - shown).toLocaleString('en')} more are not shown here.`);
  expect(Buffer.byteLength(text)).toBeGreaterThan(65_000);
});

test('every MAJOR is named before a second is told in full', () => {
  const text = fit(resultOf([spec([...breaks(300), ...minors(10)])]));
  expect(count(text, /`bréak\d+`/g)).toBe(300);
  expect(text).toContain('10 changes; not shown here.');
  expect(text).not.toContain('minor0');
});

test('of several specs, the breaks of the last come before the additions of the first', () => {
  const text = fit(resultOf([spec(minors(5000), { spec: 'a.yaml' }), spec(breaks(3))]));
  expect(count(text, /^### `bréak/gm)).toBe(3);
});

describe.each([
  ['findings', resultOf([spec([...breaks(2000), ...minors(2000)])])],
  ['specs', resultOf(many(1500, (n) => spec(breaks(1), { spec: `${n}.yaml` })))],
  ['errors', failedResult(many(50, () => ({ message: '€'.repeat(100_000) })))],
  ['warnings', { ...RESULTS.full, warnings: many(5000, (n) => `warning number ${n}`) }],
])('with too many %s', (_what, result) => {
  test.each([300, 2000, 65_536])(
    '%d bytes hold the verdict, the pointer and closed folds',
    (limit) => {
      const text = fit(result, limit);
      expect(Buffer.byteLength(text)).toBeLessThanOrEqual(limit);
      expect(text).toContain(`**${result.verdict ?? 'ERROR'}**`);
      expect(text).toContain(wholeReport);
      expect(htmlTags(text).join('')).toMatch(/^(<details><summary><\/summary><\/details>)*$/);
    },
  );
});
