import { diffInMemory, specCarrying } from '../support/diff-in-memory.ts';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const named = (length, make) => Object.fromEntries(times(length, (i) => [`S${i}`, make(i)]));
const text = (maxLength) => ({ type: 'string', maxLength });
const diff = (spec) => diffInMemory(spec(16), spec(8));
const TIGHTENED = [{ rule: 'request-constraint-tightened' }];

const choices = (suffix) =>
  times(30, (i) => ({ oneOf: [{ required: [`a${i}`] }, { required: [`b${i}${suffix}`] }] }));

test('unions that multiply past the limit are refused, with the place', async () => {
  await expect(diff((n) => specCarrying('request', { allOf: choices(n) }))).rejects.toThrow(
    /^openapi.yaml:\d+: .* 4,096 combinations of branches/,
  );
});

test('they do not multiply where they are unchanged', async () => {
  const spec = (n) =>
    specCarrying('request', { allOf: choices(''), properties: { name: text(n) } });
  expect((await diff(spec)).findings).toMatchObject(TIGHTENED);
});

test('allOf that merges ever new sets of schemas is refused', async () => {
  const step = (i) => ref(`S${Math.min(i + 1, 23)}`);
  const first = (n) => ({ a: { allOf: [ref('S0'), ref('S1')] }, b: ref('S0'), name: text(n) });
  const schemas = (n) =>
    named(24, (i) => ({ type: 'object', properties: i ? { a: step(i), b: step(i) } : first(n) }));
  await expect(
    diff((n) => specCarrying('request', ref('S0'), { schemas: schemas(n) })),
  ).rejects.toThrow(/10,000 merged schemas/);
});

test('an allOf past the limit is refused', async () => {
  const spec = (n) => specCarrying('request', { allOf: times(10_001, () => text(n)) });
  await expect(diff(spec)).rejects.toThrow(/limit of 10,000 parts/);
});

test('an allOf that doubles at each level is read once a schema', async () => {
  const schemas = (n) =>
    named(60, (i) => (i < 59 ? { allOf: [ref(`S${i + 1}`), ref(`S${i + 1}`)] } : text(n)));
  const { findings } = await diff((n) =>
    specCarrying('request', ref('S0'), { schemas: schemas(n) }),
  );
  expect(findings).toMatchObject(TIGHTENED);
});

test('a chain of schemas deeper than the stack is compared', async () => {
  const link = (i) => ({
    type: 'object',
    required: ['next'],
    properties: { next: ref(`S${i + 1}`) },
  });
  const schemas = (n) => named(6_000, (i) => (i < 5_999 ? link(i) : text(n)));
  const { findings } = await diff((n) =>
    specCarrying('request', ref('S0'), { schemas: schemas(n) }),
  );
  expect(findings).toMatchObject(TIGHTENED);
});

test('a regex that backtracks without end is undecided, not a hang or a pass', async () => {
  const listed = { type: 'string', enum: [`${'a'.repeat(60)}!`] };
  const specs = [listed, { ...listed, pattern: '^(a+)+$' }].map((s) => specCarrying('request', s));
  expect((await diffInMemory(...specs)).findings).toMatchObject([
    { rule: 'request-change-undecided' },
  ]);
});

test('a bound too large for a witness keeps its finding', async () => {
  const specs = [1e12, 1e11].map((n) => specCarrying('request', text(n)));
  const { findings } = await diffInMemory(...specs);
  expect(findings).toMatchObject(TIGHTENED);
  expect(findings[0].witness).toBeUndefined();
});
