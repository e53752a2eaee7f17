import { posix, resolve } from 'node:path';
import type { ConsumerSources } from '../consumers/sources.ts';
import type { Config } from './config-schema.ts';
import type { Options } from './options.ts';
import { policyOf } from './policy-of.ts';
import { DEFAULTS, SDK_LANGUAGES, type SdkSettings, type Settings } from './settings.ts';

/** The paths of both the options and the config start at the top of the repository. */
interface Layers {
  readonly place: Pick<Settings, 'root' | 'directory' | 'config' | 'warnings'>;
  readonly options: Options;
  readonly config: Config;
}

/** Options over the config over the defaults. */
export function mergeSettings({ place, options, config }: Layers): Settings {
  const report =
    options.reportPath ?? config['report-path'] ?? posix.join(place.directory, DEFAULTS.reportPath);
  return {
    ...place,
    spec: options.spec ?? listOf(config.spec) ?? [],
    specCommand: options.specCommand?.trim() || undefined,
    baseline: options.baseline ?? config.baseline ?? DEFAULTS.baseline,
    isDefaultBaseline: (options.baseline ?? config.baseline) === undefined,
    tagPattern: options.tagPattern ?? config['tag-pattern'],
    updateBaseline: options.updateBaseline ?? false,
    deprecatedSince: options.deprecatedSince ?? false,
    failOn: options.failOn ?? config['fail-on'] ?? DEFAULTS.failOn,
    reportPath: report === false ? undefined : resolve(place.root, report),
    comment: options.comment ?? config.comment ?? true,
    reviewComments: options.reviewComments ?? config['review-comments'] ?? true,
    statusContext: options.statusContext ?? config['status-context'] ?? DEFAULTS.statusContext,
    policy: policyOf(config),
    tests: {
      mode: options.tests ?? config.tests ?? DEFAULTS.tests,
      framework: options.testFramework ?? config['test-framework'],
      file: options.testFile ?? config['test-file'],
      scenarios: options.scenarios ?? config['scenario-set'],
      requireOperationId: options.requireOperationId ?? config['require-operation-id'],
      graphqlAuth: config['graphql-auth'] ?? false,
    },
    consumers: consumersOf(options, config),
    pactBroker: undefined,
    sdk: sdkOf(options, config, place.directory),
    sign: { enabled: options.sign ?? false, keyId: config.sign?.['key-id'] },
  };
}

function consumersOf(options: Options, { consumers = {} }: Config): ConsumerSources {
  const { documents } = consumers;
  return {
    registry: options.consumers ?? consumers.registry,
    pacts: options.pacts ?? listOf(consumers.pacts),
    documents:
      typeof documents === 'object' && !Array.isArray(documents)
        ? Object.fromEntries(Object.entries(documents).map(([name, at]) => [name, [at].flat()]))
        : listOf(documents),
    provider: options.pactProvider ?? consumers.provider,
  };
}

function sdkOf(options: Options, { sdk = {} }: Config, directory: string): SdkSettings {
  const asked = typeof options.sdk === 'object' ? options.sdk : undefined;
  return {
    enabled: asked ? asked.length > 0 : options.sdk === true,
    spec: sdk.spec,
    languages: [...new Set(asked ?? listOf(sdk.languages) ?? SDK_LANGUAGES)],
    output: sdk.output ?? posix.join(directory, DEFAULTS.sdkOutput),
    packageName: sdk['package-name'],
    version: sdk.version,
    publish: sdk.publish,
  };
}

function listOf<Item extends string>(value: Item | Item[] | undefined): Item[] | undefined {
  return typeof value === 'string' ? [value] : value;
}
