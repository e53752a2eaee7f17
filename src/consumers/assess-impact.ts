import type { Change } from '../compare/change.ts';
import type { Finding } from '../result/result.ts';
import type { FileTree } from '../source/file-tree.ts';
import { affectedBy, type Sighting } from './affected-by.ts';
import { type Broker, brokerPacts } from './broker/broker-pacts.ts';
import { checkConsumer, isConsumerOf, type TracedSpec } from './check-consumer.ts';
import type { Consumer } from './consumer.ts';
import { Doubts } from './doubts.ts';
import type { ClientDocuments } from './graphql/client-documents.ts';
import { httpTracer } from './http/http-tracer.ts';
import { isSpec } from './is-spec.ts';
import type { JudgedSpec } from './judged-spec.ts';
import type { Pact } from './pact/pact.ts';
import { readFoundPacts, readPacts } from './pact/read-pacts.ts';
import { type ProviderName, selectPacts, servedInteractions } from './pact/select-pacts.ts';
import type { ConsumerSources } from './sources.ts';
import type { Tracer } from './tracer.ts';

export interface ImpactInput {
  readonly tree: FileTree;
  readonly sources: ConsumerSources;
  /** The registry's entries, where there is one. */
  readonly consumers: readonly Consumer[] | undefined;
  /** JSON files at the default places for pacts. */
  readonly foundPacts: readonly string[];
  /** The folder to search for GraphQL documents if none are configured. */
  readonly searchIn: string | undefined;
  readonly broker: Broker | undefined;
}

/** What is read once for all specs. */
interface Shared {
  readonly registry: readonly Consumer[];
  readonly pacts: readonly Pact[];
  readonly documents: ClientDocuments | undefined;
  readonly tracers: readonly Tracer[];
}

/**
 * Sets `consumers` on the MAJOR findings of each spec that has a source of consumers, and returns
 * warnings. Configured files are read on every run, so that the change that damages one is the
 * change that fails. The broker is asked only about specs with a MAJOR finding.
 */
export async function assessImpact(
  judged: readonly JudgedSpec[],
  input: ImpactInput,
): Promise<string[]> {
  const { tree, sources, consumers = [] } = input;
  const doubts = new Doubts();
  const specs = await Promise.all(
    judged.map(async (spec) => ({ ...spec, tracer: await tracerOf(spec) })),
  );
  const shared = {
    registry: consumers.map((consumer) => checkConsumer(consumer, specs, doubts)),
    pacts: sources.pacts
      ? await readPacts(tree, sources.pacts, doubts)
      : await readFoundPacts(tree, input.foundPacts, doubts),
    documents: await documentsOf(specs, input, doubts),
    tracers: specs.map(({ tracer }) => tracer),
  };
  const isConfigured = Boolean(input.consumers ?? sources.pacts ?? input.broker);
  for (const spec of specs.filter(({ result }) => result.findings.some(isMajor))) {
    const own = doubts.branch();
    const sightings = await sightingsOf(spec, shared, input, own);
    const hasDocuments = spec.tracer.traceDocuments && shared.documents?.configured;
    if (!isConfigured && !hasDocuments && sightings.length === 0 && own.complete) continue;
    for (const finding of spec.result.findings.filter(isMajor)) {
      const affected = affectedBy(spec.changes.get(finding.id) ?? [], sightings, shared.registry);
      finding.consumers = { complete: own.complete, affected };
    }
  }
  return doubts.warnings;
}

function isMajor(finding: Finding): boolean {
  return finding.severity === 'MAJOR';
}

async function tracerOf({ result, current, old = current, changes }: JudgedSpec): Promise<Tracer> {
  const major: Change[] = result.findings
    .filter(isMajor)
    .flatMap(({ id }) => changes.get(id) ?? []);
  if (old.format === 'openapi') return httpTracer(old, current, major);
  const { graphqlTracer } = await import('./graphql/graphql-tracer.ts');
  return graphqlTracer(old, current, major);
}

async function documentsOf(
  specs: readonly JudgedSpec[],
  { tree, sources, consumers = [], searchIn }: ImpactInput,
  doubts: Doubts,
): Promise<ClientDocuments | undefined> {
  const schemas = specs.map(({ current }) => current).filter(({ format }) => format === 'graphql');
  if (schemas.length === 0) return undefined;
  const { readClientDocuments } = await import('./graphql/client-documents.ts');
  const schemaFiles = new Set(schemas.flatMap(({ files }) => files));
  const wanted = { globs: sources.documents, consumers, searchIn, schemaFiles };
  return readClientDocuments(tree, wanted, doubts);
}

async function sightingsOf(
  spec: TracedSpec,
  { registry, pacts, documents, tracers }: Shared,
  { sources, broker }: ImpactInput,
  doubts: Doubts,
): Promise<Sighting[]> {
  const { tracer } = spec;
  const provider = providerOf(spec, sources);
  const files = selectPacts(pacts, provider, tracer, doubts);
  const names = provider.configured ? [] : files.map((pact) => pact.provider);
  const published = broker ? await brokerPacts(broker, names[0] ?? provider.name, doubts) : [];
  const observed: Sighting[] = [
    ...[...files.map((pact) => ({ pact, environments: undefined })), ...published].map(
      ({ pact, environments }) => ({
        consumer: pact.consumer,
        environments,
        ...tracer.traceInteractions(servedInteractions(pact, tracer, tracers, doubts)),
      }),
    ),
    ...((documents && tracer.traceDocuments?.(documents, doubts)) ?? []),
  ];
  const declared = registry
    .filter((consumer) => isConsumerOf(consumer, spec))
    .map((consumer) => declaredSighting(consumer, tracer, observed));
  return [...observed, ...declared];
}

/** An operation listed with no fields gives way to a pact or a document that shows the fields. */
function declaredSighting(consumer: Consumer, tracer: Tracer, observed: Sighting[]): Sighting {
  const own = observed.filter((sighting) => sighting.consumer === consumer.name);
  const uses = consumer.operations.flatMap(({ operation: name, fields, sends }) =>
    tracer
      .operationsNamed(name)
      .filter((operation) => fields ?? sends ?? !own.some((it) => it.operations.has(operation)))
      .map((operation) => ({ operation, fields, sends })),
  );
  return { consumer: consumer.name, ...tracer.traceDeclared(uses) };
}

function providerOf({ current }: JudgedSpec, { provider }: ConsumerSources): ProviderName {
  const name =
    typeof provider === 'object'
      ? Object.entries(provider).find(([spec]) => isSpec(spec, current.file))?.[1]
      : provider;
  return { name: name ?? current.title, configured: name !== undefined };
}
