import type { OperationInfo } from '../contract/contract.ts';
import { own } from '../text/json.ts';
import type { Policy } from './policy.ts';

export type Exclusion = (operation: OperationInfo) => boolean;

/** Tells the operations that the config leaves out. */
export async function exclusionOf({
  paths,
  tags,
  extensions,
}: Policy['exclude']): Promise<Exclusion> {
  const hasPath = await pathMatcher(paths);
  return (operation) =>
    hasPath(operation.path) ||
    tags.some((tag) => operation.tags.includes(tag)) ||
    extensions.some((extension) => hasExtension(operation, extension));
}

async function pathMatcher(globs: readonly string[]): Promise<(path: string) => boolean> {
  if (globs.length === 0) return () => false;
  const { default: picomatch } = await import('picomatch');
  // Braces are those of path templates, and a leading "!" would leave out all other operations.
  const options = { dot: true, nobrace: true, nonegate: true, windows: false };
  const matches = picomatch(globs.filter(Boolean).map(withoutParameterNames), options);
  return (path) => matches(withoutParameterNames(path));
}

function withoutParameterNames(path: string): string {
  return path.replace(/\{[^{}]*\}/g, ':');
}

function hasExtension({ extensions }: OperationInfo, written: string): boolean {
  const [key = '', ...rest] = written.split('=');
  const name = key.trim().replace(/^@/, '');
  const value = own(extensions, name) ?? own(extensions, `@${name}`);
  if (value === undefined || value === null) return false;
  if (rest.length === 0) return value !== false && value !== 'false';
  const wanted = rest.join('=').trim();
  return [value].flat().some((item) => typeof item !== 'object' && String(item) === wanted);
}
