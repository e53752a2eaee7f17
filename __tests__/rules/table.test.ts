import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readRules } from '../../scripts/rules/read-rules.ts';
import { RULES } from '../../src/policy/rules.ts';
import { ROOT } from '../support/product.ts';

const rules = readRules(join(ROOT, 'rules'));
const byId = new Map(rules.map((rule) => [rule.id, rule]));
const idsWhere = (test) => rules.filter(test).map(({ id }) => id);
const sentencesOf = (rule) => [rule.finding, ...Object.values(rule.phrases ?? {})];
const textsOf = (rule) => [...sentencesOf(rule), rule.why, rule.impact, rule.mitigation];
const isDirected = ({ id }) => /^(request|response)-/.test(id);
const mirrorOf = ({ id, mirror }) =>
  mirror ?? id.replace(/^\w+/, (side) => (side === 'request' ? 'response' : 'request'));

test('the compiled table is that of rules/*.yml: run `npm run generate`', () => {
  expect([...RULES.values()]).toEqual(
    rules.map((rule) => ({ ...rule, mirror: undefined, noMirror: undefined })),
  );
});

test('each request rule has its response mirror, and the reverse, or a stated reason', () => {
  expect(idsWhere(isDirected)).not.toEqual([]);
  expect(
    idsWhere((rule) => isDirected(rule) && !rule.noMirror && !byId.has(mirrorOf(rule))),
  ).toEqual([]);
});

test('no rule gives a reason for lacking a mirror that it has', () => {
  expect(idsWhere((rule) => rule.noMirror && rule.mirror)).toEqual([]);
});

test('a finding has no full stop, since lifecycle rules go on from it', () => {
  expect(idsWhere((rule) => sentencesOf(rule).some((text) => text.endsWith('.')))).toEqual([]);
});

test('why, impact and mitigation are sentences', () => {
  const isSentence = (text) => /^[A-Z{`].*[.?]$/.test(text);
  expect(idsWhere((rule) => ![rule.why, rule.impact, rule.mitigation].every(isSentence))).toEqual(
    [],
  );
});

test('no text holds markup outside a code span, or could open one that a placeholder makes', () => {
  const isUnsafe = (text) =>
    /[`\\}]\{\w+\}|\{\w+\}`/.test(text.replace(/`[^`]*`/g, '`')) ||
    /[`<@*_[\]]/.test(text.replace(/`[^`]*`/g, ''));
  expect(idsWhere((rule) => textsOf(rule).some(isUnsafe))).toEqual([]);
});

test('a flawed table is refused, with every flaw named', () => {
  const good = {
    id: 'a',
    severity: 'MINOR',
    confidence: 1,
    finding: 'f',
    why: 'w',
    impact: 'i',
    mitigation: 'm',
  };
  const folder = mkdtempSync(join(tmpdir(), 'rules-'));
  const table = [
    good,
    good,
    { ...good, id: 'b', severity: 'MAJOR' },
    { ...good, id: 'c', sevrity: 1 },
  ];
  writeFileSync(join(folder, 'x.yml'), JSON.stringify(table));
  try {
    expect(() => readRules(folder)).toThrow(
      [
        'x.yml: a: the id is already taken',
        'x.yml: b: a MAJOR or a caution needs `breaks`',
        'x.yml: c: Unrecognized key: "sevrity"',
      ].join('\n'),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
});
