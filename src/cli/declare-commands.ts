import type { Command, Option } from 'commander';
import { DEFAULTS, SDK_LANGUAGES, TEST_FRAMEWORKS, TEST_MODES } from '../config/settings.ts';
import { FORMATS } from '../report/formats.ts';
import {
  baselineFlags,
  choice,
  configFlag,
  consumerFlags,
  failOnFlag,
  flag,
  outputFlags,
  repeatable,
  todayFlag,
  toggle,
} from './flags.ts';

const SPECS = 'paths, folders or globs (default: as the config says, or detected)';
const SIDE = 'a path, <git-ref>:<path>, or - for stdin';

/** The command line. A command's code is loaded only when it runs; `exit` takes its exit code. */
export function declareCommands(program: Command, exit: (code: number) => void): void {
  const command = (name: string, description: string, flags: Option[]): Command =>
    flags.reduce((it, one) => it.addOption(one), program.command(name).description(description));

  command('check', 'run the whole gate: compare the specs with the last release', checkFlags())
    .argument('[spec...]', SPECS)
    .action(async (specs, flags) =>
      exit(await (await import('./commands/check.ts')).runCheck(specs, flags)),
    );

  command('diff', 'compare two specs, and write no file', diffFlags())
    .argument('<old>', SIDE)
    .argument('<new>', SIDE)
    .action(async (old, now, flags) =>
      exit(await (await import('./commands/diff.ts')).runDiff(old, now, flags)),
    );

  command('tests', 'write contract.test.ts, which tests a provider against its spec', testsFlags())
    .argument('[spec...]', SPECS)
    .action(async (specs, flags) =>
      exit(await (await import('./commands/tests.ts')).runTests(specs, flags)),
    );

  command('validate', 'check that the specs are valid OpenAPI or GraphQL', validateFlags())
    .argument('[spec...]', SPECS)
    .action(async (specs, flags) =>
      exit(await (await import('./commands/validate.ts')).runValidate(specs, flags)),
    );

  command('rules', 'list the rules, or explain one', outputFlags(['text', 'markdown', 'json']))
    .argument('[id]', 'the rule to explain')
    .action(async (id, flags) =>
      exit(await (await import('./commands/rules.ts')).runRules(id, flags)),
    );

  command('scaffold', "write the next major version's spec and a MIGRATION.md", scaffoldFlags())
    .argument('[spec]', 'the current spec (default: as the config says, or detected)')
    .action(async (spec, flags) =>
      exit(await (await import('./commands/scaffold.ts')).runScaffold(spec, flags)),
    );

  command('sdk', 'generate client SDKs', sdkFlags()).action(async (flags) =>
    exit(await (await import('./commands/sdk.ts')).runSdk(flags)),
  );

  command('sign', 'write and sign CHECKSUMS.txt, or verify it', signFlags()).action(async (flags) =>
    exit(await (await import('./commands/sign.ts')).runSign(flags)),
  );
}

function checkFlags(): Option[] {
  const modes = TEST_MODES.filter((mode) => mode !== 'commit');
  return [
    specCommandFlag(),
    ...baselineFlags(),
    flag('--base-branch <branch>', 'the branch that this change is to be merged into'),
    flag('--current-tag <tag>', 'the tag being released, which cannot be its own baseline'),
    toggle('--update-baseline', 'refresh a file: baseline if the verdict is APPROVED'),
    ...diffFlags(),
    flag(
      '--report-path <file>',
      `the report, with the JSON result beside it (default: ${DEFAULTS.reportPath})`,
    ),
    toggle('--no-report', 'write neither the report nor the JSON result').conflicts('reportPath'),
    choice('--tests <mode>', 'what to do with the generated tests', modes, 'off'),
    flag(
      '--sdk [languages]',
      "unless BLOCKED, generate SDKs: these, split by commas, or the config's",
    ),
    toggle('--sign', 'write and sign CHECKSUMS.txt'),
  ];
}

function specCommandFlag(): Option {
  return flag(
    '--spec-command <command>',
    'a shell command that writes a spec which is not committed',
  );
}

function diffFlags(): Option[] {
  return [...outputFlags(FORMATS), failOnFlag(), configFlag(), todayFlag(), ...consumerFlags()];
}

function testsFlags(): Option[] {
  return [
    specCommandFlag(),
    flag('--out <file>', 'the test file (default: contract.test.ts next to the spec)'),
    choice('--framework <name>', 'the test framework', TEST_FRAMEWORKS, 'from package.json'),
    toggle('--check', 'write nothing, and exit with 1 if a generated file is stale'),
    flag('--scenario-set <file>', 'the scenario-set.md whose ids start the titles'),
    flag('--consumers <file>', 'the consumers.json to write request snapshots for'),
    toggle('--no-require-operation-id', 'derive names for operations that have no operationId'),
    configFlag(),
  ];
}

function validateFlags(): Option[] {
  return [...outputFlags(['text', 'json']), configFlag()];
}

function scaffoldFlags(): Option[] {
  return [
    flag('--to <version>', 'the next major version, such as 2.0.0').makeOptionMandatory(),
    flag('--out <path>', 'the new spec (default: beside the current one)'),
    flag('--migration <file>', 'the migration guide (default: MIGRATION.md beside the new spec)'),
    ...baselineFlags(),
    configFlag(),
    todayFlag(),
  ];
}

function sdkFlags(): Option[] {
  return [
    repeatable('--lang <language>', `a language: ${SDK_LANGUAGES.join(', ')}`),
    flag('--spec <file>', 'the OpenAPI spec (default: as the config says, or detected)'),
    flag('--out <folder>', `holds a folder for each language (default: ${DEFAULTS.sdkOutput})`),
    flag('--package-name <name>', 'the name of the package'),
    flag('--package-version <version>', "its version (default: the spec's)"),
    configFlag(),
  ];
}

function signFlags(): Option[] {
  return [
    toggle('--verify', 'check the files, the signature and the signer'),
    flag('--key-id <key>', "the GPG key (default: GPG_KEY_ID, or the config's)"),
    repeatable('--spec <file>', 'a spec to cover'),
    flag('--report-path <file>', `the report to cover (default: ${DEFAULTS.reportPath})`),
    configFlag(),
  ];
}
