import { GateError } from '../../errors/gate-error.ts';
import type { Environment } from '../environment.ts';
import type { Pact } from '../pact/pact.ts';
import { parsePact } from '../pact/parse-pact.ts';
import type { BrokerClient } from './broker-client.ts';
import { type Deployment, fetchDeployments } from './fetch-deployments.ts';

export interface DeployedPact {
  readonly pact: Pact;
  /** Where the consumer's version that has this pact runs; undefined where nothing is recorded. */
  readonly environments: readonly Environment[] | undefined;
}

/**
 * The latest pact of each of a provider's consumers, and those of the versions that are deployed or
 * released, which may still use what the latest has given up. What cannot be read is reported, and
 * the rest is still returned.
 */
export async function fetchPacts(
  client: BrokerClient,
  provider: string,
  report: (problem: GateError) => void,
): Promise<DeployedPact[]> {
  const attempt = <T>(work: Promise<T[]>): Promise<T[]> =>
    work.catch((error: unknown) => {
      if (!(error instanceof GateError)) throw error;
      report(error);
      return [];
    });
  const links = await attempt(latestLinks(client, provider));
  const latest = (await Promise.all(links.map((url) => attempt(linkedPact(client, url))))).flat();
  if (latest.length === 0) return [];

  const consumers = latest.map((pact) => pact.consumer);
  const deployments = await attempt(fetchDeployments(client, consumers));
  const pacts = latest.flatMap((pact) => {
    const own = deployments.filter(({ consumer }) => consumer === pact.consumer);
    const versions = [...new Set(own.map(({ version }) => version))];
    const deployed = versions.map(async (version) => {
      const [atVersion = pact] = await attempt(versionPact(client, provider, pact, version));
      return { pact: atVersion, environments: environmentsOf(own, version) };
    });
    return [{ pact, environments: own.length > 0 ? [] : undefined }, ...deployed];
  });
  return Promise.all(pacts);
}

async function latestLinks(client: BrokerClient, provider: string): Promise<URL[]> {
  const url = client.route('pacts', 'provider', provider, 'latest');
  const pages = await client.pages(url);
  if (pages.length === 0) {
    throw new GateError(
      `${url.href} answered 404. Check the address, and set consumers.provider to the name that the pacts use.`,
    );
  }
  return pages.flatMap((page) => {
    const links = page.get('_links');
    if (!links) throw page.error("this reply has no links. Check the broker's address.");
    return (links.get('pb:pacts', 'pacts')?.items() ?? []).map((link) => client.target(link));
  });
}

async function linkedPact(client: BrokerClient, url: URL): Promise<Pact[]> {
  const document = await client.get(url);
  if (!document) throw new GateError(`${url.origin}${url.pathname} answered 404.`);
  return [parsePact(document)];
}

/** Empty for a version that published no pact. */
async function versionPact(
  client: BrokerClient,
  provider: string,
  { consumer }: Pact,
  version: string | undefined,
): Promise<Pact[]> {
  if (version === undefined) return [];
  const url = client.route('pacts', 'provider', provider, 'consumer', consumer, 'version', version);
  const document = await client.get(url);
  return document ? [parsePact(document)] : [];
}

function environmentsOf(all: readonly Deployment[], version: string | undefined): Environment[] {
  return all.filter((it) => it.version === version).map((it) => it.environment);
}
