import fc from 'fast-check';
import { copyOf, pick, shallowSchema, subschemas } from './arbitrary-schema.ts';

export const arbitraryEdit = fc.record({
  how: fc.nat(6),
  where: fc.nat(),
  which: fc.nat(),
  donor: shallowSchema,
});

const EDITS = [
  function dropKeyword(node, { which }) {
    Reflect.deleteProperty(node, pick(Object.keys(node), which));
  },
  function takeKeyword(node, { which, donor }) {
    const key = pick(Object.keys(donor), which);
    if (key) node[key] = donor[key];
  },
  function takeSameKeywords(node, { donor }) {
    for (const each of subschemas(donor)) {
      const key = Object.keys(each).find((name) => name !== 'type' && name in node);
      if (key) node[key] = each[key];
    }
  },
  function dropMember(node, { which }) {
    const holder = pick(
      Object.values(node).filter((v) => v && Object.keys(v).length > 1 && typeof v === 'object'),
      which,
    );
    if (Array.isArray(holder)) holder.splice(which % holder.length, 1);
    else if (holder) Reflect.deleteProperty(holder, pick(Object.keys(holder), which));
  },
  function nudge(node, { which }) {
    const key = pick(
      Object.keys(node).filter((name) => typeof node[name] === 'number'),
      which,
    );
    if (key) node[key] += 1;
    else if (node.anyOf) [node.oneOf, node.anyOf] = [node.anyOf, undefined];
    else if (node.oneOf) [node.anyOf, node.oneOf] = [node.oneOf, undefined];
  },
  function addBranch(node, { which, donor }) {
    const list = node.oneOf ?? node.anyOf ?? node.allOf ?? node.prefixItems;
    if (list) list.push(donor);
    else replace(node, { [pick(['anyOf', 'oneOf', 'allOf'], which)]: [{ ...node }, donor] });
  },
  function replaceWhole(node, { donor }) {
    replace(node, donor);
  },
];

export function replace(node, content) {
  const kept = { ...content };
  for (const key of Object.keys(node)) Reflect.deleteProperty(node, key);
  Object.assign(node, kept);
}

/** The schema with one random edit, which may or may not change its meaning. */
export function edited(schema, edit) {
  const copy = copyOf(schema);
  EDITS[edit.how](pick(subschemas(copy), edit.where), copyOf(edit));
  return copyOf(copy);
}
