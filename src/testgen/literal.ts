import { isRecord } from '../text/json.ts';
import { printable } from '../text/printable.ts';
import { Code } from './suite.ts';

const WIDTH = 100;
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const SMALL_INTEGER = /^[1-9]\d{0,8}$/;
// Test runners and bundlers look for these anywhere in a file's text, inside strings too.
const PRAGMA =
  /@(?=generated|jest|vite|module-tag|jsx|flow|ts-)|sourceMappingUR(?=L)|import\.met(?=a)/g;

function escapeLast(text: string): string {
  const unit = text.charCodeAt(text.length - 1);
  return `${text.slice(0, -1)}\\u${unit.toString(16).padStart(4, '0')}`;
}

/** Any text as a string literal on one line. */
export function quote(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`);
  return `${mark}${printable(escaped).replace(PRAGMA, escapeLast)}${mark}`;
}

/** A comment on one line. Start the text with words of our own, so that it is no directive. */
export function comment(text: string): string {
  return `// ${printable(text).replace(PRAGMA, escapeLast)}`;
}

/** A name as the key of an object literal or a type. */
export function key(name: string): string {
  if (name === '__proto__') return "['__proto__']";
  return IDENTIFIER.test(name) || SMALL_INTEGER.test(name) ? name : quote(name);
}

/** A status such as `404` as a number, and any other as a string. */
export function statusLiteral(status: string): string {
  return SMALL_INTEGER.test(status) ? status : quote(status);
}

/**
 * JSON data as an expression: on one line if that fits after `column` characters, else with one
 * member a line. Further lines start with `indent`. Members that are undefined are left out.
 */
export function literal(value: unknown, indent = '', column: number = indent.length): string {
  const members = membersOf(value);
  if (!members?.length) return inline(value, Infinity) ?? '';
  const short = inline(value, WIDTH - column - 1);
  if (short !== undefined) return short;
  const inner = `${indent}  `;
  const lines = members.map(
    ([label, item]) => `${inner}${label}${literal(item, inner, inner.length + label.length)},\n`,
  );
  return Array.isArray(value) ? `[\n${lines.join('')}${indent}]` : `{\n${lines.join('')}${indent}}`;
}

function membersOf(value: unknown): [label: string, item: unknown][] | undefined {
  if (Array.isArray(value)) return value.map((item) => ['', item]);
  if (!isRecord(value) || value instanceof Code) return undefined;
  const defined = Object.entries(value).filter(([, item]) => item !== undefined);
  return defined.map(([name, item]) => [`${key(name)}: `, item]);
}

function inline(value: unknown, room: number): string | undefined {
  const members = membersOf(value);
  if (!members) {
    const text = scalar(value);
    return text.length > room ? undefined : text;
  }
  if (members.length === 0) return Array.isArray(value) ? '[]' : '{}';
  const parts: string[] = [];
  let left = room - (Array.isArray(value) ? 0 : 2);
  for (const [label, item] of members) {
    left -= label.length + 2;
    const text = left > 0 ? inline(item, left) : undefined;
    if (text === undefined || text.includes('\n')) return undefined;
    left -= text.length;
    parts.push(label + text);
  }
  return Array.isArray(value) ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
}

function scalar(value: unknown): string {
  if (value instanceof Code) return value.text;
  return typeof value === 'string' ? quote(value) : String(value ?? null);
}
