import type { SdkLanguage, Settings } from '../../config/settings.ts';
import type { Contract } from '../../contract/contract.ts';
import { GateError } from '../../errors/gate-error.ts';
import { bundleSpec } from '../../openapi/bundle.ts';
import type { FileTree } from '../../source/file-tree.ts';
import { isRecord, type JsonObject } from '../../text/json.ts';
import type { GeneratedSdk } from '../generated-sdk.ts';
import type { Variables } from '../programs/program-environment.ts';
import { checkTarget } from '../publish/check-target.ts';
import { checkFolders } from './check-folders.ts';
import { chooseGenerator, installAdvice, NATIVE_GENERATORS } from './choose-generator.ts';
import type { Generator, SdkRequest } from './generator.ts';
import { installSdks } from './install-sdks.ts';
import { packageVersion } from './package-version.ts';
import { runGenerator } from './run-generator.ts';
import { sdkFolder } from './sdk-folder.ts';
import { sdkRequest } from './sdk-request.ts';

export interface SdkContext {
  readonly env: Variables;
  /** The tag that is being released. */
  readonly tag: string | undefined;
  readonly log: ((message: string) => void) | undefined;
}

export interface SdkOutcome {
  readonly sdks: GeneratedSdk[];
  readonly warnings: string[];
}

const NO_VERSION = '0.0.0';

/** Generates an SDK for each language. Nothing is written until every generator has succeeded. */
export async function generateSdks(
  settings: Settings,
  tree: FileTree,
  { file: spec, title, version: specVersion }: Contract,
  { env, tag, log }: SdkContext,
): Promise<SdkOutcome> {
  const languages = [...new Set(settings.sdk.languages)];
  const version = packageVersion({ configured: settings.sdk.version, tag, spec: specVersion });
  const bundle = await bundleSpec(tree, spec);
  const isSwagger = 'swagger' in bundle.value;
  const facts = { title, version: version ?? NO_VERSION, license: licenseOf(bundle.value) };
  const requests = languages.map((language) => sdkRequest(language, settings.sdk, facts));
  checkFolders(settings, languages);
  if (settings.sdk.publish) checkTarget(settings.sdk.publish);

  const outcome: SdkOutcome = { sdks: [], warnings: [] };
  if (version === undefined) {
    outcome.warnings.push(
      `${spec}: info.version is not a version number, so the SDKs are ${NO_VERSION}. Set sdk.version.`,
    );
  }
  for (const [request, generator] of withGenerators(requests, isSwagger, env)) {
    const { language, packageName } = request;
    const tool = generator.viaDocker ? `${generator.name}'s Docker image` : generator.name;
    log?.(`Generating the ${language} SDK with ${tool}.`);
    const result = await runGenerator(generator, request, bundle.text, env);
    if ('failure' in result) {
      const cure = cureFor(generator, language, isSwagger);
      throw new GateError(
        `${tool} could not generate the ${language} SDK (${result.failure}), so no SDK was changed. ${cure}${result.output}`,
        { file: spec },
      );
    }
    if (result.omissions) {
      outcome.warnings.push(
        `${spec}: ${tool} left parts out of the ${language} SDK.${result.omissions}`,
      );
    }
    const folder = sdkFolder(settings, language);
    const made = { generator: generator.name, version: request.version, files: result.files };
    outcome.sdks.push({ language, folder, spec, packageName, ...made });
  }
  await installSdks(settings.root, outcome.sdks);
  return outcome;
}

function withGenerators(
  requests: readonly SdkRequest[],
  isSwagger: boolean,
  env: Variables,
): [SdkRequest, Generator][] {
  const found: [SdkRequest, Generator][] = [];
  const missing: SdkLanguage[] = [];
  for (const request of requests) {
    const generator = chooseGenerator(request.language, isSwagger, env);
    if (generator) found.push([request, generator]);
    else missing.push(request.language);
  }
  if (missing.length === 0) return found;
  const advice = missing.map(
    (language) => `\n  ${language}: ${installAdvice(language, isSwagger)}`,
  );
  throw new GateError(
    `No SDK generator is installed for ${missing.join(', ')}. Install one, or choose other languages.${advice.join('')}`,
  );
}

function cureFor(generator: Generator, language: SdkLanguage, isSwagger: boolean): string {
  if (generator.viaDocker)
    return `If Docker cannot run here: ${installAdvice(language, isSwagger)}`;
  return generator.name === NATIVE_GENERATORS[language]?.name
    ? 'Mend what it reports, or take it off the PATH to have openapi-generator try.'
    : 'Mend what it reports, or leave the language out.';
}

/** Only a plain name: generators paste it into their files unescaped. */
function licenseOf({ info }: JsonObject): string | undefined {
  const license = isRecord(info) && isRecord(info.license) ? info.license : {};
  const name = license.identifier ?? license.name;
  return typeof name === 'string' && /^\w[\w .,+()-]{0,99}$/.test(name) ? name : undefined;
}
