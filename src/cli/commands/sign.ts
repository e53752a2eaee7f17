import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import type { Settings } from '../../config/settings.ts';
import type { Contract } from '../../contract/contract.ts';
import { currentSpecs } from '../../gate/current-specs.ts';
import type { GateEnvironment } from '../../gate/environment.ts';
import { signStep } from '../../gate/sign-step.ts';
import { planTestFiles } from '../../gate/test-files.ts';
import { verifyFiles } from '../../release/sign/verify-files.ts';
import type { FileTree } from '../../source/file-tree.ts';
import { printable } from '../../text/printable.ts';
import { openSession, type SessionFlags } from '../open-session.ts';
import { printError, printResult, printWarning } from '../print.ts';

export interface SignFlags extends SessionFlags {
  readonly verify?: boolean | undefined;
  readonly keyId?: string | undefined;
  readonly spec?: readonly string[] | undefined;
  readonly reportPath?: string | undefined;
}

/** `contract-gate sign`: signs what is on disk, and generates nothing. */
export async function runSign(flags: SignFlags): Promise<number> {
  const { spec, reportPath, keyId } = flags;
  const { settings: given, environment } = await openSession(flags, { spec, reportPath });
  const settings = { ...given, sign: { enabled: true, keyId: keyId ?? given.sign.keyId } };
  return flags.verify ? verify(settings, environment) : sign(settings, environment);
}

async function sign(settings: Settings, environment: GateEnvironment): Promise<number> {
  const { tree, specs } = await currentSpecs(settings, environment);
  const contracts = specs.map(({ contract }) => contract);
  const testFiles = await testFilesOf(settings, tree, contracts);
  const signed = await signStep(settings, environment, tree, contracts, testFiles);
  const shown = (path: string): string => printable(relative('.', resolve(settings.root, path)));
  if (settings.reportPath !== undefined && !existsSync(settings.reportPath)) {
    printWarning(
      `There is no ${shown(settings.reportPath)}, so no verdict is signed. Run \`contract-gate check\` first.`,
    );
  }
  await printResult(`${shown(signed.checksumsPath)}\n${shown(signed.signaturePath)}\n`);
  return 0;
}

async function testFilesOf(
  { tests, consumers, directory }: Settings,
  tree: FileTree,
  contracts: readonly Contract[],
): Promise<string[]> {
  if (tests.mode === 'off') return [];
  // Only the paths are wanted, and a missing operationId is for `check` to report.
  const options = { ...tests, consumers, directory, requireOperationId: false };
  return (await planTestFiles(tree, contracts, options)).files;
}

async function verify(settings: Settings, { env }: GateEnvironment): Promise<number> {
  const { fingerprint, count, faults } = await verifyFiles(settings, env);
  for (const fault of faults) printError(printable(fault));
  if (faults.length > 0) return 1;
  const files = count === 1 ? '1 file is' : `${count} files are`;
  await printResult(`${files} as the key ${fingerprint} signed.\n`);
  return 0;
}
