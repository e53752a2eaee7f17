import { GateError } from '../errors/gate-error.ts';
import { decodeText } from './decode-text.ts';
import type { Document } from './document.ts';
import { checkDuplicateKeys } from './duplicate-keys.ts';
import { Flaw, SyntaxFlaw } from './flaw.ts';
import { parseJson } from './json/parse-json.ts';
import { lineAt, lineIndex } from './line-index.ts';
import type { Parsed } from './parsed.ts';

export interface ParseOptions {
  /** The file cannot be mended, so a flaw that cannot change the verdict is only a warning. */
  baseline?: boolean | undefined;
}

/** Texts that some live Document holds. Most files of a split spec are equal on both sides. */
const parsedByText = new Map<string, WeakRef<Parsed>>();
const collected = new FinalizationRegistry<string>((text) => {
  if (!parsedByText.get(text)?.deref()) parsedByText.delete(text);
});
let yamlParser: Promise<typeof import('./yaml/parse-yaml.ts')> | undefined;

/** Reads JSON from a `.json` file, and JSON or YAML from any other. An empty file holds null. */
export async function parseDocument(
  file: string,
  bytes: Uint8Array,
  { baseline = false }: ParseOptions = {},
): Promise<Document> {
  const { text, warnings } = decodeText(file, bytes);
  const parsed = await parse(text, /\.json$/i.test(file)).catch((error: unknown) => {
    if (!(error instanceof Flaw)) throw error;
    const line = error.offset === undefined ? undefined : lineAt(text, error.offset);
    // In Shift-JIS, GBK and Big5 a character's second byte can look like `\` or a bracket.
    const hint = warnings.length > 0 ? ' The file is not UTF-8, which may be the cause.' : '';
    throw new GateError(error.message + hint, { file, line });
  });
  warnings.push(...checkDuplicateKeys(file, text, parsed.duplicates, baseline));
  return documentOf(file, text, parsed, warnings);
}

async function parse(text: string, onlyJson: boolean): Promise<Parsed> {
  const isJson = onlyJson && /\S/.test(text);
  const yaml = isJson || /^\s*[{[]/.test(text) ? undefined : await loadYamlParser();
  const known = parsedByText.get(text)?.deref();
  if (known && (known.format === 'json' || !isJson)) return known;
  let parsed: Parsed | Promise<Parsed>;
  try {
    parsed = yaml ? yaml.parseYaml(text) : parseJson(text);
  } catch (error) {
    if (isJson || yaml || !(error instanceof SyntaxFlaw)) throw error;
    parsed = (await loadYamlParser()).parseYaml(text);
  }
  // Without a pause where none is needed, so that the other side's equal text finds it.
  return remember(text, parsed instanceof Promise ? await parsed : parsed);
}

function loadYamlParser(): NonNullable<typeof yamlParser> {
  return (yamlParser ??= import('./yaml/parse-yaml.ts'));
}

function remember(text: string, parsed: Parsed): Parsed {
  parsedByText.set(text, new WeakRef(parsed));
  collected.register(parsed, text);
  return parsed;
}

function documentOf(file: string, text: string, parsed: Parsed, warnings: string[]): Document {
  let lineOf: ((offset: number) => number) | undefined;
  return {
    file,
    text,
    value: parsed.value,
    warnings,
    lines(pointers) {
      const { outline } = parsed;
      const lines = new Map<string, number>();
      for (const pointer of pointers) {
        lineOf ??= lineIndex(text);
        lines.set(pointer, lineOf(outline.offsetOf(outline.find(pointer))));
      }
      return lines;
    },
  };
}
