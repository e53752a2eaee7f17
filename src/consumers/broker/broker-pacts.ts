import { GateError } from '../../errors/gate-error.ts';
import type { Doubts } from '../doubts.ts';
import type { BrokerAccess } from '../sources.ts';
import { BrokerClient, type BrokerOptions } from './broker-client.ts';
import { type DeployedPact, fetchPacts } from './fetch-pacts.ts';

export interface Broker extends BrokerOptions {
  readonly access: BrokerAccess;
}

/** One client a run, so that its time limit holds for all specs together. */
const clients = new WeakMap<Broker, BrokerClient>();

/** What the broker holds for a provider. Whatever goes wrong is one warning, never an error. */
export async function brokerPacts(
  broker: Broker,
  provider: string | undefined,
  doubts: Doubts,
): Promise<DeployedPact[]> {
  const problems: GateError[] = [];
  let pacts: DeployedPact[] = [];
  try {
    if (!provider) throw new GateError('the provider has no name. Set consumers.provider.');
    const client = clients.get(broker) ?? new BrokerClient(broker.access, broker);
    clients.set(broker, client);
    pacts = await fetchPacts(client, provider, (problem) => problems.push(problem));
  } catch (error) {
    if (!(error instanceof GateError)) throw error;
    problems.push(error);
  }
  const [first, ...others] = problems.map(({ message }) => message).sort();
  const more = others.length > 0 ? ` ${others.length} more of its replies could not be used.` : '';
  if (first) doubts.add(`Consumers at the Pact Broker are unknown: ${first}${more}`);
  return pacts;
}
