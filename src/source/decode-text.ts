import { Buffer, isAscii, isUtf8 } from 'node:buffer';
import { formatPlace, GateError } from '../errors/gate-error.ts';
import { decodeLegacy } from './decode-legacy.ts';
import { checkFileSize } from './limits.ts';
import { lineAt } from './line-index.ts';

export interface DecodedText {
  /** Without a byte-order mark. Line ends are as in the file. */
  text: string;
  warnings: string[];
}

const LFS_POINTER = /^version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/v1\r?\n/;

/**
 * The text of an input file in UTF-8, UTF-16, UTF-32 or Windows-1252. Refuses what only stands in
 * for the text: binary data, a Git LFS pointer, an unresolved merge.
 */
export function decodeText(file: string, bytes: Uint8Array): DecodedText {
  checkFileSize(file, bytes.length);
  const decoded = decode(file, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  const text = withoutPadding(decoded.text);
  refuseStandIns(file, text);
  return { text, warnings: decoded.warnings };
}

function decode(file: string, bytes: Buffer): DecodedText {
  const wide = wideEncoding(bytes);
  if (wide) {
    const text = decodeWide(file, bytes, wide);
    if (text.includes('\0')) throw binaryData(file);
    return { text, warnings: [] };
  }
  if (bytes.includes(0)) throw binaryData(file);
  if (isAscii(bytes)) return { text: bytes.toString('latin1'), warnings: [] };
  if (isUtf8(bytes)) return { text: bytes.toString('utf8'), warnings: [] };
  const { text, line } = decodeLegacy(bytes);
  const cause = 'the file is not UTF-8, so it was read as Windows-1252. Save it as UTF-8.';
  return { text, warnings: [`${formatPlace({ file, line })}: ${cause}`] };
}

interface WideEncoding {
  width: 2 | 4;
  bigEndian: boolean;
}

/** By the byte-order mark, or by the zero bytes of a first ASCII character (YAML 1.2, 5.2). */
function wideEncoding(bytes: Buffer): WideEncoding | undefined {
  const [a, b, c, d] = bytes;
  if (b === undefined) return undefined;
  if (a === 0 && b === 0) return { width: 4, bigEndian: true };
  const bigEndian = a === 0 || (a === 0xfe && b === 0xff);
  if (bigEndian) return { width: 2, bigEndian };
  if (b !== 0 && !(a === 0xff && b === 0xfe)) return undefined;
  return { width: c === 0 && d === 0 ? 4 : 2, bigEndian };
}

function decodeWide(file: string, bytes: Buffer, { width, bigEndian }: WideEncoding): string {
  if (bytes.length % width !== 0) {
    throw new GateError(
      `the file starts as UTF-${width * 8} but ends in the middle of a character. Save it again as UTF-8.`,
      { file },
    );
  }
  if (width === 2) return (bigEndian ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
  const units = Buffer.alloc(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at += 4) {
    const point = bigEndian ? bytes.readUInt32BE(at) : bytes.readUInt32LE(at);
    if (point === 0 || point > 0x10ffff) throw binaryData(file);
    if (point <= 0xffff) length = units.writeUInt16LE(point, length);
    else length += units.write(String.fromCodePoint(point), length, 'utf16le');
  }
  return units.toString('utf16le', 0, length);
}

/** Drops byte-order marks (some tools add a second) and the end-of-file mark of DOS. */
function withoutPadding(text: string): string {
  let start = 0;
  while (text[start] === '\ufeff') start++;
  return text.slice(start, text.endsWith('\x1a') ? -1 : undefined);
}

function refuseStandIns(file: string, text: string): void {
  if (LFS_POINTER.test(text)) {
    throw new GateError(
      'this is a Git LFS pointer, not the file itself. Run `git lfs pull` (`lfs: true` in actions/checkout), or keep the file out of LFS.',
      { file },
    );
  }
  // V8 finds a needle of up to six characters several times faster.
  const marker = text.includes('<<<<<<') ? text.search(/^<{7}(?: |$)/m) : -1;
  if (marker !== -1) {
    throw new GateError('the file holds git merge conflict markers. Resolve the conflict.', {
      file,
      line: lineAt(text, marker),
    });
  }
}

function binaryData(file: string): GateError {
  return new GateError(
    'the file holds NUL bytes, so it is binary or damaged. Unpack it if it is compressed, or save it again as UTF-8 text.',
    { file },
  );
}
