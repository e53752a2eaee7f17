import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Settings } from '../config/settings.ts';
import type { Contract } from '../contract/contract.ts';
import type { Signed } from '../release/sign/sign-files.ts';
import type { FileTree } from '../source/file-tree.ts';
import type { GateEnvironment } from './environment.ts';
import { jsonPathOf } from './json-path-of.ts';

/** Signs the specs' files, and those of the reports, generated tests and SDKs that are on disk. */
export async function signStep(
  settings: Settings,
  { env, log }: GateEnvironment,
  tree: FileTree,
  contracts: readonly Contract[],
  testFiles: readonly string[],
): Promise<Signed> {
  const { sdkPaths } = await import('../release/sign/sdk-paths.ts');
  const { signFiles } = await import('../release/sign/sign-files.ts');
  const { root, reportPath } = settings;
  const reports = reportPath === undefined ? [] : [reportPath, jsonPathOf(reportPath)];
  const paths = [
    ...contracts.flatMap(({ files }) => files),
    ...[...reports, ...testFiles].filter((path) => existsSync(resolve(root, path))),
    ...(await sdkPaths(settings, tree)),
  ];
  const signed = await signFiles(settings, paths, env);
  const { checksumsPath, count, fingerprint } = signed;
  log?.(
    `Signed ${checksumsPath} (${count} ${count === 1 ? 'file' : 'files'}) with the key ${fingerprint}.`,
  );
  return signed;
}
