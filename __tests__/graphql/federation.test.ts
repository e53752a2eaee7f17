import { summary } from './support/diff.ts';

const link = (feature, more) =>
  `extend schema @link(url: "https://specs.apollo.dev/${feature}", ${more})`;

test.each([
  ['an imported name', 'import: [{name: "@inaccessible", as: "@private"}]', '@private'],
  ['the namespace', 'import: ["@key"]', '@federation__inaccessible'],
  ['a renamed namespace', 'as: "fed"', '@fed__inaccessible'],
])('a field made inaccessible under %s is removed', async (_, how, directive) => {
  const schema = (mark) => `${link('federation/v2.3', how)} type Query { a: Int b: Int ${mark} }`;
  expect(await summary(schema(''), schema(directive))).toEqual(
    await summary('type Query { a: Int b: Int }', 'type Query { a: Int }'),
  );
});

test("a supergraph's routing data is no part of the API", async () => {
  const schema = (graphs, owner) => `${link('join/v0.3', 'for: EXECUTION')}
    directive @join__field(graph: join__Graph) on FIELD_DEFINITION
    enum join__Graph { ${graphs} }
    type Query { a: Int @join__field(graph: ${owner}) }`;
  expect(await summary(schema('SHOP STOCK', 'STOCK'), schema('SHOP', 'SHOP'))).toEqual([]);
});
