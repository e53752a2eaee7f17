import { printType, printValue } from '../syntax.ts';
import { type Element, type Field, isDirective, isRequired } from '../type-system.ts';
import { compareAnnotations } from './compare-annotations.ts';
import { haveSameDefault } from './defaults.ts';
import type { Facts } from './fact.ts';
import { relate } from './type-references.ts';

/** A field, a directive or an input type, with what it takes. */
export interface Holder {
  readonly element: Element;
  readonly inputs: ReadonlyMap<string, Field>;
}

/** Arguments and input fields: what clients send may only widen. */
export function compareInputs(before: Holder, after: Holder, facts: Facts): void {
  for (const input of before.inputs.values()) {
    const kept = after.inputs.get(input.name);
    if (kept) compareInput(input, kept, facts);
    else {
      const probe = { do: 'give', input } as const;
      facts.removed(input, after.element, { kind: 'graphql-input-removed', probe });
    }
  }
  for (const input of after.inputs.values()) {
    if (before.inputs.has(input.name)) continue;
    const details = { type: printType(input.type) };
    if (isRequired(input)) {
      const probe = { do: 'use', element: before.element } as const;
      facts.added(input, before.element, { kind: 'graphql-required-input-added', details, probe });
    } else if (isDirective(before.element)) {
      const details = { phrase: 'argument' };
      facts.added(input, before.element, { kind: 'graphql-directive-changed', details });
    } else facts.added(input, before.element, { kind: 'graphql-optional-input-added', details });
  }
}

function compareInput(before: Field, after: Field, facts: Facts): void {
  compareAnnotations(before, after, facts);
  const relation = relate(before.type, after.type, facts.pairing);
  const isSafe = relation === 'same' || relation === 'wider';
  const becameRequired = isRequired(after) && !isRequired(before);
  if (relation !== 'same' || becameRequired) {
    const details = { from: printType(before.type), to: printType(after.type) };
    const change = { topic: 'type', details, old: before, new: after };
    const probe = { do: 'give', input: before } as const;
    const isOnlyRequired = details.to === `${details.from}!` || (isSafe && becameRequired);
    if (becameRequired && isOnlyRequired) {
      const phrase = isSafe ? 'default' : undefined;
      const kind = 'graphql-input-became-required';
      facts.add({ ...change, kind, details: { ...details, phrase }, probe });
      return;
    }
    if (!isSafe) {
      const types = { drops: [before.typeName], brings: [after.typeName] };
      facts.add({ ...change, ...types, kind: 'graphql-input-type-changed', probe });
      return;
    }
    facts.add({ ...change, kind: 'graphql-input-widened' });
  }
  if (haveSameDefault(before, after, facts.pairing)) return;
  const [from, to] = [before, after].map((one) => one.defaultValue && printValue(one.defaultValue));
  facts.add({
    kind: from === undefined ? 'graphql-default-added' : 'graphql-default-changed',
    topic: 'default',
    details: { from, to, phrase: to === undefined ? 'dropped' : undefined },
    old: before,
    new: after,
  });
}
