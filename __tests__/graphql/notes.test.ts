import { diff, load } from './support/diff.ts';

const schema = ({ a = '', user = '', fields = 'name: String', rest = '' }) =>
  `type Query { a: User ${a} b: [User] c: Int } type User ${user} { id: ID ${fields} } ${rest}`;
const OLD = schema({});
const NOTE = '@migration(note: "Use id.")';
const targeted = (target) => `extend schema @migration(target: "${target}", note: "Use id.")`;

test.each([
  ['no note', OLD, schema({ fields: '' }), 'BLOCKED'],
  ['a note on the changed field', OLD, schema({ fields: `name: Int ${NOTE}` }), 'NEEDS_REVISION'],
  ['a note on its type', OLD, schema({ fields: '', user: NOTE }), 'NEEDS_REVISION'],
  ['a target', OLD, schema({ fields: '', rest: targeted('User.name') }), 'NEEDS_REVISION'],
  ['another target', OLD, schema({ fields: '', rest: targeted('User.id') }), 'BLOCKED'],
  ['a note on one of two root fields', OLD, schema({ fields: '', a: NOTE }), 'BLOCKED'],
  [
    'notes on both root fields',
    OLD,
    schema({ fields: '', a: NOTE, rest: targeted('b') }),
    'NEEDS_REVISION',
  ],
  [
    'a note that stood on the removed field',
    schema({ fields: `name: String ${NOTE}` }),
    schema({ fields: '' }),
    'NEEDS_REVISION',
  ],
  [
    'a note that stood on the type',
    schema({ user: NOTE }),
    schema({ fields: '', user: NOTE }),
    'BLOCKED',
  ],
  [
    'a note for one of two removed values',
    schema({ rest: 'enum E { A B C }' }),
    schema({ rest: `enum E { A } ${targeted('E.B')}` }),
    'BLOCKED',
  ],
  [
    'a note for a directive',
    schema({ rest: 'directive @d on FIELD' }),
    schema({ rest: targeted('@d') }),
    'NEEDS_REVISION',
  ],
])('%s', async (_, before, after, verdict) => {
  expect((await diff(before, after)).result.verdict).toBe(verdict);
});

test('a note in the config', async () => {
  const migrations = [{ target: 'User.name', note: 'Use id.' }];
  const { result } = await diff(OLD, schema({ fields: '' }), { migrations });
  expect(result.findings.map(({ migrationNote }) => migrationNote)).toEqual(['Use id.']);
});

test('the offered snippet covers its finding', async () => {
  const after = schema({ fields: '' });
  const [{ missingNote }] = (await diff(OLD, after)).result.findings;
  const pasted = `${after}\n${missingNote.snippet.replace(/<.*>/, 'Use id.')}`;
  expect((await diff(OLD, pasted)).result).toMatchObject({
    verdict: 'NEEDS_REVISION',
    counts: { major: 1, minor: 0 },
  });
});

test('a target that matches nothing is reported at its line', async () => {
  const { result } = await diff(OLD, `${OLD}\n\n${targeted('User.nam')}`);
  expect(result.unmatchedNotes).toMatchObject([{ target: 'User.nam', evidence: { line: 3 } }]);
});

test('a note that can cover nothing is a warning', async () => {
  const { warnings } = await load(
    `${OLD}\nextend schema ${NOTE}\nextend type User @migration(text: "x")`,
  );
  expect(warnings.map((warning) => warning.slice(0, 40))).toEqual([
    'schema.graphql:2: a @migration on the sc',
    'schema.graphql:3: this @migration has no',
  ]);
});

test('a finding lists the root fields that reach it, and no others', async () => {
  const sdl = (more) => `
    type Query { node: Node user: User post: Post self: Query n: Int } type Mutation { set(to: [In]): Query }
    interface Node { id: ID } input In { a: Int ${more} }
    type User implements Node { id: ID ${more} } type Post implements Node { id: ID }`;
  const { result } = await diff(sdl('x: Int'), sdl(''));
  expect(
    result.findings.map(({ subject, operations }) => [subject, operations.map(({ id }) => id)]),
  ).toEqual([
    ['In.x', ['set']],
    ['User.x', ['node', 'user']],
  ]);
});

test('what is deprecated is listed with its sunset', async () => {
  const sdl = `type Query { a(n: Int @deprecated): E b: Int @deprecated @sunset(date: "2030-01-11") c: T }
    enum E { A B @deprecated(reason: 5) } type T { x: Int @deprecated @sunset(date: "2029-12-31") }`;
  const { deprecations } = (await diff(sdl, sdl)).result;
  expect(
    deprecations.map(({ element, subject, daysLeft, removable }) => [
      element,
      subject,
      daysLeft,
      removable,
    ]),
  ).toEqual([
    ['field', 'T.x', -1, true],
    ['operation', 'Query.b', 10, false],
    ['argument', 'Query.a(n:)', null, true],
    ['enum value', 'E.B', null, true],
  ]);
});
