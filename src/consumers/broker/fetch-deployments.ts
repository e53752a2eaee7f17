import type { Entry } from '../entry.ts';
import type { Environment } from '../environment.ts';
import type { BrokerClient } from './broker-client.ts';

export interface Deployment {
  readonly consumer: string;
  readonly version: string | undefined;
  readonly environment: Environment;
}

const COLLECTIONS = [
  { route: ['deployed-versions', 'currently-deployed'], key: 'deployedVersions' },
  { route: ['released-versions', 'currently-supported'], key: 'releasedVersions' },
];

/** Where these consumers are deployed or released now. A broker too old to know gives nothing. */
export async function fetchDeployments(
  client: BrokerClient,
  consumers: readonly string[],
): Promise<Deployment[]> {
  const environments = await embedded(client, client.route('environments'), 'environments');
  const lists = environments.flatMap((entry) =>
    COLLECTIONS.map(async ({ route, key }) => {
      const [uuid, name] = [entry.get('uuid'), entry.get('name')];
      if (!uuid || !name) throw entry.error('this environment has no "uuid" or no "name".');
      const production = entry.get('production')?.value === true;
      const environment = { name: name.text('a name'), production };
      const url = client.route('environments', uuid.text('a uuid'), ...route);
      return (await versionsAt(client, url, key, consumers)).map((it) => ({ ...it, environment }));
    }),
  );
  return (await Promise.all(lists)).flat();
}

async function versionsAt(
  client: BrokerClient,
  url: URL,
  key: string,
  consumers: readonly string[],
): Promise<Omit<Deployment, 'environment'>[]> {
  const entries = await embedded(client, url, key);
  const ownerOf = (entry: Entry): string | undefined => nested(entry, 'pacticipant', 'name');
  // Some releases of the broker do not say whose version it is; they all filter by name.
  const namesOwners = entries.every((entry) => ownerOf(entry) !== undefined);
  const lists = consumers.map(async (consumer) => {
    const filtered = new URL(`?${new URLSearchParams({ pacticipant: consumer })}`, url);
    const own = namesOwners
      ? entries.filter((entry) => ownerOf(entry) === consumer)
      : await embedded(client, filtered, key);
    return own.map((entry) => ({ consumer, version: nested(entry, 'version', 'number') }));
  });
  return (await Promise.all(lists)).flat();
}

async function embedded(client: BrokerClient, url: URL, key: string): Promise<Entry[]> {
  const pages = await client.pages(url);
  return pages.flatMap((page) => page.get('_embedded')?.get(key)?.items() ?? []);
}

function nested(entry: Entry, resource: string, key: string): string | undefined {
  return entry.get('_embedded')?.get(resource)?.get(key)?.text(`the ${key} of a ${resource}`);
}
