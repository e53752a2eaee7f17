import type { Options } from '../config/options.ts';
import type { FailOn } from '../config/settings.ts';
import type { OutputFlags } from './deliver.ts';
import type { SessionFlags } from './open-session.ts';

/** The flags that `check` and `diff` share. */
export interface ComparisonFlags extends SessionFlags, OutputFlags {
  readonly failOn?: FailOn;
  readonly consumers?: string;
  readonly pacts?: string[];
  readonly pactProvider?: string;
  readonly pactBrokerUrl?: string;
}

export function comparisonOptions(flags: ComparisonFlags): Options {
  const { failOn, consumers, pacts, pactProvider, pactBrokerUrl, format } = flags;
  return {
    failOn,
    consumers,
    pacts,
    pactProvider,
    pactBroker: { url: pactBrokerUrl },
    deprecatedSince: format === 'audit',
  };
}
