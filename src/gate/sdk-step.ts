import type { Settings } from '../config/settings.ts';
import type { Contract } from '../contract/contract.ts';
import type { SdkOutcome } from '../release/sdk/generate-sdks.ts';
import type { FileTree } from '../source/file-tree.ts';
import type { GateEnvironment } from './environment.ts';

/** Generates the SDKs into the work tree. */
export async function sdkStep(
  settings: Settings,
  { env, event, log }: GateEnvironment,
  tree: FileTree,
  contracts: readonly Contract[],
): Promise<SdkOutcome> {
  const { chooseSpec } = await import('../release/sdk/choose-spec.ts');
  const { generateSdks } = await import('../release/sdk/generate-sdks.ts');
  const contract = chooseSpec(contracts, settings.sdk.spec);
  return generateSdks(settings, tree, contract, { env, tag: event?.tag, log });
}
