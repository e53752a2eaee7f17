import { Buffer, isUtf8 } from 'node:buffer';
import { GateError } from '../errors/gate-error.ts';
import { withoutLoneCr } from '../text/line-ends.ts';
import { decodeText } from './decode-text.ts';
import type { Document } from './document.ts';
import { checkDuplicateKeys } from './duplicate-keys.ts';
import { Flaw, SyntaxFlaw } from './flaw.ts';
import { parseJson, parseLargeJson } from './json/parse-json.ts';
import { checkFileSize } from './limits.ts';
import { lineAt } from './line-index.ts';
import { ParsedTexts } from './parsed-texts.ts';
import type { Parsed } from './parsed.ts';
import { checkYamlSize } from './yaml/check-size.ts';

export interface ParseOptions {
  /** The file cannot be mended, so a flaw that cannot change the verdict is only a warning. */
  baseline?: boolean | undefined;
}

const LOOKS_LIKE_JSON = /^\s*[{[]/;
const LARGE_BYTES = 50_000;
const byText = new ParsedTexts();

/** Reads JSON from a `.json` file, and JSON or YAML from any other. An empty file holds null. */
export async function parseDocument(
  file: string,
  bytes: Uint8Array,
  { baseline = false }: ParseOptions = {},
): Promise<Document> {
  checkFileSize(file, bytes.length);
  const sound = soundJson(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  if (sound) return documentOf(file, () => decodeText(file, bytes).text, sound, []);

  const { text, warnings } = decodeText(file, bytes);
  const parsed = await parse(text, /\.json$/i.test(file)).catch((error: unknown) => {
    if (!(error instanceof Flaw)) throw error;
    const line = error.offset === undefined ? undefined : lineAt(text, error.offset);
    // In Shift-JIS, GBK and Big5 a character's second byte can look like `\` or a bracket.
    const hint = warnings.length > 0 ? ' The file is not UTF-8, which may be the cause.' : '';
    throw new GateError(error.message + hint, { file, line });
  });
  warnings.push(...checkDuplicateKeys(file, text, parsed, baseline));
  return documentOf(file, () => text, parsed, warnings);
}

/** Large JSON in UTF-8, with nothing to warn of, is not decoded. */
function soundJson(bytes: Buffer): Parsed | undefined {
  const isLarge = bytes.length >= LARGE_BYTES;
  if (!isLarge || !LOOKS_LIKE_JSON.test(bytes.toString('latin1', 0, 20))) return undefined;
  try {
    return isUtf8(bytes) ? parseLargeJson(bytes) : undefined;
  } catch (error) {
    if (error instanceof Flaw) return undefined;
    throw error;
  }
}

/** Without a pause where none is needed, so that the other side's equal text finds the result. */
async function parse(text: string, onlyJson: boolean): Promise<Parsed> {
  const isJson = onlyJson && /\S/.test(text);
  const known = byText.get(text);
  if (known && (known.format === 'json' || !isJson)) return known;
  try {
    if (isJson || LOOKS_LIKE_JSON.test(text)) return byText.set(text, parseJson(Buffer.from(text)));
  } catch (error) {
    if (isJson || !(error instanceof SyntaxFlaw)) throw error;
  }
  checkYamlSize(text);
  const { parseYaml } = await import('./yaml/parse-yaml.ts');
  const parsed = byText.get(text) ?? parseYaml(withoutLoneCr(text));
  return byText.set(text, parsed instanceof Promise ? await parsed : parsed);
}

function documentOf(
  file: string,
  textOf: () => string,
  parsed: Parsed,
  warnings: string[],
): Document {
  let text: string | undefined;
  return {
    file,
    get text() {
      return (text ??= textOf());
    },
    value: parsed.value,
    warnings,
    lines(pointers) {
      const { outline } = parsed;
      const lines = new Map<string, number>();
      for (const pointer of pointers) lines.set(pointer, outline.lineOf(outline.find(pointer)));
      return lines;
    },
  };
}
