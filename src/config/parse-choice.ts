import { GateError } from '../errors/gate-error.ts';
import { didYouMean } from '../text/suggest.ts';

/** The value of a flag or input, which `name` describes to the user, as one of its choices. */
export function parseChoice<Choice extends string>(
  name: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  const allowed = `Use one of: ${choices.join(', ')}.`;
  throw new GateError(
    `${name} cannot be ${JSON.stringify(value)}. ${allowed}${didYouMean(value, choices)}`,
  );
}
