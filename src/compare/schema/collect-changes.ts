import type { Keywords, Schema } from '../../contract/schema.ts';
import type { Json } from '../../text/json.ts';
import { findWitness, type Level } from '../../witness/find-witness.ts';
import { having, havingItem } from '../../witness/negations.ts';
import type { Change, Site, Step } from '../change.ts';
import { Visit, type Fact } from './visit.ts';

/** Where a schema hangs on an operation. */
export interface Anchor {
  readonly site: Site;
  readonly step?: Step;
  readonly visit: Visit;
}

/** Links the visits that the operations reach, nearest first, and turns their facts into changes. */
export function collectChanges(anchors: readonly Anchor[]): Change[] {
  const reached = new Set<Visit>();
  for (const { site, step, visit } of anchors) {
    visit.parents.push({ from: site, step });
    reached.add(visit);
  }
  const changes: Change[] = [];
  for (const visit of reached) {
    for (const { to, step } of visit.edges) {
      to.parents.push({ from: visit, step });
      reached.add(to);
    }
    for (const fact of visit.facts) changes.push(toChange(fact, visit));
  }
  return changes;
}

function toChange(fact: Fact, visit: Visit): Change {
  const { probes, about } = fact;
  return {
    ...fact,
    site: about ? { ...about, parents: [{ from: visit }] } : visit,
    witness: probes && (() => findWitness(() => pathFrom(visit), probes())),
  };
}

/** The shortest way out from a visit to an operation's own schema. */
function* pathFrom(start: Visit): Generator<Level> {
  yield start.shapes;
  for (let link = start.parents[0]; link?.from instanceof Visit; link = link.from.parents[0]) {
    const { from, step } = link;
    yield { ...from.shapes, embed: step && ((inner, value) => embed(step, inner, value)) };
  }
}

function embed(step: Step, inner: Schema, value: Json): Keywords {
  if (step.to === 'item') return havingItem(step.index, inner);
  if (step.to === 'property' || step.to === 'other-property') return having(step.name, inner);
  return having(String(value));
}
