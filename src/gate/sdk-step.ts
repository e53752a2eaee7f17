import type { Settings } from '../config/settings.ts';
import type { SdkOutcome } from '../release/sdk/generate-sdks.ts';
import type { FileTree } from '../source/file-tree.ts';
import { type CurrentSpec, mainSpecs } from './current-specs.ts';
import type { GateEnvironment } from './environment.ts';

/** Generates the SDKs into the work tree. */
export async function sdkStep(
  settings: Settings,
  { env, event, log }: GateEnvironment,
  tree: FileTree,
  specs: readonly CurrentSpec[],
): Promise<SdkOutcome> {
  const { chooseSpec } = await import('../release/sdk/choose-spec.ts');
  const { generateSdks } = await import('../release/sdk/generate-sdks.ts');
  const openApi = mainSpecs(specs.filter(({ contract }) => contract.format === 'openapi'));
  const among = settings.sdk.spec === undefined && openApi.length > 0 ? openApi : specs;
  const contracts = among.map(({ contract }) => contract);
  const contract = chooseSpec(contracts, settings.sdk.spec);
  return generateSdks(settings, tree, contract, { env, tag: event?.tag, log });
}
