import { stringify } from 'yaml';
import {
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

describe('one cause', () => {
  const alsoReceived = ({ Receipt }) =>
    (Receipt.properties.order = { $ref: '#/components/schemas/Order' });

  test('is one finding, which lists the operations that it breaks', async () => {
    const result = await judged(orders(alsoReceived), orders(alsoReceived, tighten));
    expect([result.verdict, result.bump, result.counts]).toEqual([
      'BLOCKED',
      'major',
      { major: 1, minor: 0, patch: 0 },
    ]);
    expect(ids(result.findings[0].operations)).toEqual(['createOrder', 'updateOrder']);
    expect(ids(result.operations.changed)).toEqual(['createOrder', 'updateOrder', 'listReceipts']);
  });

  test('needs no note for the operations that it does not break', async () => {
    const notes = ['create', 'update'].map((part) => set(part, { 'x-migration': 'Shorten it.' }));
    expect(
      (await judged(orders(alsoReceived), orders(alsoReceived, tighten, ...notes))).verdict,
    ).toBe('NEEDS_REVISION');
  });

  test('has its lines, and a witness that makes it certain', async () => {
    const [before, after] = [stringify(orders()), `# A comment\n${stringify(orders(tighten))}`];
    const [{ evidence, witness, confidence }] = (await judged(before, after, { file: 'a.yaml' }))
      .findings;
    expect(before.split('\n')[evidence.old.line - 1]).toMatch(/note:|maxLength: 500/);
    expect([evidence.new.line - evidence.old.line, witness.acceptedBy, confidence]).toEqual([
      1,
      'old',
      1,
    ]);
  });

  test('that no operation reaches is still a finding', async () => {
    const result = await judgedSdl(
      'type Query { a: Int } directive @tag on FIELD',
      'type Query { a: Int }',
    );
    expect([result.verdict, result.findings[0].operations]).toEqual(['BLOCKED', []]);
  });
});

test('findings that reach the same operations share one list', async () => {
  const [first, second] = majors(
    await judged(orders(), orders(tighten, set('Order', { required: ['sku'] }))),
  );
  expect(first.operations).toBe(second.operations);
});

test('the search for witnesses can be spared', async () => {
  expect(
    (await judged(orders(), orders(tighten), { witnesses: false })).findings[0].witness,
  ).toBeUndefined();
});

test('an id stays when lines, wording, values and other findings change', async () => {
  const [{ id }] = majors(await judged(orders(), orders(tighten)));
  const later = orders(dropOperation, set('note', { description: 'Free text', maxLength: 70 }));
  const { findings } = await judged(orders(), stringify(later), { file: 'moved.yaml' });
  expect(id).toMatch(/^[0-9a-f]{8}$/);
  expect(findings.filter((finding) => finding.id === id).map(({ subject }) => subject)).toEqual([
    'Order.note',
  ]);
});

test('ids are unique among findings that are called alike', async () => {
  const union =
    (maxLength) =>
    ({ Order }) => {
      const branch = (kind) => ({
        required: ['kind'],
        properties: { kind: { const: kind }, text: { type: 'string', maxLength } },
      });
      Order.properties.extra = { oneOf: ['a', 'b', 'c'].map(branch) };
    };
  const findings = majors(await judged(orders(union(9)), orders(union(5))));
  expect(new Set(findings.map(({ id }) => id)).size).toBe(3);
});

test('findings come in the order of their urgency', async () => {
  const edits = [
    set('list', { description: 'Lists them' }),
    set('create', { deprecated: true }),
    ({ list }) => (list.parameters = []),
    set('note', { maxLength: 80, 'x-migration': 'Shorten it.' }),
    dropTotal,
  ];
  const { findings } = await judged(orders(), orders(...edits));
  const grades = findings.map(
    (it) => `${it.caution ? 'caution' : it.severity}${it.missingNote ? '!' : ''}`,
  );
  expect([...new Set(grades)]).toEqual(['MAJOR!', 'MAJOR', 'caution', 'MINOR', 'PATCH']);
});

test('a version bump lifts no block, and too small a one is a shortfall', async () => {
  const to = (version) => orders(tighten, ({ root }) => (root.info.version = version));
  const [short, enough] = [
    await judged(orders(), to('1.1.0')),
    await judged(orders(), to('2.0.0')),
  ];
  expect(short.version).toEqual({ old: '1.0.0', new: '1.1.0', proposed: '2.0.0', shortfall: true });
  expect([enough.version.shortfall, enough.verdict]).toEqual([false, 'BLOCKED']);
});

describe('severities from the config', () => {
  const renameId = set('list', { operationId: 'getReceipts' });

  test('raise and lower a rule, and are listed', async () => {
    const [{ rule }] = (await judged(orders(), orders(tighten))).findings;
    const policy = { rules: { [rule]: 'caution', deprecated: 'major' } };
    const result = await judged(orders(), orders(tighten, set('list', { deprecated: true })), {
      policy,
    });
    expect(outcomes(result)).toEqual(['MAJOR deprecated', `caution ${rule}`]);
    expect(result.policy.rules).toEqual([
      { rule, grade: 'caution', default: 'major' },
      { rule: 'deprecated', grade: 'major', default: 'minor' },
    ]);
  });

  test('`compatibility: wire` lowers what only breaks generated code, unless its rule is set', async () => {
    const [{ rule }] = majors(await judged(orders(), orders(renameId)));
    const under = (policy, ...edits) => judged(orders(), orders(...edits), { policy });
    expect(outcomes(await under({ compatibility: 'wire' }, renameId))).toEqual([`caution ${rule}`]);
    expect((await under({ compatibility: 'wire' }, tighten)).verdict).toBe('BLOCKED');
    expect(
      (await under({ compatibility: 'wire', rules: { [rule]: 'major' } }, renameId)).verdict,
    ).toBe('BLOCKED');
  });
});

describe('leaving out operations', () => {
  const excluding = (exclude) => ({
    policy: { exclude: { paths: [], tags: [], extensions: [], ...exclude } },
  });
  const marks = set('create', { tags: ['internal'], 'x-internal': true, 'x-audience': ['staff'] });
  const notInternal = set('update', { 'x-internal': false, 'x-audience': 'public' });

  test.each([
    [{ paths: ['/orders'] }, ['createOrder']],
    [{ paths: ['/orders/*'] }, ['updateOrder', 'deleteOrder']],
    [{ paths: ['/orders/{orderId}'] }, ['updateOrder', 'deleteOrder']],
    [{ paths: ['/orders/**'] }, ['createOrder', 'updateOrder', 'deleteOrder']],
    [{ paths: ['!/orders'] }, []],
    [{ tags: ['internal'] }, ['createOrder']],
    [{ extensions: ['x-internal'] }, ['createOrder']],
    [{ extensions: ['x-audience=staff'] }, ['createOrder']],
    [{ extensions: ['constructor'] }, []],
  ])('by %j takes %j', async (exclude, excluded) => {
    const result = await judged(
      orders(marks, notInternal),
      orders(marks, notInternal, tighten),
      excluding(exclude),
    );
    const left = ['createOrder', 'updateOrder'].filter((id) => !excluded.includes(id));
    expect(ids(result.operations.excluded)).toEqual(excluded);
    expect(result.operations.evaluated).toBe(4 - excluded.length);
    expect(result.findings.map(({ operations }) => ids(operations))).toEqual(
      left.length > 0 ? [left] : [],
    );
  });

  test.each([
    ['tagging it', set('list', { tags: ['internal'] })],
    ['marking it', set('list', { 'x-internal': true })],
    [
      'moving it',
      ({ paths }) => (
        (paths['/internal/receipts'] = paths['/receipts']),
        delete paths['/receipts']
      ),
    ],
  ])('cannot hide a break by %s', async (_how, edit) => {
    const options = excluding({
      paths: ['/internal/**'],
      tags: ['internal'],
      extensions: ['x-internal'],
    });
    const result = await judged(orders(), orders(dropTotal, edit), options);
    expect(majors(result).map(({ subject }) => subject)).toContain('Receipt.total');
  });

  test('takes a GraphQL root field by its directive', async () => {
    const result = await judgedSdl(
      'type Query { a: Int, b: Int @internal }',
      'type Query { a: Int }',
      excluding({ extensions: ['@internal'] }),
    );
    expect([result.findings, result.operations.removed, ids(result.operations.excluded)]).toEqual([
      [],
      [],
      ['b'],
    ]);
  });
});
