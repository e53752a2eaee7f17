import { Buffer } from 'node:buffer';

/** `document` is what a client writes: operations and fragments. */
export type GraphqlContent = 'sdl' | 'introspection' | 'document';

const FIRST_LOOK = 4096;
const NAME = '[A-Za-z_]\\w*\\b';
const DEFINITION = new RegExp(
  `^(?:extend )?(?:(?:type|interface|union|enum|input|scalar) ${NAME}(?: ?[{@=]| ${NAME}| ?$)|schema ?[{@]|directive ?@)`,
);
const OPERATION = new RegExp(
  `^(?:(?:query|mutation|subscription)(?: ${NAME})? ?[({@]|fragment ${NAME}(?: on | ?\\()|\\{ ?(?:${NAME} ?(?:[({}@]|${NAME}|\\.\\.\\.)|\\.\\.\\.))`,
);
const ALIASED_FIELD = new RegExp(`^\\{ ?${NAME} ?:`);
const RESULT = /^\{\s*"(?:__schema|data|errors|extensions)"\s*:/;
// White space, commas and comments, or one description.
const SKIPPED = /[\s,\xef\xbb\xbf\xfe\xff]+|#[^\n\r]*|"""[^]*?(?<!\\)"""|"(?!"")[^\n\r]*?(?<!\\)"/y;

export function hasGraphqlExtension(path: string): boolean {
  return /\.(?:graphqls?|gqls?)$/i.test(path);
}

/**
 * What kind of GraphQL a file holds, if any, by how it starts. Loads no parser, and for other
 * formats reads only the first few lines. A file with a GraphQL extension always has a kind.
 */
export function sniffGraphql(path: string, bytes: Uint8Array): GraphqlContent | undefined {
  let start = opening(asciiOf(bytes.subarray(0, FIRST_LOOK)));
  const isCutShort = bytes.length > FIRST_LOOK && (start.length < 100 || start.startsWith('"'));
  if (isCutShort) start = opening(asciiOf(bytes));
  if (RESULT.test(start) && asciiOf(bytes).includes('"__schema"')) return 'introspection';
  const words = start.replace(/(?:#[^\n\r]*|[\s,])+/g, ' ');
  if (DEFINITION.test(words)) return 'sdl';
  if (OPERATION.test(words)) return 'document';
  if (!hasGraphqlExtension(path)) return undefined;
  return ALIASED_FIELD.test(words) ? 'document' : 'sdl';
}

/** Keeps the ASCII characters of any of the encodings that are read, UTF-16 and UTF-32 too. */
export function asciiOf(bytes: Uint8Array): string {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  return text.includes('\0') ? text.replaceAll('\0', '') : text;
}

function opening(text: string): string {
  let start = 0;
  for (SKIPPED.lastIndex = 0; SKIPPED.test(text);) start = SKIPPED.lastIndex;
  return text.slice(start, start + 2000);
}
