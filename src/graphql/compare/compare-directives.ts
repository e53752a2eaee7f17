import { OWN_DIRECTIVES, STANDARD_DIRECTIVES } from '../predefined.ts';
import { printType } from '../syntax.ts';
import { type Directive, isRequired } from '../type-system.ts';
import { CLIENT_LOCATIONS } from '../witness/probe.ts';
import { compareAnnotations } from './compare-annotations.ts';
import { compareInputs } from './compare-inputs.ts';
import type { Facts } from './fact.ts';

const FOR_CLIENTS = 'graphql-directive-narrowed';
const FOR_SERVERS = 'graphql-server-directive-narrowed';
const COMPATIBLE = 'graphql-directive-changed';

/** The declarations of directives. One that no query may carry has a rule of its own. */
export function compareDirectives(facts: Facts): void {
  const { old, new: current } = facts.pairing;
  for (const before of old.directives.values()) {
    if (isExempt(before)) continue;
    const after = current.directives.get(before.name);
    if (after) compareDirective(before, after, facts);
    // A subgraph that applies a directive has it, whether or not its file declares it.
    else if (isForClients(before) || !current.applied.has(before.name)) {
      facts.add({
        kind: isForClients(before) ? FOR_CLIENTS : FOR_SERVERS,
        topic: `directive ${before.name}`,
        old: before,
        new: current.definition,
        drops: argumentTypes(before),
        probe: { do: 'apply', directive: before, locations: before.locations },
      });
    }
  }
  for (const after of current.directives.values()) {
    if (isExempt(after) || old.directives.has(after.name)) continue;
    if (!isForClients(after) && old.applied.has(after.name)) continue;
    facts.add({
      kind: COMPATIBLE,
      subject: after.pointer,
      topic: 'added',
      old: old.definition,
      new: after,
      brings: argumentTypes(after),
    });
  }
}

function compareDirective(before: Directive, after: Directive, facts: Facts): void {
  const { old, new: current } = facts.pairing;
  const pair = { old: before, new: after };
  compareAnnotations(before, after, facts);
  const lost = before.locations.filter((location) => !after.locations.includes(location));
  const gained = after.locations.filter((location) => !before.locations.includes(location));
  if (lost.length > 0) {
    facts.add({
      ...pair,
      kind: isForClients({ locations: lost }) ? FOR_CLIENTS : FOR_SERVERS,
      topic: 'locations removed',
      details: { locations: lost, phrase: 'location' },
      probe: { do: 'apply', directive: before, locations: lost },
    });
  }
  if (gained.length > 0) {
    const details = { locations: gained, phrase: 'location' };
    facts.add({ ...pair, kind: COMPATIBLE, topic: 'locations added', details });
  }
  const isTold = !old.untold.has('repeatable') && !current.untold.has('repeatable');
  if (before.repeatable !== after.repeatable && isTold) {
    facts.add({
      ...pair,
      kind: after.repeatable ? COMPATIBLE : isForClients(before) ? FOR_CLIENTS : FOR_SERVERS,
      topic: 'repeatable',
      details: { phrase: 'repeatable' },
      probe: { do: 'apply', directive: before, locations: before.locations, twice: true },
    });
  }
  if (isForClients(before)) {
    const from = { element: before, inputs: before.args };
    compareInputs(from, { element: after, inputs: after.args }, facts);
  } else compareServerArguments(before, after, facts);
}

function compareServerArguments(before: Directive, after: Directive, facts: Facts): void {
  for (const arg of before.args.values()) {
    const kept = after.args.get(arg.name);
    if (!kept) {
      facts.removed(arg, after, { kind: FOR_SERVERS });
      continue;
    }
    compareAnnotations(arg, kept, facts);
    const [from, to] = [printType(arg.type), printType(kept.type)];
    if (from === to) continue;
    const types = { drops: [arg.typeName], brings: [kept.typeName] };
    const details = { from, to, phrase: 'type' };
    facts.add({ kind: COMPATIBLE, topic: 'type', details, old: arg, new: kept, ...types });
  }
  for (const arg of after.args.values()) {
    if (before.args.has(arg.name)) continue;
    const kind = isRequired(arg) ? FOR_SERVERS : COMPATIBLE;
    facts.added(arg, before, { kind, details: { phrase: 'argument' } });
  }
}

function isExempt({ name }: Directive): boolean {
  return STANDARD_DIRECTIVES.has(name) || OWN_DIRECTIVES.has(name);
}

function isForClients({ locations }: Pick<Directive, 'locations'>): boolean {
  return locations.some((location) => CLIENT_LOCATIONS.includes(location));
}

function argumentTypes({ args }: Directive): string[] {
  return [...args.values()].map(({ typeName }) => typeName);
}
