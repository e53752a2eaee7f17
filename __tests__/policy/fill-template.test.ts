import { fillTemplate } from '../../src/policy/fill-template.ts';

test.each([
  ['{a} to {b} (was {c})', { a: 'x`y', b: 80 }, '``x`y`` to 80 (was none)'],
  ['{list}; {empty}', { list: ['a', 'b'], empty: [] }, '`a`, `b`; none'],
  ['`/users/{id}` has {a}', { a: '{a} $& {b}', b: 1 }, '`/users/{id}` has `{a} $& {b}`'],
  ['{constructor}', {}, 'none'],
])('fills %s', (template, values, prose) => {
  expect(fillTemplate(template, values)).toBe(prose);
});

test('cuts a long list', () => {
  const list = Array.from({ length: 30 }, (_, at) => String(at));
  expect(fillTemplate('{list}', { list })).toMatch(/^`0`, .*`11` and 18 more$/);
});
