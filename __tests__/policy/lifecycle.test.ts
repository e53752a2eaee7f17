import {
  dropLimit,
  dropOperation,
  dropTotal,
  ids,
  judged,
  judgedSdl,
  majors,
  orders,
  outcomes,
  set,
  tighten,
} from './judged.ts';

// Today is 2030-01-01, so 90 days of notice end on 2030-04-01 and 30 on 2030-01-31.
const NOTICE = { policy: { deprecation: { daysStable: 90, daysBeta: 30 } } };

const marksInJson = ({ deprecated, sunset, level }) => ({
  deprecated,
  'x-sunset': sunset,
  'x-stability-level': level,
});
const marksInSdl = ({ deprecated, sunset, level }) =>
  [
    deprecated && '@deprecated',
    sunset && `@sunset(date: "${sunset}")`,
    level && `@stability(level: "${level}")`,
  ]
    .filter(Boolean)
    .join(' ');

/** Each judges one element with the given marks on each side; with no marks, it is absent. */
const inOpenApi = (part, drop) => (before, after, options) =>
  judged(
    ...[before, after].map((marks) => orders(marks ? set(part, marksInJson(marks)) : drop)),
    options,
  );
const inGraphql = (schema, element) => (before, after, options) =>
  judgedSdl(
    ...[before, after].map((marks) =>
      schema.replace('%', marks ? `${element} ${marksInSdl(marks)}` : ''),
    ),
    options,
  );

const ELEMENTS = [
  ['an operation', inOpenApi('remove', dropOperation)],
  ['a property', inOpenApi('total', dropTotal)],
  ['a GraphQL field', inGraphql('type Query { a: A } type A { id: ID % }', 'old: Int')],
  ['a GraphQL argument', inGraphql('type Query { a(id: ID %): Int }', 'old: Int')],
  ['a GraphQL enum value', inGraphql('type Query { a(e: E): Int } enum E { A % }', 'OLD')],
];
const PARAMETER = inOpenApi('limit', dropLimit);

const until = (sunset, level) => ({ deprecated: true, sunset, level });

describe.each(ELEMENTS)('removing %s', (_element, compare) => {
  test.each([
    [until(), {}, 'caution deprecated-element-removed'],
    [until('2030-01-01'), {}, 'caution deprecated-element-removed'],
    [until('2030-01-02'), {}, 'MAJOR removed-before-sunset'],
    [until('2030-01-02T00:30:00+01:00'), {}, 'caution deprecated-element-removed'],
    [until('2030-01-01T23:30:00-01:00'), {}, 'MAJOR removed-before-sunset'],
    [until('2030-01-01'), { today: '2029-12-31' }, 'MAJOR removed-before-sunset'],
    [until('soon'), {}, 'MAJOR removed-without-sunset'],
    [until(), NOTICE, 'MAJOR removed-without-sunset'],
    [until('2030-01-01'), NOTICE, 'caution deprecated-element-removed'],
    [{ level: 'alpha' }, {}, 'caution unstable-element-changed'],
    [until('2031-01-01', 'draft'), NOTICE, 'caution unstable-element-changed'],
  ])('marked %j, with %j, is %s', async (marks, options, outcome) => {
    expect(outcomes(await compare(marks, undefined, options))).toEqual([outcome]);
  });

  test.each([{}, { sunset: '2020-01-01' }, { level: 'beta' }, { level: 'experimental' }])(
    'marked %j is MAJOR',
    async (marks) => {
      expect((await compare(marks, undefined)).verdict).toBe('BLOCKED');
    },
  );
});

test('removing a parameter is MAJOR only before a sunset that was promised', async () => {
  expect(outcomes(await PARAMETER(until('2030-01-02'), undefined))).toEqual([
    'MAJOR removed-before-sunset',
  ]);
  expect(outcomes(await PARAMETER(until('2030-01-01'), undefined))).toEqual([
    'caution deprecated-element-removed',
  ]);
  expect(outcomes(await PARAMETER(until(), undefined, NOTICE))).toEqual(
    outcomes(await PARAMETER({}, undefined)),
  );
});

test('a lifecycle finding tells the change, and keeps its rule', async () => {
  const [plain] = majors(await ELEMENTS[1][1]({}, undefined));
  const [early] = majors(await ELEMENTS[1][1](until('2030-06-01'), undefined));
  expect([early.finding, early.baseRule]).toEqual([
    `${plain.finding}, before its sunset on \`2030-06-01\``,
    plain.rule,
  ]);
});

test('being deprecated excuses no other break', async () => {
  const mark = set('note', { deprecated: true });
  expect((await judged(orders(mark), orders(mark, tighten))).verdict).toBe('BLOCKED');
});

describe.each([...ELEMENTS, ['a parameter', PARAMETER]])('the marks of %s', (_element, compare) => {
  test.each([
    [{}, until(), {}, ['MINOR deprecated']],
    [{}, until('2020-01-01'), {}, ['MINOR deprecated']],
    [{}, until('next year'), {}, ['MAJOR sunset-unreadable']],
    [until('2030-06-01'), {}, {}, ['MINOR deprecation-withdrawn']],
    [until(), until('2030-01-02'), {}, ['MINOR sunset-changed']],
    [until('2030-06-01'), until('2030-06-02'), {}, ['MINOR sunset-changed']],
    [until('2030-06-01'), until('2030-05-31'), {}, ['MAJOR sunset-brought-forward']],
    [until('2030-06-01'), until('2030-06-01T00:00:00Z'), NOTICE, []],
    [until('2030-06-01'), until('2030-06-31'), {}, ['MAJOR sunset-unreadable']],
    [until('soon'), until('soon'), NOTICE, []],
    [until('soon'), until('2030-06-01'), {}, ['MINOR sunset-changed']],
    [until('2030-01-02'), until(), {}, ['MAJOR sunset-removed']],
    [until('2030-01-01'), until(), {}, ['MINOR sunset-changed']],
    [{}, until(), NOTICE, ['MAJOR sunset-missing']],
    [until('2030-01-01'), until(), NOTICE, ['MAJOR sunset-missing']],
    [{}, until('2030-04-01'), NOTICE, ['MINOR deprecated']],
    [{}, until('2030-03-31'), NOTICE, ['MAJOR sunset-too-soon']],
    [until(), until('2030-04-01'), NOTICE, ['MINOR sunset-changed']],
    [until(), until('2030-03-31'), NOTICE, ['MAJOR sunset-too-soon']],
    [{ level: 'beta' }, until('2030-01-31', 'beta'), NOTICE, ['MINOR deprecated']],
    [{ level: 'beta' }, until('2030-01-30', 'beta'), NOTICE, ['MAJOR sunset-too-soon']],
    [{ level: 'alpha' }, until(undefined, 'alpha'), NOTICE, ['MINOR deprecated']],
    [{}, { level: 'beta' }, {}, ['MAJOR stability-lowered']],
    [{ level: 'beta' }, { level: 'alpha' }, {}, ['MAJOR stability-lowered']],
    [{ level: 'alpha' }, { level: 'draft' }, {}, ['MINOR stability-changed']],
    [{ level: 'beta' }, {}, {}, ['MINOR stability-changed']],
    [{}, { level: 'alhpa' }, {}, ['MINOR stability-changed']],
    [{}, { level: 'Stable' }, {}, []],
  ])('from %j to %j, with %j, give %j', async (before, after, options, expected) => {
    expect(outcomes(await compare(before, after, options))).toEqual(expected);
  });

  test.each([
    [until(), {}, []],
    [until('soon'), {}, ['sunset-unreadable']],
    [until(), NOTICE, ['sunset-missing']],
    [until('2030-03-31'), NOTICE, ['sunset-too-soon']],
    [until('2030-04-01'), NOTICE, []],
    [until(undefined, 'alpha'), NOTICE, []],
  ])('that is added as %j, with %j, break %j', async (marks, options, rules) => {
    const result = await compare(undefined, marks, options);
    expect([majors(result).map(({ rule }) => rule), result.counts.minor]).toEqual([rules, 1]);
  });
});

describe('an inherited stability level', () => {
  const level = (part, name) => set(part, { 'x-stability-level': name });
  const onPath = ({ paths }) => (paths['/orders']['x-stability-level'] = 'alpha');
  const broken = (...edits) => judged(orders(...edits), orders(tighten, ...edits));

  test.each([
    ['its schema', [level('Order', 'alpha')]],
    ['all its operations', [level('create', 'draft'), level('update', 'alpha')]],
    ['a path item and an operation', [onPath, level('update', 'alpha')]],
  ])('caps a break when it comes from %s', async (_source, edits) => {
    const result = await broken(...edits);
    expect(outcomes(result)).toEqual(['caution unstable-element-changed']);
    expect(ids(result.findings[0].operations)).toEqual(['createOrder', 'updateOrder']);
  });

  test('leaves a shared break MAJOR for the stable operation, whose note is then enough', async () => {
    const result = await broken(level('create', 'alpha'));
    expect(ids(majors(result)[0].operations)).toEqual(['updateOrder']);
    expect(ids(result.operations.changed)).toEqual(['createOrder', 'updateOrder']);
    const noted = orders(
      tighten,
      level('create', 'alpha'),
      set('update', { 'x-migration': 'Shorten it.' }),
    );
    expect((await judged(orders(level('create', 'alpha')), noted)).verdict).toBe('NEEDS_REVISION');
  });

  test("gives way to the element's own", async () => {
    expect((await broken(level('Order', 'alpha'), level('note', 'stable'))).verdict).toBe(
      'BLOCKED',
    );
  });

  test('sets the notice period', async () => {
    const edits = [level('list', 'beta')];
    const sunset = (day) => orders(...edits, set('total', marksInJson(until(day))));
    expect(outcomes(await judged(orders(...edits), sunset('2030-01-31'), NOTICE))).toEqual([
      'MINOR deprecated',
    ]);
    expect(outcomes(await judged(orders(...edits), sunset('2030-01-30'), NOTICE))).toEqual([
      'MAJOR sunset-too-soon',
    ]);
  });

  test('counts only from the baseline', async () => {
    const result = await judged(orders(), orders(tighten, level('Order', 'alpha')));
    expect(result.counts.major).toBe(2);
  });

  test.each([
    ['a path item', onPath],
    ['a response', ({ list }) => (list.responses[200]['x-stability-level'] = 'alpha')],
    ['a request body', ({ create }) => (create.requestBody['x-stability-level'] = 'alpha')],
    ['a schema', level('Receipt', 'alpha')],
  ])('cannot be lowered unseen on %s', async (_place, edit) => {
    expect(outcomes(await judged(orders(), orders(edit)))).toEqual(['MAJOR stability-lowered']);
  });

  test('may move from an operation to its path item', async () => {
    expect(outcomes(await judged(orders(level('create', 'alpha')), orders(onPath)))).toEqual([]);
  });
});

describe('the list of deprecations', () => {
  const sunsetHeader = ({ remove }) =>
    (remove.responses[204].headers = { sunset: { schema: { type: 'string' } } });
  const marked = [
    set('remove', marksInJson(until('2030-01-31T12:00:00Z'))),
    set('total', marksInJson(until('2030-01-01'))),
    set('note', marksInJson(until())),
    sunsetHeader,
  ];
  const rows = ({ deprecations }) =>
    deprecations.map((it) => [it.subject, it.sunset, it.daysLeft, it.sunsetHeader, it.removable]);

  test('is there with no baseline, the nearest sunset first', async () => {
    const result = await judged(undefined, orders(...marked));
    expect([result.baseline, result.verdict, result.findings, result.operations.added]).toEqual([
      null,
      'APPROVED',
      [],
      [],
    ]);
    expect(rows(result)).toEqual([
      ['Receipt.total', '2030-01-01', 0, false, true],
      ['DELETE /orders/{id}', '2030-01-31', 30, true, false],
      ['Order.note', null, null, false, true],
    ]);
  });

  test.each([
    ['the day before a sunset', marked, { today: '2029-12-31' }, ['Order.note']],
    ['with a notice period', marked, NOTICE, ['Receipt.total']],
    ['before the marks are released', [], {}, []],
  ])('tells what may be removed %s', async (_when, released, options, subjects) => {
    const { deprecations } = await judged(orders(...released), orders(...marked), options);
    expect(deprecations.filter(({ removable }) => removable).map(({ subject }) => subject)).toEqual(
      subjects,
    );
  });
});
