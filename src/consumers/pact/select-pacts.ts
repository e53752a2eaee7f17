import { didYouMean } from '../../text/suggest.ts';
import type { Doubts } from '../doubts.ts';
import type { Tracer } from '../tracer.ts';
import type { Interaction, Pact } from './pact.ts';

export interface ProviderName {
  readonly name: string | undefined;
  /** False where the name is only the spec's title. */
  readonly configured: boolean;
}

const LONGEST_PREFIX = 4;

/**
 * The pact files that speak of one spec: those with its provider's name, or where none has that
 * name and it was only guessed, those that call one of its operations.
 */
export function selectPacts(
  pacts: readonly Pact[],
  provider: ProviderName,
  tracer: Tracer,
  doubts: Doubts,
): Pact[] {
  const named = pacts.filter((pact) => isSameName(pact.provider, provider.name));
  if (named.length === 0 && provider.configured && pacts.length > 0) {
    const names = pacts.flatMap((pact) => pact.provider ?? []);
    doubts.warn(
      `No pact file is for the provider ${JSON.stringify(provider.name)}.${didYouMean(provider.name ?? '', names)}`,
    );
  }
  if (named.length > 0 || provider.configured) return named;
  return pacts.filter(
    (pact) =>
      !isSameName(pact.consumer, provider.name) &&
      pact.interactions.some((it) => tracer.serves(it)),
  );
}

function isSameName(one: string | undefined, other: string | undefined): boolean {
  const letters = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  return one !== undefined && other !== undefined && letters(one) === letters(other);
}

/**
 * The interactions of a pact that this spec serves. Where no spec of the run serves any, the pact
 * may go through a gateway, so the first segments of its paths are taken for a prefix.
 */
export function servedInteractions(
  { source, interactions }: Pact,
  tracer: Tracer,
  allTracers: readonly Tracer[],
  doubts: Doubts,
): Interaction[] {
  const [first] = interactions;
  if (!first || allTracers.some((any) => interactions.some((it) => any.serves(it)))) {
    return interactions.filter((interaction) => tracer.serves(interaction));
  }
  let prefix = '';
  for (const segment of first.path.split('/').slice(1, LONGEST_PREFIX + 1)) {
    prefix += `/${segment}`;
    const served = interactions
      .filter(({ path }) => path.startsWith(`${prefix}/`))
      .map((interaction) => ({ ...interaction, path: interaction.path.slice(prefix.length) }))
      .filter((interaction) => tracer.serves(interaction));
    if (served.length > 0) return served;
  }
  doubts.add(
    `${source}: no request of this pact, such as ${first.method} ${first.path}, matches an operation. Check the spec's servers, or consumers.provider.`,
  );
  return [];
}
