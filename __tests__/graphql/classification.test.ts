import { summary } from './support/diff.ts';

const check = async (_, before, after, findings) => {
  expect(await summary(before, after)).toEqual(findings);
};

describe('rewrites', () => {
  test.each([
    [
      'a field moved into an extension',
      'type Query { a: Int b: Int }',
      'type Query { a: Int } extend type Query { b: Int }',
      [],
    ],
    [
      'the default roots spelled out',
      'type Query { a: Int }',
      'schema { query: Query } type Query { a: Int }',
      [],
    ],
    [
      'defaults spelled another way',
      'type Query { a(f: Float = 1, l: [ID] = 1, o: O = {x: 1, y: 2}): Int } input O { x: Int y: Int = 2 }',
      'type Query { a(o: O = {x: 1}, l: [ID] = ["1"], f: Float = 1.0): Int } input O { y: Int = 2 x: Int }',
      [],
    ],
    [
      'a description wrapped anew',
      'type Query { "One two" a: Int }',
      'type Query { """\nOne\ntwo\n""" a: Int }',
      [],
    ],
    [
      'standard directives and scalars printed',
      'type Query { a: Int }',
      'type Query { a: Int } scalar Int directive @skip(if: Boolean!) on FIELD',
      [],
    ],
    [
      'our directives declared',
      'type Query { a: Int }',
      'type Query { a: Int } directive @stability(level: Level!) on OBJECT enum Level { BETA }',
      [],
    ],
    [
      'platform declarations dropped',
      'scalar AWSDate scalar Fields directive @key(fields: Fields!) on OBJECT type Query @key(fields: "a") { a: AWSDate }',
      'type Query @key(fields: "a") { a: AWSDate }',
      [],
    ],
    [
      'an inaccessible field removed',
      'type Query { a: Int b: B @inaccessible } type B @inaccessible { c: Int }',
      'type Query { a: Int }',
      [],
    ],
  ])('%s', check);
});

describe('output fields', () => {
  test.each([
    [
      'nullable inside a list',
      'type Query { a: [Int!] }',
      'type Query { a: [Int] }',
      ['MAJOR Query.a may now hold null: it returns [Int] (was [Int!]) | both: { a }'],
    ],
    [
      'non-null outside, nullable inside',
      'type Query { a: [Int!] }',
      'type Query { a: [Int]! }',
      ['MAJOR Query.a now returns [Int]! (was [Int!]) | both: { a }'],
    ],
    [
      'non-null throughout',
      'type Query { a: [[Int]] }',
      'type Query { a: [[Int!]!]! }',
      ['MINOR Query.a now returns [[Int!]!]! (was [[Int]])'],
    ],
    [
      'a leaf becomes an object',
      'type Query { a: Int }',
      'type Query { a: A } type A { n: Int }',
      ['MAJOR Query.a now returns A (was Int) | old: { a }'],
    ],
    [
      'another object type',
      'type Query { a: A b: B } type A { x: Int } type B { y: Int }',
      'type Query { a: B b: B } type B { y: Int }',
      ['MAJOR Query.a now returns B (was A) | old: { a { ... on A { x } } }'],
    ],
    [
      'made inaccessible',
      'type Query { a: Int b: Int }',
      'type Query { a: Int b: Int @inaccessible }',
      ['MAJOR Query.b was removed | old: { b }'],
    ],
    [
      'named like members of Object',
      'type Query { constructor: toString } type toString { valueOf: Int a: Int }',
      'type Query { constructor: toString } type toString { a: Int }',
      ['MAJOR toString.valueOf was removed | old: { constructor { valueOf } }'],
    ],
    [
      'of a type that no root reaches',
      'type Query { a: Int } type E @key(fields: "id") { id: ID! n: Int }',
      'type Query { a: Int } type E @key(fields: "id") { id: ID! }',
      ['MAJOR E.n was removed'],
    ],
  ])('%s', check);
});

describe('inputs', () => {
  test.each([
    [
      'non-null beside its default',
      'type Query { a(n: Int = 1): Int }',
      'type Query { a(n: Int! = 1): Int }',
      ['MAJOR Query.a(n:) now takes Int! (was Int) | old: { a(n: null) }'],
    ],
    [
      'a non-null one loses its default',
      'type Query { a(n: Int! = 1): Int }',
      'type Query { a(n: Int!): Int }',
      ['MAJOR Query.a(n:) is now required: it lost its default and is Int! | old: { a }'],
    ],
    [
      'a required one gains a default',
      'type Query { a(n: Int!): Int }',
      'type Query { a(n: Int! = 1): Int }',
      ['MINOR Query.a(n:) now defaults to 1'],
    ],
    [
      'a literal would be coerced, a variable not',
      'type Query { a(n: Int): Int }',
      'type Query { a(n: [Float]): Int }',
      ['MAJOR Query.a(n:) now takes [Float] (was Int) | old: query ($value: Int) { a(n: $value) }'],
    ],
    [
      'non-null inside a list',
      'type Query { a(n: [Int]): Int }',
      'type Query { a(n: [Int!]): Int }',
      [
        'MAJOR Query.a(n:) now takes [Int!] (was [Int]) | old: query ($value: [Int]) { a(n: $value) }',
      ],
    ],
    [
      'deep inside lists of inputs',
      'type Query { a(o: [O!]!): Int } input O { id: ID! p: P } input P { x: Int y: Int }',
      'type Query { a(o: [O!]!): Int } input O { id: ID! p: P } input P { x: Int }',
      ['MAJOR P.y was removed | old: { a(o: [{id: "1", p: {y: 1}}]) }'],
    ],
    [
      "an input field's default",
      'type Query { a(o: O = {}): Int } input O { x: Int = 1 }',
      'type Query { a(o: O = {}): Int } input O { x: Int = 2 }',
      ['caution O.x now defaults to 2 (was 1)'],
    ],
    [
      'a recursive input with a default',
      'type Query { a(o: O): Int } input O { o: O = {} x: Int }',
      'type Query { a(o: O): Int } input O { o: O = {} }',
      ['MAJOR O.x was removed | old: { a(o: {x: 1}) }'],
    ],
    [
      '@oneOf dropped',
      'type Query { a(o: O): Int } input O @oneOf { x: Int y: Int }',
      'type Query { a(o: O): Int } input O { x: Int y: Int }',
      ['MINOR O is no longer @oneOf'],
    ],
    [
      "a directive's argument",
      'type Query { a: Int } directive @d(n: Int) on QUERY',
      'type Query { a: Int } directive @d(n: String) on QUERY',
      ['MAJOR @d(n:) now takes String (was Int) | old: query @d(n: 1) { __typename }'],
    ],
  ])('%s', check);
});

describe('roots', () => {
  test.each([
    [
      'renamed',
      'type Query { a: Int b: Int }',
      'schema { query: Root } type Root { a: Int }',
      [
        'MAJOR Type Query is now called Root | old: { ... on Query { a } }',
        'MAJOR Query.b was removed | old: { b }',
      ],
    ],
    [
      'mutations no longer served',
      'type Query { a: Int } type Mutation { m: Int }',
      'schema { query: Query } type Query { a: Int } type Mutation { m: Int }',
      ['MAJOR Mutation.m was removed | old: mutation { m }'],
    ],
    [
      'the first mutation',
      'type Query { a: Int }',
      'type Query { a: Int } type Mutation { m(i: I): P } input I { x: Int } type P { y: Int }',
      ['MINOR Mutation.m was added, returning P'],
    ],
    [
      'a subscription removed',
      'type Query { a: Int } type Subscription { s: Int t: Int }',
      'type Query { a: Int } type Subscription { s: Int }',
      ['MAJOR Subscription.t was removed | old: subscription { t }'],
    ],
  ])('%s', check);
});

describe('one cause, one finding', () => {
  test.each([
    [
      'types that go with their last user',
      'type Query { a: Int b(i: I): B } input I { e: E } enum E { X } type B { c: C } type C { b: B f: Float }',
      'type Query { a: Int }',
      ['MAJOR Query.b was removed | old: { b { __typename } }'],
    ],
    [
      'values of one enum',
      'type Query { a(e: E): Int } enum E { A B C }',
      'type Query { a(e: E): Int } enum E { A }',
      ['MAJOR E lost the values B, C | old: { a(e: B) }'],
    ],
    [
      'a field of an interface',
      'type Query { n: N } interface N { id: ID x: Int } type A implements N { id: ID x: Int } type B implements N { id: ID x: Int }',
      'type Query { n: N } interface N { id: ID } type A implements N { id: ID } type B implements N { id: ID }',
      ['MAJOR N.x was removed | old: { n { x } }'],
    ],
    [
      'an argument of an interface',
      'type Query { a: A } interface N { x: Int } type A implements N { x: Int }',
      'type Query { a: A } interface N { x(n: Int!): Int } type A implements N { x(n: Int!): Int }',
      ['MAJOR N.x(n:) was added and is required (Int!) | old: { a { ... on N { x } } }'],
    ],
    [
      'an interface',
      'type Query { a: A b: B } interface N { x: Int } type A implements N { x: Int } type B implements N { x: Int }',
      'type Query { a: A b: B } type A { x: Int } type B { x: Int }',
      ['MAJOR Type N was removed | old: { a { ... on N { __typename } } }'],
    ],
    [
      'a new interface',
      'type Query { a: A b: B } type A { x: Int } type B { x: Int }',
      'type Query { a: A b: B } interface N { x: Int } type A implements N { x: Int } type B implements N { x: Int }',
      ['caution Interface N was added, and is implemented by A, B'],
    ],
    [
      'the member of one union',
      'type Query { u: U } union U = A | B type A { x: Int } type B { y: Int }',
      'type Query { u: U } union U = A type A { x: Int }',
      ['MAJOR U no longer includes B | old: { u { ... on B { __typename } } }'],
    ],
    [
      'the member of two unions',
      'type Query { u: U v: V } union U = A | B union V = A | B type A { x: Int } type B { y: Int }',
      'type Query { u: U v: V } union U = A union V = A type A { x: Int }',
      ['MAJOR Type B was removed | old: { u { ... on B { __typename } } }'],
    ],
    [
      'a type renamed',
      'type Query { a: A b: [A] } type A { x: Int! a: A }',
      'type Query { a: Z b: [Z] } type Z { x: Int a: Z }',
      [
        'MAJOR Type A is now called Z | old: { a { ... on A { x } } }',
        'MAJOR A.x may now hold null: it returns Int (was Int!) | both: { a { x } }',
      ],
    ],
  ])('%s', check);
});

describe('lifecycle', () => {
  test.each([
    [
      'a deprecated field with its type',
      'type Query { a: Int b: B @deprecated } type B { x: Int }',
      'type Query { a: Int }',
      ['caution Query.b was removed, after being deprecated'],
    ],
    [
      'a deprecated field whose type a fragment can still name',
      'type Query { n: N b: B @deprecated } interface N { x: Int } type A implements N { x: Int } type B implements N { x: Int }',
      'type Query { n: N } interface N { x: Int } type A implements N { x: Int }',
      [
        'MAJOR Type B was removed | old: { n { ... on B { __typename } } }',
        'caution Query.b was removed, after being deprecated',
      ],
    ],
    [
      'a type that an undeprecated field used too',
      'type Query { a: Int b: B @deprecated c: B } type B { x: Int }',
      'type Query { a: Int }',
      [
        'MAJOR Query.c was removed | old: { c { __typename } }',
        'caution Query.b was removed, after being deprecated',
      ],
    ],
    [
      'deprecated and undeprecated values',
      'type Query { a(e: E): Int } enum E { A B @deprecated C @deprecated D }',
      'type Query { a(e: E): Int } enum E { A }',
      [
        'MAJOR E.D was removed | old: { a(e: D) }',
        'caution E lost the values B, C, after being deprecated',
      ],
    ],
    [
      'deprecated on the interface alone',
      'type Query { n: N } interface N { id: ID x: Int @deprecated } type A implements N { id: ID x: Int }',
      'type Query { n: N } interface N { id: ID } type A implements N { id: ID }',
      [
        'MAJOR A.x was removed | old: { n { ... on A { x } } }',
        'caution N.x was removed, after being deprecated',
      ],
    ],
    [
      'on the day of the sunset',
      'type Query { a(n: Int @deprecated @sunset(date: "2030-01-01")): Int }',
      'type Query { a: Int }',
      ['caution Query.a(n:) was removed, after its sunset on 2030-01-01'],
    ],
    [
      'a day before the sunset',
      'type Query { a(n: Int @deprecated @sunset(date: "2030-01-02")): Int }',
      'type Query { a: Int }',
      ['MAJOR Query.a(n:) was removed, before its sunset on 2030-01-02 | old: { a(n: 1) }'],
    ],
    [
      'a sunset brought forward',
      'type Query { a: Int @deprecated @sunset(date: "2031-01-01") }',
      'type Query { a: Int @deprecated @sunset(date: "2030-06-01") }',
      ['MAJOR The sunset of Query.a was brought forward to 2030-06-01 (was 2031-01-01)'],
    ],
    [
      'a sunset with no date',
      'type Query { a: Int @deprecated }',
      'type Query { a: Int @deprecated @sunset(on: "2031-01-01") }',
      ['MAJOR The sunset of Query.a is @sunset(on: "2031-01-01"), which is not a date'],
    ],
    [
      'an alpha type',
      'type Query { a: A } type A @stability(level: ALPHA) { x: Int y: Int }',
      'type Query { a: A } type A @stability(level: "alpha") { x: Int }',
      ['caution A.y was removed, in a part that is not yet stable'],
    ],
    [
      'reached only through an alpha field',
      'type Query { a: A } type A { b: B @stability(level: "alpha") } type B { x: Int y: Int }',
      'type Query { a: A } type A { b: B @stability(level: "alpha") } type B { x: Int }',
      ['caution B.y was removed, in a part that is not yet stable'],
    ],
    [
      'a level lowered',
      'type Query { a: Int }',
      'type Query { a: Int @stability(level: "alpha") }',
      ['MAJOR The stability of Query.a was lowered to alpha (was stable)'],
    ],
    [
      'a note added',
      'type Query { a: Int }',
      'type Query { a: Int @migration(note: "Use b.") } directive @migration(note: String!, target: String) on FIELD_DEFINITION',
      ['PATCH A migration note was added to Query.a'],
    ],
  ])('%s', check);
});
