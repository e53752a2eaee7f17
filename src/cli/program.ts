import { Command, CommanderError } from 'commander';
import { VERSION } from '../gate/version.ts';
import { declareCommands } from './declare-commands.ts';
import { printNote, printResult } from './print.ts';

const EXIT_CODES = `
Exit codes:
  0  passes
  1  BLOCKED, or a generated file or a signature does not check
  2  could not run: a bad spec, flag or config, or git failed

Run "contract-gate <command> --help" for the flags of a command.`;

/** Runs the command that the arguments name, and gives its exit code. */
export async function runProgram(args: readonly string[]): Promise<number> {
  let [exitCode, help] = [0, ''];
  const program = new Command('contract-gate')
    .description(
      'Compares an OpenAPI or GraphQL spec with the last release, and blocks breaking changes that have no migration note.',
    )
    .version(VERSION)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => (help += text),
      writeErr: (text) => printNote(text.replace(/\n$/, '')),
    })
    .showHelpAfterError('Add --help for the usage.')
    .addHelpText('after', EXIT_CODES);
  declareCommands(program, (code) => (exitCode = code));

  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    await printResult(help);
    return error.exitCode === 0 ? 0 : 2;
  }
}
