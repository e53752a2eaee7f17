import { Buffer } from 'node:buffer';
import { lineAt } from './line-index.ts';

// Bytes 0x80 to 0x9F. TextDecoder cannot serve: some Node releases decode them as Latin-1.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/**
 * Bytes that are not valid UTF-8, read as Windows-1252, with the line of the first such byte.
 * In a file that is mostly UTF-8, as after a paste, only the stray bytes are read so.
 */
export function decodeLegacy(bytes: Buffer): { text: string; line: number } {
  let [sequences, strays, firstStray] = [0, 0, 0];
  for (let at = 0; at < bytes.length;) {
    const length = utf8Length(bytes, at);
    if (length > 1) sequences++;
    else if (length === 0 && strays++ === 0) firstStray = at;
    at += length || 1;
  }
  const mostlyUtf8 = sequences >= strays;
  const units = Buffer.alloc(bytes.length * 2);
  let end = 0;
  for (let at = 0; at < bytes.length;) {
    const length = mostlyUtf8 ? utf8Length(bytes, at) : 1;
    const byte = bytes.readUInt8(at);
    if (length > 1) end += units.write(bytes.toString('utf8', at, at + length), end, 'utf16le');
    else end = units.writeUInt16LE(WINDOWS_1252[byte - 0x80]?.charCodeAt(0) ?? byte, end);
    at += length || 1;
  }
  const line = lineAt(bytes.toString('latin1', 0, firstStray), firstStray);
  return { text: units.toString('utf16le', 0, end), line };
}

/** The length of the UTF-8 sequence at an offset, or 0 where none starts. */
function utf8Length(bytes: Buffer, at: number): number {
  const lead = bytes[at] ?? 0;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let index = 1; index < length; index++) {
    if (((bytes[at + index] ?? 0) & 0xc0) !== 0x80) return 0;
  }
  return length;
}
