import { readFileSync, writeFileSync } from 'node:fs';
import { headline } from '../../src/report/headline.ts';
import { renderFindingComment } from '../../src/report/markdown-finding.ts';
import { FORMATS } from '../../src/report/formats.ts';
import { render } from '../../src/report/render.ts';
import { witnessLine } from '../../src/report/witness-line.ts';
import { resultOf } from '../../src/result/result-of.ts';
import { parseXml, sarifErrors } from './readers.ts';
import { finding, RESULTS, spec, tightened } from './results.ts';

/** UPDATE_REPORTS=1 rewrites the expected files; read their diff before you commit it. */
function expected(name, actual) {
  const url = new URL(`../fixtures/reports/${name}`, import.meta.url);
  if (process.env.UPDATE_REPORTS) writeFileSync(url, actual);
  return readFileSync(url, 'utf8');
}

test.each([
  ['full.txt', 'text'],
  ['full.md', 'markdown'],
  ['full.changelog.md', 'changelog'],
  ['full.sarif', 'sarif'],
  ['full.xml', 'junit'],
  ['full.audit.json', 'audit'],
  ['unchanged.md', 'markdown'],
  ['established.md', 'markdown'],
  ['established.txt', 'text'],
  ['failed.md', 'markdown'],
  ['several.md', 'markdown'],
])('renders %s', (name, format) => {
  const text = render(RESULTS[name.split('.')[0]], format, { toolVersion: '1.0.0' });
  expect(text).toBe(expected(name, text));
});

test('renders one finding as a review comment', () => {
  const text = renderFindingComment(tightened);
  expect(text).toBe(expected('comment.md', text));
});

describe.each(Object.entries(RESULTS))('the %s result', (_name, result) => {
  test('reads back from JSON as it was', () => {
    expect(JSON.parse(render(result, 'json'))).toEqual(result);
  });

  test('is valid SARIF 2.1.0', () => {
    expect(sarifErrors(JSON.parse(render(result, 'sarif')))).toEqual([]);
  });

  test('has JUnit totals that fit its cases, and fails only when it does not pass', () => {
    const { elements } = parseXml(render(result, 'junit'));
    const count = (tag) => String(elements.filter(({ name }) => name === tag).length);
    const { tests, failures, errors } = elements[0].attributes;
    expect([tests, failures, errors]).toEqual(['testcase', 'failure', 'error'].map(count));
    expect([failures > 0, errors > 0]).toEqual([
      result.verdict === 'BLOCKED',
      result.verdict === null,
    ]);
  });
});

test('the SARIF schema does refuse a wrong log', () => {
  const log = JSON.parse(render(RESULTS.full, 'sarif'));
  log.runs[0].results[0].level = 'fatal';
  expect(sarifErrors(log)).not.toEqual([]);
});

test.each(FORMATS)('%s shows the witness and, unless it is public, the consumers', (format) => {
  const text = render(RESULTS.full, format);
  expect(text).toMatch(/sku.*(81 characters|a{81})/);
  expect(/web.*shop.*production/.test(text)).toBe(format !== 'changelog');
});

test.each(FORMATS)('%s shows why a run failed, and no verdict', (format) => {
  const text = render(RESULTS.failed, format);
  expect(text).toContain('does not resolve');
  expect(text).not.toMatch(/APPROVED|BLOCKED/);
});

test('colour adds nothing but escape sequences', () => {
  const colored = render(RESULTS.full, 'text', { color: true });
  expect(colored).toContain('\x1b[1;31mBLOCKED');
  // eslint-disable-next-line no-control-regex
  expect(colored.replace(/\x1b\[[\d;]+m/g, '')).toBe(render(RESULTS.full, 'text'));
});

test('people see a long list of operations cut, and JSON has each on a line', () => {
  const operations = Array.from({ length: 450 }, (_, n) => ({
    id: `op${n}`,
    verb: 'GET',
    path: `/${n}`,
  }));
  const result = resultOf([spec([finding({ operations })])]);
  expect(render(result, 'text')).toContain('Affects op0, op1, op2, op3, op4 and 445 more.');
  expect(
    render(result, 'json').match(/^ +\{"id":"op\d+","verb":"GET","path":"\/\d+"\},?$/gm),
  ).toHaveLength(450);
});

const PADDING = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`field${n}`, n]));
const noted = finding({ migrationNote: 'Shorten it.' });
test.each([
  [[finding()], 'BLOCKED: 1 breaking change has no migration note'],
  [
    [finding(), finding(), noted],
    'BLOCKED: 2 breaking changes have no migration note (1 other has one)',
  ],
  [[noted], 'NEEDS_REVISION: 1 breaking change with a migration note'],
  [[noted, noted], 'NEEDS_REVISION: 2 breaking changes, each with a migration note'],
  [[finding({ severity: 'PATCH' })], 'APPROVED: no breaking changes, 1 compatible one'],
  [[], 'APPROVED: no changes to the contract'],
])('headline %#', (findings, line) => {
  expect(headline(resultOf([spec(findings)]))).toBe(line);
});

test.each([
  [
    { value: Array(101).fill(0), acceptedBy: 'new' },
    'Now possible, was not valid',
    '`[0, 0, <101 items in all>]`',
  ],
  [{ value: '😀'.repeat(81), acceptedBy: 'old' }, 'Was valid, now rejected', '`"<81 characters>"`'],
  [
    { value: { ...PADDING, issue: { ...PADDING, user: null } }, acceptedBy: 'new' },
    'Now possible, was not valid',
    '`{"issue": {"user": null, <40 more>}, <40 more>}`',
  ],
  [{ value: null, acceptedBy: 'old' }, 'Was valid, now rejected', '`null`'],
  [
    {
      value: 'query($n: Int) { a(n: $n) }',
      language: 'graphql',
      variables: { n: 1 },
      acceptedBy: 'both',
    },
    'A query that shows it',
    '`query($n: Int) { a(n: $n) }` with `{"n": 1}`',
  ],
])('witness %#', (witness, label, text) => {
  expect(witnessLine(witness, { subject: 'Event.issue.user' })).toEqual({ label, text });
});

test.each([
  [{ complete: true, affected: [] }, 'Consumers: no known consumer uses this.'],
  [{ complete: false, affected: [] }, 'Consumers: unknown, since a source could not be read.'],
  [
    { complete: false, affected: [{ name: 'web', team: null, environments: [] }] },
    'Consumers: web, and possibly others: a source could not be read.',
  ],
])('consumers %#', (consumers, line) => {
  expect(render(resultOf([spec([finding({ consumers })])]), 'text')).toContain(line);
});

test('the witness of a removed property says why it holds that property', () => {
  const finding = { rule: 'response-property-removed', subject: 'Order.total' };
  const labelOf = (value) => witnessLine({ value, acceptedBy: 'new' }, finding).label;
  expect(labelOf({ total: 'a' })).toBe('No longer described, so even this is now valid');
  expect(labelOf({})).toBe('Now possible, was not valid');
});
