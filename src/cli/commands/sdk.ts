import { relative, resolve, sep } from 'node:path';
import { parseChoice } from '../../config/parse-choice.ts';
import { SDK_LANGUAGES } from '../../config/settings.ts';
import { currentSpecs } from '../../gate/current-specs.ts';
import { sdkStep } from '../../gate/sdk-step.ts';
import { printable } from '../../text/printable.ts';
import { openSession, type SessionFlags } from '../open-session.ts';
import { printResult, printWarning } from '../print.ts';

export interface SdkFlags extends SessionFlags {
  readonly lang?: readonly string[] | undefined;
  readonly spec?: string | undefined;
  readonly out?: string | undefined;
  readonly packageName?: string | undefined;
  readonly packageVersion?: string | undefined;
}

/** `contract-gate sdk`: generates from the spec as it is, with no comparison and no publishing. */
export async function runSdk(flags: SdkFlags): Promise<number> {
  const languages = flags.lang
    ?.flatMap((list) => list.split(','))
    .map((language) => parseChoice('--lang', language.trim(), SDK_LANGUAGES));
  const spec = flags.spec === undefined ? undefined : [flags.spec];
  const { settings: given, environment } = await openSession(flags, {
    spec,
    sdk: languages ?? true,
  });
  const { root, sdk } = given;
  const out = flags.out && relative(root, resolve(flags.out)).split(sep).join('/');
  const settings = {
    ...given,
    spec: spec === undefined && sdk.spec !== undefined ? [sdk.spec] : given.spec,
    sdk: {
      ...sdk,
      spec: undefined,
      output: out ?? sdk.output,
      packageName: flags.packageName ?? sdk.packageName,
      version: flags.packageVersion ?? sdk.version,
    },
  };

  const { tree, specs } = await currentSpecs(settings, environment);
  const { sdks, warnings } = await sdkStep(settings, environment, tree, specs);
  warnings.forEach(printWarning);
  const lines = sdks.map(({ folder, packageName, version, files, generator }) => {
    const shown = printable(relative('.', resolve(root, folder)) || '.');
    return `${shown}: ${packageName} ${version}, ${files.size} files by ${generator}\n`;
  });
  await printResult(lines.join(''));
  return 0;
}
