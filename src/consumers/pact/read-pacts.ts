import { GateError } from '../../errors/gate-error.ts';
import type { Document } from '../../source/document.ts';
import type { FileTree } from '../../source/file-tree.ts';
import { parseDocument } from '../../source/parse-document.ts';
import type { Doubts } from '../doubts.ts';
import { Entry } from '../entry.ts';
import { expandGlobs } from '../expand-globs.ts';
import type { Pact } from './pact.ts';
import { parsePact } from './parse-pact.ts';

/** The pacts that the config names. A malformed one stops the run. */
export async function readPacts(
  tree: FileTree,
  patterns: readonly string[],
  doubts: Doubts,
): Promise<Pact[]> {
  const pacts: Pact[] = [];
  for (const file of await expandGlobs(tree, patterns, /\.json$/i, doubts)) {
    pacts.push(parsePact(await read(tree, file, doubts)));
  }
  return pacts;
}

/** The pacts among files at the default places. A malformed one is a warning. */
export async function readFoundPacts(
  tree: FileTree,
  files: readonly string[],
  doubts: Doubts,
): Promise<Pact[]> {
  const pacts: Pact[] = [];
  for (const file of files) {
    await doubts.tolerate(async () => {
      const document = await read(tree, file, doubts);
      if (new Entry(document).get('consumer', 'interactions')) pacts.push(parsePact(document));
    });
  }
  return pacts;
}

async function read(tree: FileTree, file: string, doubts: Doubts): Promise<Document> {
  const bytes = await tree.read(file);
  if (!bytes) throw new GateError('this pact is a link to nothing. Mend or remove it.', { file });
  const document = await parseDocument(file, bytes);
  doubts.warn(...document.warnings);
  return document;
}
