import type { Document } from '../source/document.ts';
import { isRecord } from '../text/json.ts';
import { didYouMean, suggest } from '../text/suggest.ts';
import type { Consumer, OperationUse } from './consumer.ts';
import { Entry } from './entry.ts';

const FORMAT_VERSION = 1;
const EXAMPLE = '{ "consumers": [{ "name": "web", "operations": ["getOrder"] }] }';
/** Keys that describe the file, where it is a bare map of consumers. */
const FILE_KEYS = new Set(['formatVersion', 'version', 'description', 'provider', 'comment', '//']);

/**
 * The consumers in a consumers.json, in the order written. A name may stand more than once, as it
 * does for a consumer of two specs. Unknown keys are ignored, so that other tools can add theirs.
 */
export function parseRegistry(document: Document): Consumer[] {
  const root = new Entry(document);
  if (!isRecord(root.value) && !Array.isArray(root.value)) {
    throw root.error(`expected a list or a map of consumers, such as ${EXAMPLE}.`);
  }
  const version = root.get('formatVersion');
  if (version && Number(version.value) !== FORMAT_VERSION) {
    throw version.error(
      `this release reads only "formatVersion": ${FORMAT_VERSION}. Correct it, or update contract-gate.`,
    );
  }
  const wrapped = isRecord(root.value) && Object.hasOwn(root.value, 'consumers');
  const all = wrapped ? root.get('consumers') : root;
  if (!all) return [];
  if (Array.isArray(all.value)) return all.items().map((entry) => consumerOf(entry));
  if (!isRecord(all.value)) {
    throw all.error(`"consumers" must be a list or a map, but is ${all.kind()}. Write ${EXAMPLE}.`);
  }
  if (typeof all.get('name')?.value === 'string') return [consumerOf(all)];
  return all
    .members()
    .filter(([key, { value }]) => !key.startsWith('$') && !(FILE_KEYS.has(key) && isScalar(value)))
    .map(([key, entry]) => consumerOf(entry, key));
}

function isScalar(value: unknown): boolean {
  return typeof value !== 'object' || value === null;
}

function consumerOf(entry: Entry, key?: string): Consumer {
  const name = key?.trim() ?? entry.get('name', 'consumer', 'id')?.text("a consumer's name");
  if (!name) throw entry.error(`this consumer has no "name". Write ${EXAMPLE}.`);
  if (Array.isArray(entry.value) && suggest(name, ['consumers']) && entry.items().some(isNamed)) {
    throw entry.error(`unknown key ${JSON.stringify(name)}. Did you mean "consumers"?`);
  }
  const operations = isRecord(entry.value)
    ? entry.get('operations', 'operationIds', 'endpoints')
    : entry;
  const team = entry.get('team', 'owner');
  const environments = texts(entry.get('environments', 'environment'), 'an environment');
  const documents = texts(entry.get('documents'), 'a glob of documents');
  const misspelt = entry.members().find(([word]) => suggest(word, ['operations']));
  if (!operations && !documents && (misspelt || !(team ?? environments))) {
    const hint = misspelt ? didYouMean(misspelt[0], ['operations']) : '';
    throw (misspelt?.[1] ?? entry).error(
      `the consumer ${JSON.stringify(name)} has no "operations". List those that it calls.${hint}`,
    );
  }
  return {
    name,
    team: team?.text('a team') ?? null,
    environments: environments ?? [],
    spec: entry.get('spec')?.text('a spec'),
    operations: operations ? usesOf(operations).map((use) => withDefaults(use, entry)) : [],
    documents: documents ?? [],
  };
}

function isNamed(entry: Entry): boolean {
  return entry.get('name') !== undefined;
}

function usesOf(operations: Entry): OperationUse[] {
  if (!isRecord(operations.value) || operations.get('operation', 'operationId', 'path')) {
    return operations.items().map((entry) => useOf(nameOf(entry), entry));
  }
  return operations
    .members()
    .filter(([, entry]) => entry.value !== false)
    .map(([operation, entry]) => {
      const use = useOf(operation.trim(), entry);
      const listsFields = Array.isArray(entry.value) || typeof entry.value === 'string';
      return listsFields ? { ...use, fields: shorthandFields(entry) } : use;
    });
}

/** In `"getOrder": []` the list is only a filler, so it does not mean "reads nothing". */
function shorthandFields(entry: Entry): string[] | undefined {
  const fields = texts(entry, 'a field');
  return fields?.length ? fields : undefined;
}

function nameOf(entry: Entry): string {
  if (!isRecord(entry.value)) return entry.text('an operation');
  const id = entry.get('operation', 'operationId', 'id', 'name');
  if (id) return id.text('an operation');
  const path = entry.get('path')?.text('a path');
  const verb = entry.get('method', 'verb')?.text('a method');
  if (path) return verb ? `${verb} ${path}` : path;
  throw entry.error(
    'this entry names no operation. Give it "operation": an operationId or "GET /path".',
  );
}

function useOf(operation: string, entry: Entry): OperationUse {
  const fields = entry.get('fields', 'reads');
  const split = fields?.get('request', 'response') ? fields : undefined;
  return {
    operation,
    fields: texts(split ? split.get('response') : fields, 'a field'),
    sends: texts(entry.get('sends') ?? split?.get('request'), 'a field'),
    place: () => entry.place(),
  };
}

/** `fields` and `sends` on a consumer: one list for all its operations, or a map by operation. */
function withDefaults(use: OperationUse, consumer: Entry): OperationUse {
  const listIn = (entry: Entry | undefined): string[] | undefined =>
    texts(entry && isRecord(entry.value) ? entry.get(use.operation) : entry, 'a field');
  return {
    ...use,
    fields: use.fields ?? listIn(consumer.get('fields', 'reads')),
    sends: use.sends ?? listIn(consumer.get('sends')),
  };
}

function texts(entry: Entry | undefined, what: string): string[] | undefined {
  return entry?.items().map((item) => item.text(what));
}
