import type { Document } from '../../source/document.ts';
import { isRecord } from '../../text/json.ts';
import { Entry } from '../entry.ts';
import { statusesOf } from './matching-rules.ts';
import type { Interaction, Message, Pact } from './pact.ts';
import { parseBody } from './parse-body.ts';

const NEWEST_VERSION = 4;
const CURE = "Write the pact again from the consumer's tests.";

/** Reads a pact of version 1 to 4. Message interactions are left out. */
export function parsePact(document: Document): Pact {
  const root = new Entry(document);
  const name = root.get('consumer')?.get('name');
  if (!name) {
    throw root.error('this is not a pact: it has no "consumer.name". Correct it or leave it out.');
  }
  const version = versionOf(root);
  const interactions = root.get('interactions');
  if (interactions && !Array.isArray(interactions.value)) {
    throw interactions.error(
      `"interactions" must be a list, but is ${interactions.kind()}. ${CURE}`,
    );
  }
  if (!interactions && !root.get('messages')) {
    throw root.error(`this pact has no "interactions". ${CURE}`);
  }
  return {
    source: document.file,
    consumer: name.text("the consumer's name"),
    provider: root.get('provider')?.get('name')?.text("the provider's name"),
    interactions: (interactions?.items() ?? [])
      .filter((entry) => !/Messages$/.test(String(entry.get('type')?.value)))
      .map((entry) => interactionOf(entry, version >= 4 || entry.get('type') !== undefined)),
  };
}

function versionOf(root: Entry): number {
  const metadata = root.get('metadata');
  const entry =
    metadata?.get('pactSpecification', 'pact-specification')?.get('version') ??
    metadata?.get('pactSpecificationVersion');
  const version = Number.parseInt(String(entry?.value), 10);
  if (entry && version > NEWEST_VERSION) {
    throw entry.error(
      `pact version ${version} is not supported. Write the pact as version ${NEWEST_VERSION} or earlier.`,
    );
  }
  return version;
}

function interactionOf(entry: Entry, wrapsBodies: boolean): Interaction {
  const part = (key: string): Entry => {
    const found = entry.get(key);
    if (found && isRecord(found.value)) return found;
    throw (found ?? entry).error(`this interaction has no "${key}" object. ${CURE}`);
  };
  const [request, response] = [part('request'), part('response')];
  const target = request.get('path');
  if (!target) throw request.error(`this request has no "path". ${CURE}`);
  const [path = '/', ...search] = (target.value === '' ? '/' : target.text('a path')).split('?');
  return {
    method: request.get('method')?.text('a method').toUpperCase() ?? 'GET',
    path,
    query: [...new URLSearchParams(search.join('?')), ...queryOf(request.get('query'))],
    request: messageOf(request, wrapsBodies),
    statuses: statusesOf(response, statusOf(response.get('status'))),
    response: messageOf(response, wrapsBodies),
  };
}

function statusOf(entry: Entry | undefined): number {
  const status = Number(entry?.value ?? 200);
  if (!entry || (Number.isInteger(status) && status >= 100 && status <= 599)) return status;
  throw entry.error(`"status" must be a number from 100 to 599. ${CURE}`);
}

function queryOf(query: Entry | undefined): [string, string][] {
  if (typeof query?.value === 'string') return [...new URLSearchParams(query.value)];
  return (query?.members() ?? []).flatMap(([name, values]) =>
    values.items().map(({ value }): [string, string] => [name, String(value ?? '')]),
  );
}

function messageOf(entry: Entry, wrapsBody: boolean): Message {
  const headers = new Map<string, string>();
  for (const [name, values] of entry.get('headers')?.members() ?? []) {
    const texts = values.items().map(({ value }) => String(value ?? ''));
    headers.set(name.toLowerCase(), texts.join('; '));
  }
  return { headers, body: parseBody(entry, headers.get('content-type'), wrapsBody) };
}
