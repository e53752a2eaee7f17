import { gzipSync } from 'node:zlib';
import { decodeText } from '../../src/source/decode-text.ts';

const TEXT = 'a: 1\r\nb: “café” € 😀\r\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0)).buffer);
const WARNING =
  'a.yaml:2: the file is not UTF-8, so it was read as Windows-1252. Save it as UTF-8.';

describe.each([
  ['with', '\ufeff'],
  ['without', ''],
])('%s a byte-order mark', (_, mark) => {
  test.each([
    ['UTF-8', (text) => Buffer.from(text)],
    ['UTF-16LE', utf16],
    ['UTF-16BE', (text) => utf16(text).swap16()],
    ['UTF-32LE', utf32],
    ['UTF-32BE', (text) => utf32(text).swap32()],
  ])('%s', (_, encode) => {
    expect(decodeText('a.yaml', encode(mark + TEXT))).toEqual({ text: TEXT, warnings: [] });
  });
});

test('Windows-1252 is read with a warning', () => {
  const bytes = Buffer.from('a: 1\nb: \x93caf\xe9\x94 \x80', 'latin1');
  expect(decodeText('a.yaml', bytes)).toEqual({ text: 'a: 1\nb: “café” €', warnings: [WARNING] });
});

test('one stray byte does not spoil the UTF-8 around it', () => {
  const bytes = Buffer.concat([Buffer.from('a: ünï\nb: caf'), Buffer.from([0xe9])]);
  expect(decodeText('a.yaml', bytes)).toEqual({ text: 'a: ünï\nb: café', warnings: [WARNING] });
});

test.each([
  [gzipSync(TEXT), 'a.yaml: the file holds NUL bytes'],
  [utf16(TEXT).subarray(0, 9), 'a.yaml: the file starts as UTF-16 but ends in the middle'],
  [
    'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n',
    'a.yaml: this is a Git LFS pointer',
  ],
  [
    'a: 1\r\n<<<<<<< HEAD\r\nb: 1\r\n=======\r\n>>>>>>> x\r\n',
    'a.yaml:2: the file holds git merge conflict markers',
  ],
])('refusal %# names its cause', (content, message) => {
  expect(() => decodeText('a.yaml', Buffer.from(content))).toThrow(message);
});

test('a description may quote a conflict marker', () => {
  const text = 'description: |\n  <<<<<<< HEAD\n';
  expect(decodeText('a.yaml', Buffer.from(text)).text).toBe(text);
});
