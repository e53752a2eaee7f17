import type { Change } from '../compare/change.ts';
import type { ConsumerImpact } from '../result/result.ts';
import { byText } from '../text/by-text.ts';
import type { Consumer } from './consumer.ts';
import { type Environment, environmentNamed } from './environment.ts';
import type { Trace } from './tracer.ts';

/** What one source shows of one consumer. */
export interface Sighting extends Trace {
  readonly consumer: string;
  /** Where the broker says that this version runs. Undefined: wherever the consumer does. */
  readonly environments?: readonly Environment[] | undefined;
}

/** The consumers that run into any of a finding's changes, those in production first. */
export function affectedBy(
  changes: readonly Change[],
  sightings: readonly Sighting[],
  registry: readonly Consumer[],
): ConsumerImpact['affected'] {
  const hits = sightings.filter((sighting) => changes.some((it) => sighting.changes.has(it)));
  const affected = [...new Set(hits.map(({ consumer }) => consumer))].map((name) => {
    const entries = registry.filter((entry) => entry.name === name);
    const deployed = sightings.flatMap((it) => (it.consumer === name && it.environments) || []);
    const listed = entries.flatMap((entry) => entry.environments).map(environmentNamed);
    const environments = hits
      .filter(({ consumer }) => consumer === name)
      .flatMap((hit) => hit.environments ?? [...deployed, ...listed])
      .sort((a, b) => Number(b.production) - Number(a.production) || byText(a.name, b.name));
    return { name, team: entries.find((entry) => entry.team)?.team ?? null, environments };
  });
  const rank = ([first]: Environment[]): number => (first ? (first.production ? 0 : 1) : 2);
  return affected
    .sort((a, b) => rank(a.environments) - rank(b.environments) || byText(a.name, b.name))
    .map((it) => ({ ...it, environments: [...new Set(it.environments.map(({ name }) => name))] }));
}
