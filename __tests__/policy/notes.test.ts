import { stringify } from 'yaml';
import { isPlaceholder, NOTE_TEMPLATE } from '../../src/policy/notes/note.ts';
import { resultOf } from '../../src/result/result-of.ts';
import {
  dropOperation,
  dropTotal,
  ids,
  judged,
  judgedSdl,
  majors,
  orders,
  set,
  tighten,
} from './judged.ts';

const ADVICE = 'Shorten it first.';
const noteOn = (part, text = ADVICE) => set(part, { 'x-migration': text });
const listed = (target, note = ADVICE) => set('root', { 'x-migration': [{ target, note }] });
const verdictOf = async (...args) => (await judged(...args)).verdict;

const renameOrder = ({ schemas, create, update }) => {
  schemas.Purchase = schemas.Order;
  delete schemas.Order;
  for (const { requestBody } of [create, update]) {
    requestBody.content['application/json'].schema.$ref = '#/components/schemas/Purchase';
  }
};

describe('the text form', () => {
  test.each([
    ['the property', [noteOn('note')]],
    ['its schema', [noteOn('Order')]],
    ['the property, under the long key', [set('note', { 'x-vibeflow-migration': ADVICE })]],
    ['both operations', [noteOn('create'), noteOn('update')]],
    [
      'a path item and an operation',
      [({ paths }) => (paths['/orders']['x-migration'] = ADVICE), noteOn('update')],
    ],
  ])('covers on %s', async (_place, edits) => {
    const result = await judged(orders(), orders(tighten, ...edits));
    expect(result.verdict).toBe('NEEDS_REVISION');
    expect(
      majors(result).map(({ migrationNote, missingNote }) => [migrationNote, missingNote]),
    ).toEqual([[ADVICE, undefined]]);
    expect(result.counts.minor).toBe(0);
  });

  test.each([
    ['the root', noteOn('root')],
    ['all paths', noteOn('paths')],
    ['all components', ({ root }) => (root.components['x-migration'] = ADVICE)],
    ['a sibling property', ({ Order }) => (Order.properties.sku['x-migration'] = ADVICE)],
    ['an operation that does not use it', noteOn('list')],
  ])('covers nothing on %s', async (_place, edit) => {
    expect(await verdictOf(orders(), orders(tighten, edit))).toBe('BLOCKED');
  });

  test('on one operation leaves the others, and names them', async () => {
    const [finding] = majors(await judged(orders(), orders(tighten, noteOn('create'))));
    expect(finding.migrationNote).toBeNull();
    expect(ids(finding.operations)).toEqual(['createOrder', 'updateOrder']);
    expect(ids(finding.missingNote.operations)).toEqual(['updateOrder']);
  });

  test('on one way from an operation leaves its other ways', async () => {
    const wrap =
      (...notes) =>
      ({ paths, create }) => {
        delete paths['/orders/{id}'].put;
        const [first, second] = [0, 1].map((at) => ({
          type: 'array',
          items: { $ref: '#/components/schemas/Order' },
          'x-migration': notes[at],
        }));
        create.requestBody.content['application/json'].schema = { properties: { first, second } };
      };
    expect(await verdictOf(orders(wrap()), orders(tighten, wrap('One way.')))).toBe('BLOCKED');
    const both = await judged(orders(wrap()), orders(tighten, wrap('One way.', 'The other.')));
    expect(majors(both)[0].migrationNote.split('\n').sort()).toEqual(['One way.', 'The other.']);
  });

  test.each([
    [
      'a property that is added as required',
      ({ Order }) => {
        Order.properties.currency = { type: 'string', 'x-migration': ADVICE };
        Order.required = ['currency'];
      },
    ],
    [
      'a property that becomes required',
      (parts) => (noteOn('note')(parts), (parts.Order.required = ['note'])),
    ],
    ['a parameter that becomes required', set('limit', { required: true, 'x-migration': ADVICE })],
    ['the schema that loses a property', (parts) => (dropTotal(parts), noteOn('Receipt')(parts))],
    [
      'the response that loses a property',
      (parts) => (dropTotal(parts), (parts.list.responses[200]['x-migration'] = ADVICE)),
    ],
    [
      'the path item that loses an operation',
      (parts) => (dropOperation(parts), (parts.paths['/orders/{id}']['x-migration'] = ADVICE)),
    ],
    [
      'an operation that now needs credentials',
      ({ root, list }) => {
        root.components.securitySchemes = { key: { type: 'http', scheme: 'basic' } };
        Object.assign(list, { security: [{ key: [] }], 'x-migration': ADVICE });
      },
    ],
  ])('covers on %s', async (_place, edit) => {
    expect(await verdictOf(orders(), orders(edit))).toBe('NEEDS_REVISION');
  });
});

describe('the list form', () => {
  test.each([
    ['deleteOrder', dropOperation],
    ['DELETE /orders/{id}', dropOperation],
    ['delete /orders/{orderId}', dropOperation],
    ['Receipt.total', dropTotal],
    ['Receipt', dropTotal],
    ['listReceipts', dropTotal],
    ['Order.note', tighten],
  ])('covers with the target %s', async (target, edit) => {
    const result = await judged(orders(), orders(edit, listed(target)));
    expect([result.verdict, majors(result)[0].migrationNote, result.unmatchedNotes]).toEqual([
      'NEEDS_REVISION',
      ADVICE,
      [],
    ]);
  });

  test("covers with a finding's id", async () => {
    const [{ id }] = majors(await judged(orders(), orders(tighten)));
    expect(await verdictOf(orders(), orders(tighten, listed(id)))).toBe('NEEDS_REVISION');
  });

  test('covers for the targeted operation alone', async () => {
    const [finding] = majors(await judged(orders(), orders(tighten, listed('POST /orders'))));
    expect(ids(finding.missingNote.operations)).toEqual(['updateOrder']);
  });

  test('reports a new target that matches nothing, with the nearest that would', async () => {
    const result = await judged(orders(), orders(dropOperation, listed('deleteOrdr')));
    expect(result.verdict).toBe('BLOCKED');
    expect(result.unmatchedNotes).toEqual([
      {
        target: 'deleteOrdr',
        source: 'spec',
        suggestion: 'deleteOrder',
        evidence: { file: 'openapi.json', line: expect.any(Number), pointer: '/x-migration/0' },
      },
    ]);
  });

  test('does not report an old target', async () => {
    expect(
      (await judged(orders(listed('longGone')), orders(listed('longGone')))).unmatchedNotes,
    ).toEqual([]);
  });
});

describe('in the config', () => {
  const note = { target: 'Order.note', note: ADVICE };

  test.each([
    ['NEEDS_REVISION', [note], []],
    ['NEEDS_REVISION', [{ ...note, spec: './openapi.json' }], []],
    ['NEEDS_REVISION', [note], [{ ...note, note: 'An earlier break.' }]],
    ['BLOCKED', [{ ...note, spec: 'other.json' }], []],
    ['BLOCKED', [note], [note]],
  ])('gives %s for %j after %j', async (verdict, migrations, baselineNotes) => {
    expect(
      await verdictOf(orders(), orders(tighten), { policy: { migrations }, baselineNotes }),
    ).toBe(verdict);
  });

  test('a note moved there from the spec is still stale', async () => {
    expect(
      await verdictOf(orders(listed('Order.note')), orders(tighten), {
        policy: { migrations: [note] },
      }),
    ).toBe('BLOCKED');
  });

  test('a target is unmatched only if no spec matches it', async () => {
    const policy = { migrations: [note, { target: 'nothing', note: ADVICE }] };
    const specs = [
      await judged(orders(), orders(tighten), { policy }),
      await judged(orders(), orders(), { policy }),
    ];
    const targets = resultOf(specs).specs.map((spec) =>
      spec.unmatchedNotes.map(({ target }) => target),
    );
    expect(targets).toEqual([['nothing'], ['nothing']]);
  });
});

describe('a note that stood in the baseline', () => {
  test.each([
    ['on the property', [noteOn('note')], [noteOn('note')]],
    ['on the schema', [noteOn('Order')], [noteOn('Order')]],
    [
      'on the operations',
      [noteOn('create'), noteOn('update')],
      [noteOn('create'), noteOn('update')],
    ],
    ['in the list', [listed('Order.note')], [listed('Order.note')]],
    ['and is wrapped anew', [noteOn('note')], [noteOn('note', 'Shorten\n it first.\n')]],
    ['on a schema since renamed', [noteOn('Order')], [noteOn('Order'), renameOrder]],
    [
      'on a property since moved to a base schema',
      [noteOn('note')],
      [
        noteOn('note'),
        ({ schemas, Order }) =>
          Object.assign(schemas, {
            Base: Order,
            Order: { allOf: [{ $ref: '#/components/schemas/Base' }] },
          }),
      ],
    ],
  ])('%s covers nothing new', async (_place, before, after) => {
    const [finding] = majors(await judged(orders(...before), orders(tighten, ...after)));
    expect([finding.migrationNote, finding.missingNote.ignored?.reason]).toEqual([null, 'stale']);
  });

  test('on a schema that an operation now switches to covers nothing', async () => {
    const spare = set('schemas', { Brief: { type: 'object', 'x-migration': ADVICE } });
    const use = ({ list }) =>
      (list.responses[200].content['application/json'].schema.$ref = '#/components/schemas/Brief');
    const result = await judged(orders(spare), orders(spare, use));
    expect(new Set(majors(result).map((finding) => finding.migrationNote))).toEqual(
      new Set([null]),
    );
  });

  test('counts again once its text changes', async () => {
    expect(
      await verdictOf(orders(noteOn('note', 'Earlier.')), orders(tighten, noteOn('note'))),
    ).toBe('NEEDS_REVISION');
  });

  test.each([
    ['an operation', [noteOn('remove')], [dropOperation]],
    ['a property', [noteOn('total')], [dropTotal]],
    [
      'a whole path',
      [({ paths }) => (paths['/receipts']['x-migration'] = ADVICE)],
      [({ paths }) => delete paths['/receipts']],
    ],
    ['a target', [listed('deleteOrder')], [listed('deleteOrder'), dropOperation]],
  ])('covers the removal of %s that it is on', async (_element, before, after) => {
    expect(await verdictOf(orders(...before), orders(...after))).toBe('NEEDS_REVISION');
  });

  const notedMoney = ({ schemas, Receipt }) => {
    schemas.Money = { type: 'number', 'x-migration': ADVICE };
    Receipt.properties.total = { $ref: '#/components/schemas/Money' };
  };
  test.each([
    ['its schema', noteOn('Receipt'), dropTotal],
    ['its schema, as a target', listed('Receipt'), dropTotal],
    ['its operation, as a target', listed('listReceipts'), dropTotal],
    ['the schema that it refers to', notedMoney, dropTotal],
    [
      'a path item that stays',
      ({ paths }) => (paths['/orders/{id}']['x-migration'] = ADVICE),
      dropOperation,
    ],
  ])('does not cover a removal from %s', async (_place, note, removal) => {
    expect(await verdictOf(orders(note), orders(note, removal))).toBe('BLOCKED');
  });
});

describe('placeholders', () => {
  test.each([
    '',
    ' \n',
    '...',
    '-',
    'TODO',
    'todo',
    'TODO write this',
    'tbd: ask Ops',
    'n/a',
    'xxx',
    '<note>',
    NOTE_TEMPLATE,
    `Do ${NOTE_TEMPLATE}.`,
  ])('%j is one', (text) => expect(isPlaceholder(text)).toBe(true));

  test.each([
    'Todo items now need a title.',
    'None of the old codes work; use ISO 4217.',
    'Send <id> in <body>',
    '请改用 v2',
  ])('%j is not', (text) => expect(isPlaceholder(text)).toBe(false));

  test('covers nothing, and the finding says so', async () => {
    const [finding] = majors(await judged(orders(), orders(tighten, noteOn('note', 'TODO'))));
    expect(finding.missingNote.ignored).toEqual({ text: 'TODO', reason: 'placeholder' });
  });
});

describe('the snippet', () => {
  const SDL =
    'type Query { user(id: ID): User, old: Int }\ntype User { name: String!, email: String }\ndirective @tag on FIELD\n';
  const NEW_SDL = 'type Query { user(id: ID!): User }\ntype User { name: String }\n';
  const broken = [
    tighten,
    dropOperation,
    dropTotal,
    set('note', { minLength: 2 }),
    set('limit', { required: true }),
    ({ paths }) => ((paths['/v2/receipts'] = paths['/receipts']), delete paths['/receipts']),
  ];
  const withList = listed('longGone');
  const append = (text, snippet) => `${text}${snippet}\n`;
  const json = (...edits) => JSON.stringify(orders(...edits), null, 2);

  test.each([
    ['openapi.yaml', stringify(orders()), stringify(orders(...broken)), append],
    ['listed.yaml', stringify(orders(withList)), stringify(orders(...broken, withList)), append],
    ['openapi.json', json(), json(...broken), (text, snippet) => text.replace('{', `{${snippet}`)],
    [
      'listed.json',
      json(withList),
      json(...broken, withList),
      (text, snippet) => text.replace('"x-migration": [', `$&${snippet}`),
    ],
    ['schema.graphql', SDL, NEW_SDL, append],
  ])('in %s covers its finding alone, once it is filled in', async (file, before, after, paste) => {
    const findings = majors(await judged(before, after, { file }));
    expect(findings.length).toBeGreaterThanOrEqual(4);
    const covered = async (snippet) =>
      majors(await judged(before, paste(after, snippet), { file }))
        .filter(({ migrationNote }) => migrationNote !== null)
        .map(({ id }) => id);
    for (const { id, missingNote } of findings) {
      expect(await covered(missingNote.snippet)).toEqual([]);
      expect(await covered(missingNote.snippet.replace(NOTE_TEMPLATE, ADVICE))).toEqual([id]);
    }
  });

  test('says where it goes', async () => {
    const [finding] = majors(
      await judged(orders(), stringify(orders(tighten)), { file: 'api.yaml' }),
    );
    expect(finding.missingNote).toEqual({
      snippet: 'x-migration:\n  - target: "Order.note"\n    note: "<what clients must do instead>"',
      language: 'yaml',
      where: 'at the top level of `api.yaml`',
    });
  });
});

describe('in GraphQL', () => {
  const NOTE = `@migration(note: "${ADVICE}")`;
  const sdl = ({ me = '', user = '', type = '', name = '!' }) =>
    `type Query { me: User ${me} user: User ${user} } type User ${type} { id: ID name: String${name} }`;

  test.each([
    ['NEEDS_REVISION', {}, { name: ` ${NOTE}` }],
    ['NEEDS_REVISION', {}, { name: '', type: NOTE }],
    ['NEEDS_REVISION', {}, { name: '', me: NOTE, user: NOTE }],
    ['BLOCKED', {}, { name: '', me: NOTE }],
    ['BLOCKED', { type: NOTE }, { name: '', type: NOTE }],
    ['APPROVED', {}, { type: NOTE }],
  ])('gives %s from %j to %j', async (verdict, before, after) => {
    const result = await judgedSdl(sdl(before), sdl(after));
    expect([result.verdict, result.counts.minor]).toEqual([verdict, 0]);
  });

  test.each([[['User.name']], [['User']], [['me', 'Query.user']]])(
    'covers with the targets %j',
    async (targets) => {
      const migrations = targets.map((target) => ({ target, note: ADVICE }));
      const result = await judgedSdl(sdl({}), sdl({ name: '' }), { policy: { migrations } });
      expect([result.verdict, result.unmatchedNotes]).toEqual(['NEEDS_REVISION', []]);
    },
  );
});
