const SCALARS = ['Int', 'String', 'Boolean', 'Float', 'Date'];
const WRAPPERS = ['T', 'T', 'T!', 'T!', '[T]', '[T!]', '[T]!', '[T!]!', '[[T!]]'];
const LOCATIONS = [
  'FIELD',
  'QUERY',
  'MUTATION',
  'INLINE_FRAGMENT',
  'FRAGMENT_SPREAD',
  'FRAGMENT_DEFINITION',
  'VARIABLE_DEFINITION',
  'OBJECT',
  'FIELD_DEFINITION',
];
const LITERALS = {
  Int: ['1', '2'],
  String: ['"a"', '"b"'],
  Boolean: ['true', 'false'],
  Float: ['1', '1.0', '2.5'],
};
const KINDS = ['type', 'type', 'type', 'interface', 'union', 'enum', 'input', 'input'];

/** The SDL of a schema and of an edited one, as the numbers on `tape` decide. Either may be invalid. */
export function randomPair(tape, editCount) {
  let [at, serial] = [0, 0];
  const below = (count) => (tape[at++ % tape.length] + Math.floor(at / tape.length)) % count;
  const pick = (items) => items[below(items.length || 1)];
  const some = (most, make) => Array.from({ length: below(most + 1) }, make);
  const drop = (items) => items.length > 1 && items.splice(below(items.length), 1);
  const toggle = (items, item) =>
    item && (items.includes(item) ? items.splice(items.indexOf(item), 1) : items.push(item));

  const declare = (kind, name = `T${serial++}`) => ({
    kind,
    name,
    fields: [],
    values: [],
    listed: [],
  });
  let types = [
    declare('type', 'Query'),
    ...some(1, () => declare('type', 'Mutation')),
    declare('type'),
    ...some(7, () => declare(pick(KINDS))),
  ];
  const ofKind = (...kinds) => types.filter(({ kind }) => kinds.includes(kind));
  const inner = (...kinds) => ofKind(...kinds).filter(({ name }) => name.startsWith('T'));
  const named = (isInput) => {
    const own = isInput ? ofKind('enum', 'input') : inner('type', 'interface', 'union', 'enum');
    return (below(3) > 0 && pick(own)) || { name: pick(SCALARS) };
  };
  const input = () => ({
    name: `a${serial++}`,
    of: named(true),
    wrap: pick(WRAPPERS),
    initial: below(9),
    isInput: true,
  });
  const field = () => ({
    name: `f${serial++}`,
    of: named(false),
    wrap: pick(WRAPPERS),
    args: some(2, input),
  });
  const fill = (type) => {
    const member = type.kind === 'input' ? input : field;
    const hasFields = ['type', 'interface', 'input'].includes(type.kind);
    type.fields = hasFields ? [member(), ...some(3, member)] : [];
    type.values = type.kind === 'enum' ? [`V${serial++}`, ...some(3, () => `V${serial++}`)] : [];
    const pool = { union: inner('type'), type: inner('interface') }[type.kind] ?? [];
    type.listed = pool.filter((_, index) => below(2) || (index === 0 && type.kind === 'union'));
    return type;
  };
  const directive = () => ({
    name: `d${serial++}`,
    args: some(2, input),
    repeatable: below(2) === 1,
    on: [...new Set([pick(LOCATIONS), pick(LOCATIONS)])],
  });
  types.forEach(fill);
  const directives = some(2, directive);
  const before = print(types, directives);

  const fields = () => types.flatMap((type) => type.fields);
  const argumentLists = () =>
    [...fields(), ...directives].flatMap(({ args }) => (args ? [args] : []));
  const members = () => [...fields(), ...argumentLists().flat()];
  const any = (items, change) => items.length > 0 && change(pick(items));
  const edits = [
    () => drop(pick(types).fields),
    () => any(ofKind('type', 'interface'), (type) => type.fields.push(field())),
    () => any(ofKind('input'), (type) => type.fields.push(input())),
    () => any(argumentLists(), (args) => args.push(input())),
    () => any(argumentLists(), (args) => args.pop()),
    () => any(members(), (one) => (one.wrap = pick(WRAPPERS))),
    () =>
      any(members(), (one) => (one.wrap = one.wrap.replace(/!?$/, (bang) => (bang ? '' : '!')))),
    () => any(members(), (one) => (one.of = named(one.isInput))),
    () =>
      any(
        members().filter(({ isInput }) => isInput),
        (one) => (one.initial = below(6)),
      ),
    () => any(ofKind('enum'), (type) => drop(type.values)),
    () => any(ofKind('enum'), (type) => type.values.push(`V${serial++}`)),
    () => any(ofKind('union'), (type) => toggle(type.listed, pick(inner('type')))),
    () => any(inner('type'), (type) => toggle(type.listed, pick(inner('interface')))),
    () => any(ofKind('input'), (type) => (type.oneOf = !type.oneOf)),
    () => any(inner(...KINDS), (type) => (type.name = `T${serial++}`)),
    () => any(inner(...KINDS), (type) => fill(Object.assign(type, { kind: pick(KINDS) }))),
    () => types.push(fill(declare(pick(KINDS)))),
    () =>
      any(types.slice(1), (gone) => {
        types = types.filter((type) => type !== gone);
        const isLeft = ({ of }) => of !== gone;
        for (const holder of [...fields(), ...directives])
          holder.args &&= holder.args.filter(isLeft);
        for (const type of types) type.fields = type.fields.filter(isLeft);
        for (const type of types) type.listed = type.listed.filter((one) => one !== gone);
      }),
    () => directives.push(directive()),
    () => directives.pop(),
    () => any(directives, (one) => (one.repeatable = !one.repeatable)),
    () =>
      any(
        directives,
        (one) => drop(one.on) || one.on.unshift(LOCATIONS.find((it) => it !== one.on[0])),
      ),
    () => types.forEach((type) => type.fields.reverse()),
  ];
  for (let count = 0; count < editCount; count++) pick(edits)();
  return [before, print(types, directives)];
}

function print(types, directives) {
  const member = ({ name, of, wrap, initial, args }, isOneOf = false) => {
    const value = (LITERALS[of.name] ?? of.values?.slice(0, 2) ?? [])[initial];
    const type = (isOneOf ? wrap.replace(/!$/, '') : wrap).replace('T', of.name);
    return `${name}${list(args)}: ${type}${value === undefined || isOneOf ? '' : ` = ${value}`}`;
  };
  const list = (args) => (args?.length ? `(${args.map((arg) => member(arg)).join(', ')})` : '');
  const definition = ({ kind, name, fields, values, listed, oneOf }) => {
    const names = listed.map((one) => one.name);
    if (kind === 'union') return `union ${name} = ${names.join(' | ')}`;
    if (kind === 'enum') return `enum ${name} { ${values.join(' ')} }`;
    const isOneOf = kind === 'input' && oneOf;
    const head = isOneOf ? ' @oneOf' : names.length > 0 ? ` implements ${names.join(' & ')}` : '';
    const all = [...fields, ...listed.flatMap((one) => one.fields)];
    return `${kind} ${name}${head} { ${all.map((one) => member(one, isOneOf)).join(' ')} }`;
  };
  const declaration = ({ name, args, repeatable, on }) =>
    `directive @${name}${list(args)}${repeatable ? ' repeatable' : ''} on ${on.join(' | ')}`;
  return ['scalar Date', ...types.map(definition), ...directives.map(declaration)].join('\n');
}
