import { accepts } from '../../contract/accepts.ts';
import type { Shape } from '../../contract/shape.ts';
import {
  BOOLEAN,
  FRACTION,
  INTEGER,
  NULL,
  NUMBER,
  STRING,
  typeOfValue,
  type TypeSet,
} from '../../contract/type-set.ts';
import { findString } from '../../witness/find-string.ts';
import type { Side } from '../../witness/find-witness.ts';
import { profileOf, type Branch } from './profile.ts';
import { isText, type Visit } from './visit.ts';

/** What a server's parser takes for a value of each type. */
const READ = new Map([
  [BOOLEAN, '^(true|false)$'],
  [INTEGER, '^[+-]?\\d+$'],
  [FRACTION, '^[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?$'],
]);
/** How clients write a number. */
const WRITTEN = { integer: '^-?(0|[1-9]\\d*)$', number: '^-?(0|[1-9]\\d*)(\\.\\d+)?$' };
const STRING_BOUNDS = ['enum', 'format', 'minLength', 'maxLength', 'not', 'if'] as const;
const NUMBER_BOUNDS = [
  'enum',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'not',
  'if',
] as const;

/**
 * The types of a side that add no value in a URL, a header or a form: null, which cannot be written
 * there, and strings that only spell its numbers, as in `type: [integer, string]` with a pattern.
 */
export function spellingsIn({ channel, shapes }: Visit, side: Side): TypeSet {
  if (!isText(channel)) return 0;
  const { branches } = profileOf(shapes[side]);
  const others = branches.reduce((set, { types }) => set | types, 0) & ~STRING;
  return (
    NULL | (branchesOf(shapes[side], STRING).every((one) => spells(one.shape, others)) ? STRING : 0)
  );
}

/** Whether each sent value of those types is written as a value of the receiver's: `5` is `"5"`. */
export function readsAsText({ channel, shapes, sender, receiver }: Visit, sent: TypeSet): boolean {
  if (!isText(channel) || sent & ~(NUMBER | BOOLEAN | STRING)) return false;
  const fits = (value: unknown): boolean =>
    !(typeOfValue(value) & sent) ||
    accepts(shapes[receiver], typeof value === 'string' ? scalarOf(value) : String(value));
  const unbounded = (
    kind: TypeSet,
    bounds: typeof STRING_BOUNDS | typeof NUMBER_BOUNDS,
  ): Branch[] => branchesOf(shapes[receiver], kind).filter(({ shape }) => !shape.hasAny(bounds));
  const takesNumbers = (written: string): boolean =>
    unbounded(STRING, STRING_BOUNDS).some(({ shape }) =>
      shape.all('pattern').every((pattern) => hasNone([written], [pattern])),
    );
  return branchesOf(shapes[sender], sent).every(({ shape, types }) => {
    if (shape.values) return [...shape.values.values()].every(fits);
    const own = types & sent;
    return (
      (!(own & BOOLEAN) || [true, false].every(fits)) &&
      (!(own & NUMBER) || takesNumbers(own & FRACTION ? WRITTEN.number : WRITTEN.integer)) &&
      (!(own & STRING) ||
        unbounded(NUMBER | BOOLEAN, NUMBER_BOUNDS).some((one) => spells(shape, one.types)))
    );
  });
}

function branchesOf(shape: Shape, kind: TypeSet): Branch[] {
  return profileOf(shape).branches.filter(({ types }) => types & kind);
}

/** Whether each string of the shape is the text of a value of those types. */
function spells(shape: Shape, types: TypeSet): boolean {
  if (shape.values) {
    return [...shape.values.values()].every(
      (v) => typeof v !== 'string' || typeOfValue(scalarOf(v)) & types & ~STRING,
    );
  }
  const readable = [...READ].flatMap(([type, pattern]) => (type & types ? pattern : []));
  return shape.holder('pattern') !== undefined && hasNone(shape.all('pattern'), readable);
}

function hasNone(matching: readonly string[], avoiding: readonly string[]): boolean {
  const { text, exact } = findString({ matching, avoiding });
  return text === undefined && exact;
}

function scalarOf(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  return new RegExp(WRITTEN.number).test(text) ? Number(text) : text;
}
