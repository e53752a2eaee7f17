import type { BrokerAccess } from './sources.ts';

/**
 * The broker named by inputs, or else by the variables that Pact's own tools read. Empty values
 * count as absent, and a token in the environment does not displace a given password.
 */
export function brokerAccess(
  given: Partial<BrokerAccess>,
  env: Readonly<Record<string, string | undefined>>,
): BrokerAccess | undefined {
  const url = given.url || env.PACT_BROKER_BASE_URL || env.PACT_BROKER_URL;
  if (!url) return undefined;
  const givenAny = Boolean(given.token || given.username || given.password);
  return {
    url,
    token: (givenAny ? given.token : env.PACT_BROKER_TOKEN) || undefined,
    username: given.username || env.PACT_BROKER_USERNAME || undefined,
    password: given.password || env.PACT_BROKER_PASSWORD || undefined,
  };
}
