import { Command } from 'commander';
import { declareCommands } from '../src/cli/declare-commands.ts';
import { fillPage, table } from './reference/fill-page.ts';

/** The usage and the flags of each command in docs/cli.md, as `--help` gives them. */
export async function generateCli(): Promise<Record<string, string>> {
  const program = new Command('contract-gate');
  declareCommands(program, () => undefined);
  const help = program.createHelp();
  const prose = (text: string): string => text.replace(/\S*[<*][^\s,;)]*/g, '`$&`');
  const parts = program.commands.map((command) => {
    const rows = [
      ...command.registeredArguments.map((it) => [it.name(), help.argumentDescription(it)]),
      ...command.options.map((it) => [it.flags, help.optionDescription(it)]),
    ].map(([name, meaning]) => [`\`${name}\``, prose(meaning ?? '')]);
    const usage = `\`\`\`text\n${help.commandUsage(command)}\n\`\`\``;
    return [command.name(), `${usage}\n\n${table(['Argument or flag', 'Meaning'], rows)}`];
  });
  return { 'docs/cli.md': await fillPage('docs/cli.md', Object.fromEntries(parts)) };
}
