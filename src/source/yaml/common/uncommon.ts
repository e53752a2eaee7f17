/** Ends the quick reading: the text is left to a full parser, which reads it or words the error. */
export class Uncommon extends Error {}

export function giveUp(): never {
  throw new Uncommon();
}
