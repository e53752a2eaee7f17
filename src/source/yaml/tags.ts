import { code } from '../../text/code.ts';
import { Flaw } from '../flaw.ts';

const STANDARD = /^(?:!!|!?<?tag:yaml\.org,2002:)([\w/:.]+)>?$/;
const AS_TEXT = new Set(['str', 'binary', 'timestamp', 'value', 'python/str', 'python/unicode']);
const AS_PLAIN = new Set(['null', 'bool', 'int', 'float', 'merge', 'map', 'seq', 'set', 'omap']);
/** CloudFormation's, which API Gateway specs use for addresses in their extensions. */
const CLOUDFORMATION = /^!(?:Ref|Sub|GetAtt|Join|If|ImportValue|FindInMap|Select|Split)$/;

/**
 * Whether a scalar with this tag is read as if it were unquoted, or else as text. Any other tag,
 * such as `!include`, stands for content that cannot be seen, so it is refused.
 */
export function readsAsPlain(tag: string, offset: number): boolean {
  const name = STANDARD.exec(tag)?.[1] ?? '';
  if (AS_PLAIN.has(name)) return true;
  if (AS_TEXT.has(name) || tag === '!' || CLOUDFORMATION.test(tag)) return false;
  throw new Flaw(
    `the YAML tag ${code(tag)} is not supported. Write the value out, use $ref, or quote it if it is text.`,
    offset,
  );
}
