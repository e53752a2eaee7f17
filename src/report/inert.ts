/** Text in which a CI runner finds no command, should it be printed to a log. */
export function inert(text: string): string {
  return text.replace(/##(vso)?\[/g, '##$1 [').replace(/^([^\S\n]*):(?=:)/gm, '$1: ');
}
