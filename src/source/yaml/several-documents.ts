import { Flaw } from '../flaw.ts';

/** `offset` is that of the second document's content. */
export function severalDocuments(text: string, offset: number): Flaw {
  const separator = text.lastIndexOf('\n---', offset);
  return new Flaw(
    'the file holds several YAML documents, and it is unclear which is meant. Keep one document a file.',
    separator === -1 ? offset : separator + 1,
  );
}
