import { createHash } from 'node:crypto';

const LONGEST_BYTES = 120;
const UNSAFE = /[^\p{L}\p{N}_.@+ -]|^[. -]|[. ]$/gu;
const WINDOWS_DEVICE = /^(?=(con|prn|aux|nul|com\d|lpt\d) *(\.|$))./i;

/** Any text as one file name, on any system. What is unsafe is percent-encoded, so names stay apart. */
export function safeName(text: string): string {
  const name = text.normalize().replace(UNSAFE, percent).replace(WINDOWS_DEVICE, percent);
  if (name === '') return '%';
  if (Buffer.byteLength(name) <= LONGEST_BYTES) return name;
  return `${[...name].slice(0, LONGEST_BYTES / 4).join('')}-${shortHash(text)}`;
}

function percent(char: string): string {
  return Buffer.from(char).toString('hex').toUpperCase().replace(/../g, '%$&');
}

export function shortHash(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 8);
}
