import { posix } from 'node:path';
import type { SkipReason } from '../../../result/result.ts';

const folders = (names: string): RegExp => new RegExp(`(?:^|/)(?:${names})/`, 'i');
const words = (names: string): RegExp => new RegExp(`(?<![a-z])(?:${names})(?![a-z])`, 'i');

const SIDE_FOLDER = folders(
  String.raw`node_modules|vendor(?:ed)?|third[-_]?party|3rd[-_]?party|\.github|\.?venv|site-packages|__\w+__|` +
    String.raw`(?:[\w-]+[-_.])?tests?|testing|test[-_]?(?:data|files|resources|fixtures|cases)|e2e|cypress|` +
    String.raw`fixtures?|examples?|samples?|demos?|mocks?|tutorials?|quickstarts?`,
);
const SIDE_FILE = /[._-](?:test|mock|fixture|example|sample)\.\w+$|(?:^|\/)petstore[^/]*$/i;
const DERIVED_FOLDER = folders('dist|build|target|clients|sdks?');
const SPEC_NAME = words('open-?api|swagger|oas|oapi|apis?|specs?|apidocs?');

export const LEGACY = words(
  'legacy|old|archived?|archives|deprecated|obsolete|backup|bak|previous',
);
/** Such as `v1.2`, `1.2.3` and `v1.2.x`. */
export const RELEASE_NUMBER =
  /(?<![\d.a-z])v?(\d+)(?:\.(?:\d+|x))+(?:-(?:alpha|beta|rc)[.\d]*\d)?/i;

/** What a path may say of a file that repeats another's API, the surest first. */
const SIGNS: readonly (readonly [SkipReason, RegExp])[] = [
  ['template', words('templates?|tmpl|tpl|ytt|j2|jinja')],
  ['archived', LEGACY],
  ['archived', words('versioned|versions|releases|history|snapshots?')],
  ['archived', /(?<![\d.a-z])v?\d+\.\d+\.(?:\d+|x)|(?:^|\/)\.\w[^/]*\//i],
  ['client', words('clients?|sdks?|codegen|frontend|web|webapp|ui|mobile|cli')],
  ['documentation', words('docs?|documentation|site|website|public|static|assets|redoc|fern')],
  [
    'bundle',
    words('bundled?|bundles|generated|gen|dist|build|out|output|merged|deref\\w*|resolved'),
  ],
];

/** Tests, examples and other people's code. Paths are relative to the working directory. */
export function isBesideProduct(path: string): boolean {
  return SIDE_FOLDER.test(path) || SIDE_FILE.test(path);
}

/** Build output and clients, whose specs count only where there is no other. */
export function isDerived(path: string): boolean {
  return DERIVED_FOLDER.test(path);
}

export function hasSpecName(path: string): boolean {
  return SPEC_NAME.test(posix.basename(path));
}

export function signsOf(path: string): SkipReason[] {
  return [...new Set(SIGNS.filter(([, sign]) => sign.test(path)).map(([reason]) => reason))];
}

/** The higher, the likelier that a file with these signs is a copy. */
export function weightOf(signs: readonly SkipReason[]): number {
  const weight = (sign: SkipReason): number =>
    2 ** (SIGNS.length - SIGNS.findIndex(([reason]) => reason === sign));
  return signs.reduce((sum, sign) => sum + weight(sign), 0);
}
