import { isAbsolute } from 'node:path';
import type { Settings } from '../../config/settings.ts';
import type { Contract } from '../../contract/contract.ts';
import { decodeText } from '../../source/decode-text.ts';
import type { FileTree } from '../../source/file-tree.ts';
import { writeFileAtomically } from '../../source/write-file.ts';
import type { CurrentSpec } from '../current-specs.ts';
import { copyOf } from './pair-with-file.ts';

/** Makes a `file:` baseline a copy of the current specs, one file each. Returns what it wrote. */
export async function updateBaseline(
  tree: FileTree,
  specs: readonly CurrentSpec[],
  settings: Settings,
  path: string,
): Promise<string[]> {
  const copies = await Promise.all(
    specs.map(async (spec) => {
      const file = copyOf(spec, specs, settings, path);
      return { file, content: await asOneFile(tree, spec.contract, /\.json$/i.test(file)) };
    }),
  );
  const root = isAbsolute(path) ? undefined : settings.root;
  for (const { file, content } of copies) await writeFileAtomically(file, content, { root });
  return copies.map(({ file }) => file);
}

async function asOneFile(
  tree: FileTree,
  { format, file, files }: Contract,
  asJson: boolean,
): Promise<string | Uint8Array> {
  const read = async (path: string): Promise<Uint8Array> =>
    (await tree.read(path)) ?? new Uint8Array();
  const [only] = files.length === 1 ? files : [];
  const fits = format === 'graphql' || !asJson || /\.json$/i.test(file);
  if (only !== undefined && fits) return read(only);

  if (format === 'graphql') {
    const texts = files.map(async (path) => decodeText(path, await read(path)).text.trimEnd());
    return `${(await Promise.all(texts)).join('\n\n')}\n`;
  }
  const { bundleSpec } = await import('../../openapi/bundle.ts');
  const { text } = await bundleSpec(tree, file);
  if (asJson) return text;
  const [{ stringify }, { parseDocument }] = await Promise.all([
    import('yaml'),
    import('../../source/parse-document.ts'),
  ]);
  // Read back from the text, which alone keeps integers beyond 2^53 exact.
  const { value } = await parseDocument('bundle.json', Buffer.from(text));
  return stringify(value, { aliasDuplicateObjects: false, lineWidth: 0 });
}
